package analysis

import (
	"bytes"
	"embed"
	"html/template"
	"slices"

	"example.com/acam/internal/store"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/report"
)

// Index returns figures/index.html: the replication report with the assembled figures that a folder
// has, and the verdicts on the claims. The page needs no network and no scripts.
func Index(folder store.Folder) (File, error) {
	return Draft{Folder: folder}.Index(nil)
}

// Index returns the page for the results of the draft. It shows the folder's figures, and also
// those that are being drawn with it.
func (d Draft) Index(beingDrawn []string) (File, error) {
	results, err := d.loadForIndex()
	if err != nil {
		return File{}, err
	}
	page, err := d.newIndexPage(results, beingDrawn)
	if err != nil {
		return File{}, err
	}
	content, err := page.render()
	if err != nil {
		return File{}, err
	}

	pageStamp := figureStamp("index", results)
	pageStamp.picture = digest(content)
	return pageStamp.apply(File{Path: d.Folder.Figure("index", "html"), Content: content}), nil
}

// loadForIndex reads the results that the claims and the report take their numbers from.
func (d Draft) loadForIndex() (table.Results, error) {
	names := d.resultsForClaims()
	for _, name := range report.Needs() {
		if d.has(name) && !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	return d.load(names)
}

// indexPage is what the template shows.
type indexPage struct {
	Sections []indexSection
	Lists    []indexList
	Gaps     indexGaps
}

func (d Draft) newIndexPage(results table.Results, beingDrawn []string) (indexPage, error) {
	sections := report.Sections(results)
	findings, untested, err := judgeAll(results)
	if err != nil {
		return indexPage{}, err
	}
	figures := d.shownFigures(beingDrawn)
	shownSections, err := layOutSections(d.Folder, sections, figures)
	if err != nil {
		return indexPage{}, err
	}
	gaps := d.gapsAmong(figures)
	gaps.LacksText = lacksText(sections)
	gaps.Untested = untested
	return indexPage{Sections: shownSections, Lists: layOutLists(findings), Gaps: gaps}, nil
}

//go:embed index.html index.css
var indexTemplates embed.FS

func (p indexPage) render() ([]byte, error) {
	parsed, err := template.ParseFS(indexTemplates, "index.html", "index.css")
	if err != nil {
		return nil, err
	}
	var content bytes.Buffer
	if err := parsed.Execute(&content, p); err != nil {
		return nil, err
	}
	return content.Bytes(), nil
}

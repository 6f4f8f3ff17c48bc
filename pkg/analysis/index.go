package analysis

import (
	"bytes"
	_ "embed"
	"html/template"
	"os"
	"path/filepath"
	"slices"

	"example.com/acam/internal/base/paths"
	"example.com/acam/internal/store"
	"example.com/acam/pkg/analysis/internal/claims"
)

// Index returns figures/index.html: the assembled figures that a folder has, and the
// verdicts on the claims. The page needs no network and no scripts.
func Index(folder store.Folder) (File, error) {
	return Draft{Folder: folder}.Index(nil)
}

// Index returns the page for the results of the draft. It shows the folder's figures, and also
// those that are being drawn with it.
func (d Draft) Index(beingDrawn []string) (File, error) {
	results, err := d.loadForClaims()
	if err != nil {
		return File{}, err
	}
	findings, untested, err := judgeAll(results)
	if err != nil {
		return File{}, err
	}
	page := indexPage{
		Figures:  d.shownFigures(beingDrawn),
		Lists:    Lists(findings),
		Untested: untested,
	}
	content, err := page.render()
	if err != nil {
		return File{}, err
	}

	pageStamp := figureStamp("index", results)
	pageStamp.picture = digest(content)
	return pageStamp.apply(File{Path: d.Folder.Figure("index", "html"), Content: content}), nil
}

//go:embed index.html
var indexTemplate string

// indexPage is what the template shows.
type indexPage struct {
	Figures []indexFigure
	Lists   []List
	// Untested counts the claims that could not be judged.
	Untested int
}

// indexFigure is a figure on the page, with the results that it comes from.
type indexFigure struct {
	Figure
	Sources []indexSource
}

// indexSource is a result that the page links to.
type indexSource struct {
	Name string
	// Config is a link to the config that made the result, relative to the page.
	Config string
}

// Headline returns the paper's claims, if any were judged. The template calls it.
func (p indexPage) Headline() *List {
	if len(p.Lists) == 0 || p.Lists[0].Title != claims.Papers {
		return nil
	}
	return &p.Lists[0]
}

func (p indexPage) render() ([]byte, error) {
	parsed, err := template.New("index").Parse(indexTemplate)
	if err != nil {
		return nil, err
	}
	var content bytes.Buffer
	if err := parsed.Execute(&content, p); err != nil {
		return nil, err
	}
	return content.Bytes(), nil
}

// shownFigures returns the assembled figures that the page shows, together with their results.
func (d Draft) shownFigures(beingDrawn []string) []indexFigure {
	var shown []indexFigure
	for _, figure := range Figures() {
		hasPicture := d.Folder.HasFigure(figure.Name, "svg") || slices.Contains(beingDrawn, figure.Name)
		if hasPicture && d.Drawable(figure) {
			shown = append(shown, indexFigure{Figure: figure, Sources: d.sourcesOf(figure)})
		}
	}
	return shown
}

// sourcesOf returns those of a figure's results that the draft has.
func (d Draft) sourcesOf(figure Figure) []indexSource {
	var sources []indexSource
	for _, name := range figure.Results() {
		if d.has(name) {
			sources = append(sources, indexSource{Name: name, Config: configLink(d.Folder, name)})
		}
	}
	return sources
}

// configLink points at a result's config if the folder is a checkout of the repository. Elsewhere
// it points at the result's manifest, which holds a copy of the config.
func configLink(folder store.Folder, name string) string {
	for _, configs := range []string{"configs/", "configs/extras/"} {
		config := configs + name + ".yaml"
		if _, err := os.Stat(paths.Join(string(folder), config)); err == nil {
			return "../" + config
		}
	}
	return "../results/" + filepath.Base(folder.Manifest(name))
}

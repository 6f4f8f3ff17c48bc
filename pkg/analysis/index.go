package analysis

import (
	"bytes"
	_ "embed"
	"html/template"
	"os"
	"path/filepath"

	"example.com/acam/internal/base/paths"
	"example.com/acam/internal/store"
	"example.com/acam/pkg/analysis/internal/claims"
)

// Index returns figures/index.html: the assembled figures that a folder has, and the
// verdicts on the claims. The page needs no network and no scripts.
func Index(folder store.Folder) (File, error) {
	results, err := loadForClaims(folder)
	if err != nil {
		return File{}, err
	}
	findings, untested, err := judgeAll(results)
	if err != nil {
		return File{}, err
	}
	page := indexPage{
		Figures:  storedFigures(folder),
		Lists:    Lists(findings),
		Untested: untested,
	}
	content, err := page.render()
	if err != nil {
		return File{}, err
	}

	pageStamp := figureStamp("index", results)
	pageStamp.picture = digest(content)
	return pageStamp.apply(File{Path: folder.Figure("index", "html"), Content: content}), nil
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

// storedFigures returns the assembled figures that a folder has, together with their results.
func storedFigures(folder store.Folder) []indexFigure {
	var stored []indexFigure
	for _, figure := range Figures() {
		if folder.HasFigure(figure.Name, "svg") && Drawable(folder, figure) {
			stored = append(stored, indexFigure{Figure: figure, Sources: storedSources(folder, figure)})
		}
	}
	return stored
}

// storedSources returns those of a figure's results that a folder has.
func storedSources(folder store.Folder, figure Figure) []indexSource {
	var sources []indexSource
	for _, name := range figure.Results() {
		if folder.Has(name) {
			sources = append(sources, indexSource{Name: name, Config: configLink(folder, name)})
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

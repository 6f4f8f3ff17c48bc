package analysis

import (
	"bytes"
	_ "embed"
	"html/template"
	"os"
	"path/filepath"

	"example.com/acam/internal/base/paths"
	"example.com/acam/internal/store"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/claims"
)

//go:embed index.html
var indexSource string

type indexPage struct {
	Figures  []indexFigure
	Lists    []List
	Untested int
}

// Headline returns the paper's claims, if any were judged.
func (p indexPage) Headline() *List {
	if len(p.Lists) == 0 || p.Lists[0].Title != claims.Papers {
		return nil
	}
	return &p.Lists[0]
}

func (p indexPage) render() ([]byte, error) {
	var out bytes.Buffer
	err := template.Must(template.New("index").Parse(indexSource)).Execute(&out, p)
	return out.Bytes(), err
}

type indexFigure struct {
	Figure
	Sources []indexSourceLinks
}

type indexSourceLinks struct{ Name, Config string }

// Index returns figures/index.html: the assembled figures that a folder has, and the
// verdicts on the claims. The page needs no network and no scripts.
func Index(folder store.Folder) (File, error) {
	var page indexPage
	results := table.Results{}
	findings, untested, err := verify(folder, results)
	if err != nil {
		return File{}, err
	}
	page.Lists, page.Untested = Lists(findings), untested
	for _, figure := range Figures() {
		if !folder.HasFigure(figure.Name, "svg") || !Drawable(folder, figure) {
			continue
		}
		shown := indexFigure{Figure: figure}
		for _, name := range figure.Results() {
			if folder.Has(name) {
				shown.Sources = append(shown.Sources, indexSourceLinks{name, configLink(folder, name)})
			}
		}
		page.Figures = append(page.Figures, shown)
	}
	content, err := page.render()
	if err != nil {
		return File{}, err
	}
	s := stampOf("index", results)
	s.picture = digest(content)
	return s.apply(File{folder.Figure("index", "html"), content}), nil
}

// configLink points at the config in a checkout, and elsewhere at the manifest's copy.
func configLink(folder store.Folder, name string) string {
	for _, path := range []string{"configs/" + name + ".yaml", "configs/extras/" + name + ".yaml"} {
		if _, err := os.Stat(paths.Join(string(folder), path)); err == nil {
			return "../" + path
		}
	}
	return "../results/" + filepath.Base(folder.Manifest(name))
}

package analysis

import (
	"fmt"
	"slices"
	"strings"

	"example.com/acam/internal/plotblock"
	"example.com/acam/internal/stats"
	"example.com/acam/internal/store"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/figures"
	"example.com/acam/pkg/analysis/internal/measured"
)

// Figure is one of the assembled figures.
type Figure = figures.Figure

// Figures lists the paper's figures, the overview of them, and then the extras.
func Figures() []Figure { return figures.Catalogue() }

// FindFigure returns the assembled figure of that name.
func FindFigure(name string) (Figure, bool) {
	for _, figure := range Figures() {
		if figure.Name == name {
			return figure, true
		}
	}
	return Figure{}, false
}

// Drawable reports whether a figure can be drawn in a folder. See Draft.Drawable.
func Drawable(folder store.Folder, figure Figure) bool { return Draft{Folder: folder}.Drawable(figure) }

// Drawable reports whether the draft has every result that a figure shows. A user's own result may
// have the figure's name. Its plot then keeps those files, and the figure is not drawn.
func (d Draft) Drawable(figure Figure) bool {
	nameIsTaken := d.has(figure.Name) && !slices.Contains(figure.Results(), figure.Name)
	return d.hasAll(figure.Drawn) && !nameIsTaken
}

// Assemble draws a figure from the results in a folder.
func Assemble(folder store.Folder, figure Figure) ([]File, error) {
	return Draft{Folder: folder}.Assemble(figure)
}

// Assemble draws a figure from the results of the draft.
func (d Draft) Assemble(figure Figure) ([]File, error) {
	shown := slices.Clone(figure.Drawn)
	for _, name := range figure.Added {
		if d.has(name) {
			shown = append(shown, name)
		}
	}
	results, err := d.load(shown)
	if err != nil {
		return nil, err
	}
	page, err := figure.Draw(results)
	if err != nil {
		return nil, err
	}
	return render(d.Folder, figure.Name, page, figureStamp(figure.Name, results))
}

// Plot draws any result under its own name.
//
// A result that has the name of an assembled figure takes that figure's files. So it also takes
// the figure's layout, provided that it fits and that the user has made no choices.
func Plot(folder store.Folder, name string, data *table.Table, choices plotblock.Plot) ([]File, error) {
	figure, isFigure := FindFigure(name)
	if isFigure && choices.IsZero() {
		results := table.Results{name: data.Rows()}
		page, err := figure.Draw(results)
		// An error only means that the result does not fit the figure, so it gets an automatic plot.
		if err == nil {
			return render(folder, name, page, figureStamp(name, results))
		}
	}
	return PlotResult(folder, name, measured.Result(data), choices)
}

// PlotResult is Plot for a result that Read or Overlay gave, and has no fixed layouts.
func PlotResult(folder store.Folder, name string, result stats.Result, choices plotblock.Plot) ([]File, error) {
	page, err := figures.Automatic(result, choices)
	if err != nil {
		return nil, err
	}
	return render(folder, name, page, plotStamp(result, choices))
}

// ViewName returns the name for another view of a result: NAME-view, or NAME-view-2 and so on
// if that holds a view with other choices.
func ViewName(folder store.Folder, result string, choices plotblock.Plot) string {
	name := result + "-view"
	for number := 2; holdsOtherView(folder, name, choices); number++ {
		name = fmt.Sprintf("%s-view-%d", result, number)
	}
	return name
}

// holdsOtherView reports whether a name is taken by a drawing that was not made with these choices.
func holdsOtherView(folder store.Folder, name string, choices plotblock.Plot) bool {
	if !folder.Drawn(name) {
		return false
	}
	stored, err := readFile(folder.Figure(name, "svg"))
	if err != nil {
		return true
	}
	// The subject of a plot's stamp is the digest of its rows, followed by that of its choices.
	return !strings.HasSuffix(readStamp(stored).subject, choicesDigest(choices))
}

// render returns the stamped files of a page, one in each format. Stored files that already show
// the page are returned as they are, whatever processor drew them.
func render(folder store.Folder, name string, page *chart.Page, pageStamp stamp) ([]File, error) {
	var paths []string
	for _, format := range chart.Formats {
		paths = append(paths, folder.Figure(name, format))
	}
	pageStamp.picture = page.Digest()
	if stored, current := readIfCurrent(paths, pageStamp); current {
		return stored, nil
	}

	contents, err := page.Render()
	if err != nil {
		return nil, err
	}
	files := make([]File, len(paths))
	for i, path := range paths {
		files[i] = pageStamp.apply(File{Path: path, Content: contents[i]})
	}
	return files, nil
}

// readIfCurrent returns the files at some paths, provided that all have this stamp and are intact.
func readIfCurrent(paths []string, want stamp) (files []File, current bool) {
	for _, path := range paths {
		file, err := readFile(path)
		if err != nil || !readStamp(file).equals(want) || !isIntact(file) {
			return nil, false
		}
		files = append(files, file)
	}
	return files, true
}

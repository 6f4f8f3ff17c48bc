// Package analysis turns stored results into figures, verdicts and a web page. It reads
// only CSV files and their manifests, and never simulates.
//
// It serves runexp and is not part of the library.
package analysis

import (
	"slices"

	"example.com/acam/internal/stats"
	"example.com/acam/internal/store"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/figures"
	"example.com/acam/pkg/analysis/internal/measured"
)

// File is an output that has been made but not saved.
type File struct {
	Path    string
	Content []byte
}

// Figure is one of the assembled figures.
type Figure = figures.Figure

// Figures lists the paper's figures and then the extras.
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

// Drawable reports whether a folder has every result that a figure shows.
func Drawable(folder store.Folder, figure Figure) bool { return hasAll(folder, figure.Drawn) }

func hasAll(folder store.Folder, names []string) bool {
	return !slices.ContainsFunc(names, func(name string) bool { return !folder.Has(name) })
}

// Assemble draws a figure from the results in a folder.
func Assemble(folder store.Folder, figure Figure) ([]File, error) {
	results := store.Results{}
	if err := load(folder, figure.Drawn, results); err != nil {
		return nil, err
	}
	page, err := figure.Draw(results)
	if err != nil {
		return nil, err
	}
	return render(folder, figure.Name, page)
}

// Plot draws any result under its own name.
func Plot(folder store.Folder, name string, table *store.Table, choices store.Plot) ([]File, error) {
	page, err := figures.Automatic(table, choices)
	if figure, ok := FindFigure(name); ok && choices == (store.Plot{}) {
		// A result that has a figure's name, and so its files, gets that layout if it fits.
		if own, unfit := figure.Draw(store.Results{name: table.Rows()}); unfit == nil {
			page, err = own, nil
		}
	}
	if err != nil {
		return nil, err
	}
	return render(folder, name, page)
}

func render(folder store.Folder, name string, page *chart.Page) ([]File, error) {
	contents, err := page.Render()
	files := make([]File, len(contents))
	for i, content := range contents {
		files[i] = File{folder.Figure(name, chart.Formats[i]), content}
	}
	return files, err
}

// load adds the named results to those already read.
func load(folder store.Folder, names []string, results store.Results) error {
	for _, name := range names {
		if results[name] != nil {
			continue
		}
		table, err := measured.Read(folder.CSV(name))
		if err != nil {
			return err
		}
		results[name] = table.Rows()
	}
	return nil
}

// Save writes files, replacing the old ones only if all can be written.
func Save(files []File) error {
	var batch store.Batch
	defer batch.Discard()
	for _, file := range files {
		if err := batch.Add(file.Path, file.Content); err != nil {
			return err
		}
	}
	return batch.Commit()
}

// Read reads a result from anywhere, as its experiment's columns and measures.
func Read(path string) (stats.Result, error) {
	table, err := measured.Read(path)
	if err != nil {
		return stats.Result{}, err
	}
	return stats.NewResult(table, measured.Kind(table).Measures), nil
}

// Package analysis turns stored results into figures, verdicts and a web page. It reads
// only CSV files and their manifests, and never simulates.
//
// It serves runexp and is not part of the library.
package analysis

import (
	"fmt"
	"os"
	"slices"
	"strings"

	"example.com/acam/experiments"
	"example.com/acam/internal/plotblock"
	"example.com/acam/internal/stats"
	"example.com/acam/internal/store"
	"example.com/acam/internal/table"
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
	results := table.Results{}
	added := slices.DeleteFunc(slices.Clone(figure.Added), func(name string) bool { return !folder.Has(name) })
	if err := load(folder, slices.Concat(figure.Drawn, added), results); err != nil {
		return nil, err
	}
	page, err := figure.Draw(results)
	if err != nil {
		return nil, err
	}
	return render(folder, figure.Name, page, stampOf(figure.Name, results))
}

// Plot draws any result under its own name.
func Plot(folder store.Folder, name string, data *table.Table, choices plotblock.Plot) ([]File, error) {
	if figure, ok := FindFigure(name); ok && choices.IsZero() {
		// A result that has a figure's name, and so its files, gets that layout if it fits.
		results := table.Results{name: data.Rows()}
		if page, unfit := figure.Draw(results); unfit == nil {
			return render(folder, name, page, stampOf(name, results))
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
	return render(folder, name, page, stamp{subject: result.Digest() + digest(choices.JSON())})
}

// ViewName returns the name for another view of a result: NAME-view, or NAME-view-2 and so on
// if that holds a view with other choices.
func ViewName(folder store.Folder, result string, choices plotblock.Plot) string {
	for name, number := result+"-view", 2; ; name, number = fmt.Sprint(result, "-view-", number), number+1 {
		content, _ := os.ReadFile(folder.Figure(name, "svg")) // a missing file has no stamp
		if s, _ := readStamp(File{folder.Figure(name, "svg"), content}); !folder.Drawn(name) || strings.HasSuffix(s.subject, digest(choices.JSON())) {
			return name
		}
	}
}

// render keeps stored files that already show the page, whatever processor drew them.
func render(folder store.Folder, name string, page *chart.Page, s stamp) ([]File, error) {
	var paths []string
	for _, format := range chart.Formats {
		paths = append(paths, folder.Figure(name, format))
	}
	s.picture = page.Digest()
	if files := s.current(paths...); files != nil {
		return files, nil
	}
	contents, err := page.Render()
	if err != nil {
		return nil, err
	}
	files := make([]File, len(paths))
	for i, path := range paths {
		files[i] = s.apply(File{path, contents[i]})
	}
	return files, nil
}

// load adds the named results to those already read.
func load(folder store.Folder, names []string, results table.Results) error {
	for _, name := range names {
		if results[name] != nil {
			continue
		}
		data, err := measured.Read(folder.CSV(name))
		if err != nil {
			return err
		}
		results[name] = data.Rows()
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
	data, err := measured.Read(path)
	if err != nil {
		return stats.Result{}, err
	}
	return measured.Result(data), nil
}

// Overlay joins results into one, in which their names tell them apart.
func Overlay(names []string, results []stats.Result) (stats.Result, error) {
	return measured.Overlay(names, results)
}

// KindOf returns the experiment of a result.
func KindOf(result stats.Result) *experiments.Kind { return measured.Kind(result.Table) }

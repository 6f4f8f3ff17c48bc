// Package analysis turns stored results into figures, verdicts and a web page. It reads
// only CSV files and their manifests, and never simulates.
//
// There are two kinds of drawing. An assembled figure, such as the paper's Figure 3, has a fixed
// layout and shows results of fixed names. A plot shows any one result, and is laid out
// automatically. Each is first made as a list of Files, which Save writes and Compare checks. Every
// file carries a stamp, which is a hidden line of text that says what it shows.
//
// It serves runexp and is not part of the library.
package analysis

import (
	"example.com/acam/experiments"
	"example.com/acam/internal/stats"
	"example.com/acam/pkg/analysis/internal/measured"
)

// Read reads a result from anywhere, as its experiment's columns and measures.
func Read(path string) (stats.Result, error) {
	stored, err := measured.Read(path)
	if err != nil {
		return stats.Result{}, err
	}
	return measured.Result(stored), nil
}

// Overlay joins results into one, in which their names tell them apart.
func Overlay(names []string, results []stats.Result) (stats.Result, error) {
	return measured.Overlay(names, results)
}

// KindOf returns the experiment of a result.
func KindOf(result stats.Result) *experiments.Kind { return measured.Kind(result.Table) }

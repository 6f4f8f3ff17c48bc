// Package measured reads stored results in the terms that their experiments declare, for
// both the figures and the claims.
package measured

import (
	"strings"

	"example.com/acam/experiments"
	"example.com/acam/internal/param"
	"example.com/acam/internal/stats"
	"example.com/acam/internal/store"
)

// Named returns the first measure of that name among the experiments. An unknown name
// gives a measure of a column that no result has, which reading it then reports.
func Named(name string) stats.Measure {
	for _, kind := range experiments.Kinds() {
		if m, ok := stats.Pick(kind.Measures, name); ok {
			return m
		}
	}
	return stats.Measure{Name: name, Sum: "measure " + name}
}

// Quantity returns how the first of some experiments that has a label for a column shows it.
func Quantity(column string, kinds ...*experiments.Kind) param.Quantity {
	for _, kind := range kinds {
		for _, p := range kind.Params() {
			if p.Name == column && p.Label != "" {
				return p.Quantity
			}
		}
		if m := kind.Measures[0]; m.Along == column && m.AlongLabel != "" {
			return param.Quantity{Label: m.AlongLabel, Symbol: column}
		}
	}
	words := strings.ReplaceAll(column, "_", " ")
	return param.Quantity{Label: strings.ToUpper(words[:1]) + words[1:], Symbol: words}
}

// Kind returns the experiment whose columns are most like a table's.
func Kind(t *store.Table) *experiments.Kind {
	return experiments.Kinds()[store.BestFit(t.Header(), headers())]
}

// Read reads a result with the columns of its experiment that it has, in their usual order.
func Read(path string) (*store.Table, error) { return store.ReadTable(path, headers()...) }

func headers() [][]string {
	var all [][]string
	for _, kind := range experiments.Kinds() {
		all = append(all, kind.Header())
	}
	return all
}

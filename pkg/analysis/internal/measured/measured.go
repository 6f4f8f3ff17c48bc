// Package measured reads stored results in the terms that their experiments declare, for
// both the figures and the claims.
package measured

import (
	"fmt"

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

// Quantity returns how the first of the experiments that has a label for a column shows it.
func Quantity(column string) param.Quantity {
	for _, kind := range experiments.Kinds() {
		if q := kind.Result(store.NewTable("", nil)).Quantities[column]; q.Label != "" {
			return q
		}
	}
	return stats.Result{}.Quantity(column)
}

// Result pairs a table with the measures and labels of its experiment.
func Result(t *store.Table) stats.Result { return Kind(t).Result(t) }

// Kind returns the experiment whose columns are most like a table's.
func Kind(t *store.Table) *experiments.Kind {
	return experiments.Kinds()[store.BestFit(t.Header(), headers())]
}

// Read reads a result with the columns of its experiment that it has, in their usual order.
// It refuses a value that its parameter cannot have.
func Read(path string) (*store.Table, error) {
	table, err := store.ReadTable(path, headers()...)
	if err != nil {
		return nil, err
	}
	for _, p := range Kind(table).Params() {
		for _, text := range table.Values(p.Name) {
			if err := p.CheckCell(text); err != nil {
				return nil, fmt.Errorf("%s:%d: column %s: %w", path, table.Rows().Where(p.Name, text)[0].Line(), p.Name, err)
			}
		}
	}
	return table, nil
}

func headers() [][]string {
	var all [][]string
	for _, kind := range experiments.Kinds() {
		all = append(all, kind.Header())
	}
	return all
}

// MeanOf returns the mean of a value over independent rows.
func MeanOf(rows store.Rows, value func(store.Row) float64) stats.Estimate {
	values := make([]float64, len(rows))
	for i, row := range rows {
		values[i] = value(row)
	}
	return stats.Mean(values)
}

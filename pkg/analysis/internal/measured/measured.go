// Package measured reads stored results in the terms that their experiments declare, for
// both the figures and the claims.
package measured

import (
	"fmt"

	"example.com/acam/experiments"
	"example.com/acam/internal/param"
	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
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

// Of returns a measure as the experiment of some rows declares it. An unknown name gives a
// measure of a column that no result has, which reading it then reports.
func Of(rows table.Rows, name string) stats.Measure {
	if len(rows) > 0 {
		if measure, found := stats.Pick(Kind(rows.Table()).Measures, name); found {
			return measure
		}
	}
	return stats.Measure{Name: name, Sum: "measure " + name}
}

// Quantity returns how the first of the experiments that has a label for a column shows it.
func Quantity(column string) param.Quantity {
	for _, kind := range experiments.Kinds() {
		if q := kind.Result(table.New("", nil)).Quantities[column]; q.Label != "" {
			return q
		}
	}
	return stats.Result{}.Quantity(column)
}

// Result pairs a table with the measures and labels of its experiment.
func Result(t *table.Table) stats.Result { return Kind(t).Result(t) }

// Kind returns the experiment whose columns are most like a table's.
func Kind(t *table.Table) *experiments.Kind {
	return experiments.Kinds()[table.BestFit(t.Header(), headers())]
}

// Read reads a result with the columns of its experiment that it has, in their usual order.
// It refuses a value that its parameter cannot have.
func Read(path string) (*table.Table, error) {
	data, err := table.Read(path, headers()...)
	if err != nil {
		return nil, err
	}
	for _, p := range Kind(data).Params() {
		for _, text := range data.Values(p.Name) {
			if err := p.CheckCell(text); err != nil {
				return nil, fmt.Errorf("%s:%d: column %s: %w", path, data.Rows().Where(p.Name, text)[0].Line(), p.Name, err)
			}
		}
	}
	return data, nil
}

func headers() [][]string {
	var all [][]string
	for _, kind := range experiments.Kinds() {
		all = append(all, kind.Header())
	}
	return all
}

// MeanOf returns the mean of a value over independent rows.
func MeanOf(rows table.Rows, value func(table.Row) float64) stats.Estimate {
	values := make([]float64, len(rows))
	for i, row := range rows {
		values[i] = value(row)
	}
	return stats.Mean(values)
}

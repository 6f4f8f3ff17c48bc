// Package measured reads stored results in the terms that their experiments declare, for
// both the figures and the claims. The main such term is a measure: a quantity, such as the
// fraction recovered, that follows from the stored counts and sums.
package measured

import (
	"fmt"

	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
)

// Read reads a result with the columns of its experiment that it has, in their usual order.
// It refuses a value that its parameter cannot have, and counts that no run can give.
func Read(path string) (*table.Table, error) {
	stored, err := table.Read(path, allHeaders()...)
	if err != nil {
		return nil, err
	}
	for _, parameter := range Kind(stored).Params() {
		for _, text := range stored.Values(parameter.Name) {
			if err := parameter.CheckCell(text); err != nil {
				line := stored.Rows().Where(parameter.Name, text).First().Line()
				return nil, fmt.Errorf("%s:%d: column %s: %w", path, line, parameter.Name, err)
			}
		}
	}
	if err := checkCounts(stored); err != nil {
		return nil, err
	}
	return stored, nil
}

// Result pairs a table with the measures and labels of its experiment.
func Result(stored *table.Table) stats.Result { return Kind(stored).Result(stored) }

// Of returns a measure as the experiment of some rows declares it. The rows are needed because
// two experiments can mean different things by one name.
//
// Without rows, or if their experiment has no such measure, the measure is an unknown one.
// It reads a column that no result has, so that table.Results.Err reports the mistake.
func Of(rows table.Rows, name string) stats.Measure {
	if len(rows) == 0 {
		return unknownMeasure(name)
	}
	measure, found := stats.Pick(Kind(rows.Table()).Measures, name)
	if !found {
		return unknownMeasure(name)
	}
	return measure
}

func unknownMeasure(name string) stats.Measure {
	return stats.Measure{Name: name, Sum: "measure " + name}
}

// MeanOf returns the mean of a value over independent rows.
func MeanOf(rows table.Rows, value func(table.Row) float64) stats.Estimate {
	values := make([]float64, len(rows))
	for i, row := range rows {
		values[i] = value(row)
	}
	return stats.Mean(values)
}

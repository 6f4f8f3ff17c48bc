package report

import (
	"math"
	"slices"

	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/claims"
	"example.com/acam/pkg/analysis/internal/measured"
)

// value is a number in the text: an estimate from some rows of one result.
type value struct {
	selection
	estimate estimator
	// unit is printed after the number.
	unit string
}

// selection picks the rows of a result that have some settings. A setting that the text quotes must be among
// them, even if the result does not sweep it. A result with another setting then gives no value.
type selection struct {
	result   string
	settings []setting
}

// setting is the text that a row must have in a column.
type setting struct{ column, text string }

// estimator computes a number from some rows, of which there is at least one.
type estimator func(table.Rows) stats.Estimate

const (
	percent   = 100
	half      = 0.5
	nineInTen = 0.9
)

// from selects all rows of a result.
func from(result string) selection { return selection{result: result} }

// where narrows a selection.
func (s selection) where(column, text string) selection {
	s.settings = append(slices.Clone(s.settings), setting{column: column, text: text})
	return s
}

// number is the value that an estimator gives.
func (s selection) number(estimate estimator) value { return value{selection: s, estimate: estimate} }

// percentage is the value of an estimator that gives percent.
func (s selection) percentage(estimate estimator) value {
	return value{selection: s, estimate: estimate, unit: "%"}
}

// share is a measure that is a fraction, in percent.
func (s selection) share(measure string) value {
	return s.percentage(func(rows table.Rows) stats.Estimate { return measureOf(measure)(rows).Times(percent) })
}

// threshold is that of rows which sweep the corruption.
func (s selection) threshold() value { return s.percentage(claims.InterpolatedThreshold) }

// crossing is the value of a column, in percent, at which a measure falls to a level.
func (s selection) crossing(measure, column string, level float64) value {
	return s.percentage(func(rows table.Rows) stats.Estimate {
		return measured.Of(rows, measure).Crossing(rows, column, level).Times(percent)
	})
}

// measure computes the value, which is NaN if no rows have its settings.
func (v value) measure(known evidence) stats.Estimate {
	rows := known.results[v.result]
	for _, s := range v.settings {
		if len(rows) == 0 || !rows.Table().Has(s.column) {
			return stats.Exact(math.NaN())
		}
		rows = rows.Where(s.column, s.text)
	}
	if len(rows) == 0 {
		return stats.Exact(math.NaN())
	}
	return v.estimate(rows)
}

// measureOf estimates a measure as the experiment of the rows defines it.
func measureOf(name string) estimator {
	return func(rows table.Rows) stats.Estimate { return measured.Of(rows, name).Estimate(rows) }
}

// meanOf estimates the mean of a column.
func meanOf(column string) estimator {
	return func(rows table.Rows) stats.Estimate { return stats.Mean(rows.Floats(column)) }
}

// firstOf reads a column that is the same in all rows.
func firstOf(column string) estimator {
	return func(rows table.Rows) stats.Estimate { return stats.Exact(rows.First().Float(column)) }
}

// leastOf finds the least value in a column.
func leastOf(column string) estimator {
	return func(rows table.Rows) stats.Estimate { return stats.Exact(slices.Min(rows.Floats(column))) }
}

// inputsPerDoubling returns the number of inputs that doubles the count of memories.
func inputsPerDoubling(networks table.Rows) stats.Estimate {
	return measured.MeanOf(networks, func(network table.Row) float64 {
		return network.Float("n") / network.Float("log2_states")
	})
}

// designRate returns the bits for each input that the number of nodes leaves.
func designRate(rows table.Rows) stats.Estimate {
	return stats.Exact(1 - rows.First().Float("constraint_ratio"))
}

func countEnsembles(rows table.Rows) stats.Estimate {
	return stats.Exact(float64(len(rows.GroupBy("input_degree"))))
}

// withExtraMemories returns the networks that have more memories than the paper's formula gives.
func withExtraMemories(networks table.Rows) table.Rows {
	return networks.Filter(func(network table.Row) bool {
		return network.Float("log2_states") > network.Float("log2_expected")
	})
}

func countWithExtraMemories(networks table.Rows) stats.Estimate {
	return stats.Exact(float64(len(withExtraMemories(networks))))
}

func countWithExtraMemoriesAndDuplicates(networks table.Rows) stats.Estimate {
	hasDuplicates := func(network table.Row) bool { return network.Float("duplicate_nodes") > 0 }
	return stats.Exact(float64(len(withExtraMemories(networks).Filter(hasDuplicates))))
}

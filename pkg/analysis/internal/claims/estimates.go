package claims

import (
	"fmt"
	"math"
	"slices"

	"example.com/acam/internal/stats"
	"example.com/acam/internal/store"
	"example.com/acam/pkg/analysis/internal/measured"
)

// extreme returns the least or the greatest of a value over some rows, or NaN without any.
func extreme(rows store.Rows, pick func(a, b float64) float64, value func(store.Row) float64) stats.Estimate {
	result := value(rows.First())
	for _, row := range rows {
		result = pick(result, value(row))
	}
	return stats.Exact(result)
}

func estimate(measure string, rows store.Rows) stats.Estimate {
	return measured.Named(measure).Estimate(rows)
}

// first returns the rows with the least value of a column, and last those with the greatest.
func first(rows store.Rows, column string) store.Rows {
	groups := rows.Along(column)
	return slices.Concat(groups[:min(1, len(groups))]...)
}

func last(rows store.Rows, column string) store.Rows {
	groups := rows.Along(column)
	return slices.Concat(groups[max(0, len(groups)-1):]...)
}

// ends puts a measure at the least and the greatest N in words.
func ends(measure string, rows store.Rows) string {
	small, large := first(rows, "n"), last(rows, "n")
	return fmt.Sprintf("%v at N = %s and %v at %s", estimate(measure, small), small.First().Text("n"), estimate(measure, large), large.First().Text("n"))
}

// halfway returns the corruption at which half of the trials recover.
func halfway(rows store.Rows) float64 {
	return measured.Named("recovered").Curve(rows, "corruption").Crossing(0.5)
}

// threshold is halfway in percent, with its interval.
func threshold(rows store.Rows) stats.Estimate { return stats.Jackknife(rows, halfway).Times(100) }

// searched returns the result of a threshold experiment, in percent.
func searched(rows store.Rows) stats.Estimate { return estimate("threshold", rows).Times(100) }

// advantage returns the threshold at one value of a column minus that at another, in
// percentage points. It allows for the two sharing their graphs and cues.
func advantage(rows store.Rows, column, first, second string) stats.Estimate {
	return stats.Jackknife(rows, func(rows store.Rows) float64 {
		return halfway(rows.Where(column, first)) - halfway(rows.Where(column, second))
	}).Times(100)
}

// bitsPerInput returns how fast log2 of a mean count grows from the least N to the greatest.
func bitsPerInput(rows store.Rows, count func(store.Row) float64) stats.Estimate {
	return stats.Jackknife(rows, func(rows store.Rows) float64 {
		small, large := first(rows, "n"), last(rows, "n")
		return math.Log2(measured.MeanOf(large, count).Value/measured.MeanOf(small, count).Value) / (large.Mean("n") - small.Mean("n"))
	})
}

// ofDegree picks the ensemble of some input degree, with any graph allowed.
func ofDegree(rows store.Rows, degree string) store.Rows {
	return rows.Where("input_degree", degree).Where("girth", "4")
}

package claims

import (
	"fmt"
	"math"
	"slices"

	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/measured"
)

// extreme returns the least or the greatest of a value over some rows, or NaN without any.
func extreme(rows table.Rows, pick func(a, b float64) float64, value func(table.Row) float64) stats.Estimate {
	result := value(rows.First())
	for _, row := range rows {
		result = pick(result, value(row))
	}
	return stats.Exact(result)
}

func estimate(measure string, rows table.Rows) stats.Estimate {
	return measured.Named(measure).Estimate(rows)
}

// first returns the rows with the least value of a column, and last those with the greatest.
func first(rows table.Rows, column string) table.Rows {
	groups := rows.Along(column)
	return slices.Concat(groups[:min(1, len(groups))]...)
}

func last(rows table.Rows, column string) table.Rows {
	groups := rows.Along(column)
	return slices.Concat(groups[max(0, len(groups)-1):]...)
}

// ends puts a measure at the least and the greatest N in words.
func ends(measure string, rows table.Rows) string {
	small, large := first(rows, "n"), last(rows, "n")
	return fmt.Sprintf("%v at N = %s and %v at %s", estimate(measure, small), small.First().Text("n"), estimate(measure, large), large.First().Text("n"))
}

// halfway returns the corruption at which half of the trials recover.
func halfway(rows table.Rows) float64 {
	return measured.Named("recovered").Curve(rows, "corruption").Crossing(0.5)
}

// threshold is halfway in percent, with its interval.
func threshold(rows table.Rows) stats.Estimate { return stats.Jackknife(rows, halfway).Times(100) }

// searched returns the result of a threshold experiment, in percent.
func searched(rows table.Rows) stats.Estimate { return estimate("threshold", rows).Times(100) }

// advantage returns the threshold at one value of a column minus that at another, in
// percentage points. It allows for the two sharing their graphs and cues.
func advantage(rows table.Rows, column, first, second string) stats.Estimate {
	return stats.Jackknife(rows, func(rows table.Rows) float64 {
		return halfway(rows.Where(column, first)) - halfway(rows.Where(column, second))
	}).Times(100)
}

// bitsPerInput returns how fast log2 of a mean count grows from the least N to the greatest.
func bitsPerInput(rows table.Rows, count func(table.Row) float64) stats.Estimate {
	return stats.Jackknife(rows, func(rows table.Rows) float64 {
		small, large := first(rows, "n"), last(rows, "n")
		return math.Log2(measured.MeanOf(large, count).Value/measured.MeanOf(small, count).Value) / (large.Mean("n") - small.Mean("n"))
	})
}

// ofDegree picks the ensemble of some input degree, with any graph allowed.
func ofDegree(rows table.Rows, degree string) table.Rows {
	return rows.Where("input_degree", degree).Where("girth", "4")
}

package claims

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/measured"
)

// This file turns rows into the estimates that several claims need. Without rows, each is NaN.

// percent turns a fraction into a percentage.
const percent = 100

func unmeasured() stats.Estimate { return stats.Exact(math.NaN()) }

// estimate returns a measure over some rows, as their experiment defines it.
func estimate(rows table.Rows, measure string) stats.Estimate {
	return measured.Of(rows, measure).Estimate(rows)
}

// crossing returns the value of a column at which a measure falls to a level.
func crossing(rows table.Rows, measure, column string, level float64) stats.Estimate {
	return measured.Of(rows, measure).Crossing(rows, column, level)
}

// leastOver returns the least that a value is in any of the rows.
func leastOver(rows table.Rows, value func(table.Row) float64) stats.Estimate {
	if len(rows) == 0 {
		return unmeasured()
	}
	least := math.Inf(1)
	for _, row := range rows {
		least = min(least, value(row))
	}
	return stats.Exact(least)
}

// lowest returns the estimate with the least value.
func lowest(estimates []stats.Estimate) stats.Estimate {
	if len(estimates) == 0 {
		return unmeasured()
	}
	return slices.MinFunc(estimates, compareValues)
}

// highest returns the estimate with the greatest value.
func highest(estimates []stats.Estimate) stats.Estimate {
	if len(estimates) == 0 {
		return unmeasured()
	}
	return slices.MaxFunc(estimates, compareValues)
}

func compareValues(a, b stats.Estimate) int { return cmp.Compare(a.Value, b.Value) }

// greatestStep returns the most by which a value exceeds the one before it. That is negative if
// the values fall throughout.
func greatestStep(values []float64) stats.Estimate {
	if len(values) < 2 {
		return unmeasured()
	}
	greatest := math.Inf(-1)
	for i := 1; i < len(values); i++ {
		greatest = max(greatest, values[i]-values[i-1])
	}
	return stats.Exact(greatest)
}

// correctsFewestErrors judges that most recalls succeed from the fewest errors tried. Its evidence is
// a clause, such as "97% (95 to 99) of recalls succeed at 2% corruption".
func correctsFewestErrors(rows table.Rows) (clause string, verdict Verdict) {
	mildest := withFewestErrors(rows)
	recovered := estimate(mildest, "recovered")
	corruption := mildest.First().Float("corruption")
	clause = fmt.Sprintf("%s of recalls succeed at %s corruption", share(recovered), bareShare(corruption))
	return clause, overHalf(recovered)
}

// A threshold is the corruption at which half of the recalls succeed. The threshold experiment
// searches for it. For other experiments it is interpolated between the corruptions that were tried.

// SearchedThreshold returns the threshold in the rows of a threshold experiment, in percent.
func SearchedThreshold(rows table.Rows) stats.Estimate {
	return estimate(rows, "threshold").Times(percent)
}

// InterpolatedThreshold returns the threshold in rows that sweep the corruption, in percent.
func InterpolatedThreshold(rows table.Rows) stats.Estimate {
	return crossing(rows, "recovered", "corruption", half).Times(percent)
}

// thresholdDifference returns the interpolated threshold at one value of a column minus that at
// another, in percentage points. Its interval allows for the two sharing their graphs and cues.
func thresholdDifference(rows table.Rows, column, one, other string) stats.Estimate {
	recovered := measured.Of(rows, "recovered")
	difference := func(sample table.Rows) float64 {
		oneCurve := recovered.Curve(sample.Where(column, one), "corruption")
		otherCurve := recovered.Curve(sample.Where(column, other), "corruption")
		return oneCurve.Crossing(half) - otherCurve.Crossing(half)
	}
	return stats.Jackknife(rows, difference).Times(percent)
}

// Package claims judges the paper's statements by the stored results. Each claim has a
// fixed criterion, which is applied to a 95% interval: it holds if the whole interval
// meets the criterion, does not hold if none of it does, and is otherwise undecided.
package claims

import (
	"math"
	"slices"

	"example.com/acam/internal/stats"
	"example.com/acam/internal/store"
	"example.com/acam/pkg/analysis/internal/measured"
)

// Verdict is in increasing order of severity.
type Verdict int

// The verdicts.
const (
	Holds Verdict = iota
	Undecided
	Fails
)

func (v Verdict) String() string { return [...]string{"holds", "undecided", "does not hold"}[v] }

// Claim is a statement and the way to test it.
type Claim struct {
	Statement, Where, Criterion string
	Needs                       []string // results

	judge func(store.Results) (values string, verdict Verdict)
}

// All lists the claims behind the paper's figures, and then those behind the extras.
func All() []Claim {
	return slices.Concat(capacityClaims(), recallClaims(), applicationClaims(), variantClaims(), rivalClaims(), designClaims())
}

// Judge applies the criterion to results that include all that the claim needs.
func (c Claim) Judge(results store.Results) (values string, verdict Verdict) {
	return c.judge(results)
}

func above(e stats.Estimate, bound float64) Verdict {
	switch {
	case e.Low > bound:
		return Holds
	case e.High <= bound:
		return Fails
	}
	return Undecided // also when the estimate is NaN
}

func below(e stats.Estimate, bound float64) Verdict {
	return above(stats.Estimate{Value: -e.Value, Low: -e.High, High: -e.Low}, -bound)
}

func within(e stats.Estimate, low, high float64) Verdict { return max(above(e, low), below(e, high)) }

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

// halfway returns the corruption at which half of the trials recover.
func halfway(rows store.Rows) float64 {
	return measured.Named("recovered").Curve(rows, "corruption").Crossing(0.5)
}

// threshold is halfway in percent, with its interval.
func threshold(rows store.Rows) stats.Estimate { return stats.Jackknife(rows, halfway).Times(100) }

// advantage returns the threshold at one value of a column minus that at another, in
// percentage points. It allows for the two sharing their graphs and cues.
func advantage(rows store.Rows, column, first, second string) stats.Estimate {
	return stats.Jackknife(rows, func(rows store.Rows) float64 {
		return halfway(rows.Where(column, first)) - halfway(rows.Where(column, second))
	}).Times(100)
}

// slope returns the least-squares slope of one column against another.
func slope(rows store.Rows, x, y string) stats.Estimate {
	return stats.Jackknife(rows, func(rows store.Rows) float64 {
		meanX, meanY := rows.Mean(x), rows.Mean(y)
		var products, squares float64
		for _, row := range rows {
			products += (row.Float(x) - meanX) * (row.Float(y) - meanY)
			squares += math.Pow(row.Float(x)-meanX, 2)
		}
		return math.Round(products/squares*1e12) / 1e12
	})
}

func atLeast(rows store.Rows, column string, least float64) store.Rows {
	return rows.Filter(func(r store.Row) bool { return r.Float(column) >= least })
}

package claims

import (
	"fmt"
	"math"

	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/measured"
)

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

// reaches holds unless the whole interval lies below a bound. It suits a claim that nothing is
// lost, and the interval says how much could be.
func reaches(e stats.Estimate, bound float64) Verdict {
	switch {
	case e.High >= bound:
		return Holds
	case e.High < bound:
		return Fails
	}
	return Undecided
}

// most judges that a share is over one half.
func most(e stats.Estimate) Verdict { return above(e, 0.5) }

// controlled withholds a verdict unless a case that should fail the same criterion does.
func controlled(verdict, control Verdict) Verdict {
	if control != Fails {
		return max(verdict, Undecided)
	}
	return verdict
}

// eventually judges a claim about large networks, by whether it holds at the simulated sizes and
// whether its exceptions vanish.
func eventually(now, vanishing Verdict) Verdict {
	switch {
	case now == Holds:
		return Holds
	case now == Fails && vanishing == Holds:
		return InTheLimit
	}
	return max(vanishing, Undecided)
}

// exponent returns the power of a size with which a value grows, from the first size to the last.
// Its interval spans those of the two ends, so it is wide, and allows for a value of zero.
func exponent(sizes []table.Rows, size string, value func(table.Rows) stats.Estimate) stats.Estimate {
	if len(sizes) < 2 {
		return stats.Exact(math.NaN())
	}
	small, large := sizes[0], sizes[len(sizes)-1]
	a, b, span := value(small), value(large), math.Log(large.Mean(size)/small.Mean(size))
	power := func(from, to float64) float64 { return math.Log(max(to, 0)/max(from, 0)) / span }
	return stats.Estimate{Value: power(a.Value, b.Value), Low: power(a.High, b.Low), High: power(a.Low, b.High)}
}

// growth is the exponent of a measure in N.
func growth(measure string, rows table.Rows) stats.Estimate {
	return exponent(rows.Along("n"), "n", measured.Named(measure).Estimate)
}

// vanishes judges the exponent of something that small subgraphs cause. The number of those goes
// with a whole power of N, so the exponent is either -1 or less, or 0 or more.
func vanishes(exponent stats.Estimate) Verdict { return below(exponent, -0.5) }

// proportional judges that an exponent is nearer 1 than the 1/2 of the clique network.
func proportional(exponent stats.Estimate) Verdict { return above(exponent, 0.75) }

// corrects judges that most recalls succeed from the fewest errors tried.
func corrects(rows table.Rows) (string, Verdict) {
	mildest := first(rows.Filter(func(r table.Row) bool { return r.Float("corruption") > 0 }), "corruption")
	e := estimate("recovered", mildest)
	return fmt.Sprintf("%v recovered at %.3g%%", e, 100*mildest.First().Float("corruption")), most(e)
}

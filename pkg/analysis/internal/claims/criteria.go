package claims

import "example.com/acam/internal/stats"

// This file turns estimates into verdicts, and combines verdicts. An estimate that could not be
// measured is NaN, and leaves every criterion undecided.

// above holds if the whole interval lies above a bound, and fails if none of it does.
func above(estimate stats.Estimate, bound float64) Verdict {
	switch {
	case estimate.Low > bound:
		return Holds
	case estimate.High <= bound:
		return Fails
	}
	return Undecided
}

// below holds if the whole interval lies below a bound, and fails if none of it does.
func below(estimate stats.Estimate, bound float64) Verdict {
	switch {
	case estimate.High < bound:
		return Holds
	case estimate.Low >= bound:
		return Fails
	}
	return Undecided
}

// within holds if the whole interval lies between two bounds, and fails if none of it does.
func within(estimate stats.Estimate, low, high float64) Verdict {
	return allOf(above(estimate, low), below(estimate, high))
}

// exceeds judges that one estimate is greater than another, which is independent of it.
func exceeds(greater, lesser stats.Estimate) Verdict { return above(greater.Minus(lesser), 0) }

// reaches holds unless the whole interval lies below a bound. It suits a claim that nothing is
// lost, and the interval says how much could be.
func reaches(estimate stats.Estimate, bound float64) Verdict {
	switch {
	case estimate.High >= bound:
		return Holds
	case estimate.High < bound:
		return Fails
	}
	return Undecided // only NaN gets here
}

// includes judges that a value lies in the interval.
func includes(estimate stats.Estimate, value float64) Verdict {
	highEndReachesValue := reaches(estimate, value)
	valueReachesLowEnd := reaches(stats.Exact(value), estimate.Low)
	return allOf(highEndReachesValue, valueReachesLowEnd)
}

const half = 0.5

// overHalf judges that a share is more than one half, which is what the criteria mean by "most".
func overHalf(share stats.Estimate) Verdict { return above(share, half) }

// The exponent of a quantity is the k with which it goes as size^k (exponents.go). Where theory offers
// two exponents, the verdict goes to the nearer. These bounds lie midway.
const (
	// Small subgraphs cause the exceptions to the paper's guarantees. Their number goes with a
	// whole power of N, so its exponent is either -1 or less, or 0 or more.
	betweenVanishingAndConstant = -0.5
	// The bits of a clique network grow with the exponent 1/2, and those of a good code with 1.
	betweenSquareRootAndLinear = 0.75
)

// vanishes judges that an exponent is nearer -1 than 0.
func vanishes(exponent stats.Estimate) Verdict { return below(exponent, betweenVanishingAndConstant) }

// persists judges that an exponent is nearer 0 than -1.
func persists(exponent stats.Estimate) Verdict { return above(exponent, betweenVanishingAndConstant) }

// proportional judges that an exponent is nearer 1 than 1/2.
func proportional(exponent stats.Estimate) Verdict {
	return above(exponent, betweenSquareRootAndLinear)
}

// allOf judges that every part of a criterion is met. It gives the worst of their verdicts.
func allOf(first Verdict, others ...Verdict) Verdict {
	worst := first
	for _, verdict := range others {
		worst = max(worst, verdict)
	}
	return worst
}

// controlled lets a claim hold only if its control fails. A control is a case that should not meet
// the same criterion. Unless it clearly does not, the criterion may be too easy to show anything.
func controlled(verdict, control Verdict) Verdict {
	if control == Fails || verdict == Fails {
		return verdict
	}
	return Undecided
}

// eventually judges a claim about large networks, by whether it holds at the simulated sizes and
// whether its exceptions vanish as networks grow.
func eventually(atSimulatedSizes, exceptionsVanish Verdict) Verdict {
	switch {
	case atSimulatedSizes == Holds:
		return Holds
	case atSimulatedSizes == Fails && exceptionsVanish == Holds:
		return InTheLimit
	case exceptionsVanish == Fails:
		return Fails
	}
	return Undecided
}

package stats

import (
	"math"
	"sync"

	"gonum.org/v1/gonum/stat/distuv"

	"example.com/acam/internal/table"
)

const (
	// upperEnd is the probability that lies below the upper end of a two-sided 95% interval.
	upperEnd = 0.975
	// normalQuantile is that quantile of the standard normal distribution.
	normalQuantile = 1.959963984540054
	// mostEventsUnseen is the upper end for the mean of a Poisson count that came out as zero.
	mostEventsUnseen = 3.689
)

// Estimate returns the measure over the rows of one point.
//
// The standard error comes from the scatter between instances, with Student's t. A
// rate gets a Wilson interval at the effective number of trials that this scatter
// implies, which is never more than the real number (after Korn and Graubard). Where
// there is no scatter, as when every trial succeeds, the real number is used.
func (m Measure) Estimate(rows table.Rows) Estimate {
	if !m.appliesTo(rows) {
		return unknown()
	}
	if m.isQuantile() {
		return m.estimateQuantile(rows)
	}
	pooled := pool(m.tallies(rows))
	switch {
	case math.IsInf(pooled.value, 1):
		return pooled.waitWithoutEvents()
	case m.Rate:
		return pooled.rateInterval()
	}
	return m.estimateMean(pooled)
}

// estimateMean returns the estimate of a measure that is neither a rate nor a quantile.
func (m Measure) estimateMean(pooled ratio) Estimate {
	estimate := pooled.studentInterval()
	if !pooled.hasNegativeSum {
		estimate.Low = max(0, estimate.Low)
	}
	isMeanOverTrials := m.Count != "" && m.Along == ""
	if isMeanOverTrials && pooled.value == 0 {
		estimate.Eventless = pooled.count
	}
	if estimate.Eventless > 0 && m.Per != "" {
		// The share of wrong bits is at most the share of trials that have any.
		estimate.Low = 0
		estimate.High = wilsonInterval(0, pooled.count).High
	}
	return estimate
}

// Mean returns the mean of independent values.
func Mean(values []float64) Estimate {
	tallies := make([]tally, len(values))
	for i, value := range values {
		tallies[i] = tally{sum: value, count: 1}
	}
	return pool(tallies).studentInterval()
}

// waitWithoutEvents estimates a time per event where no event was seen. It has only a lower bound.
func (r ratio) waitWithoutEvents() Estimate {
	return Estimate{Value: math.NaN(), Low: r.sum / mostEventsUnseen, High: math.Inf(1)}
}

// studentInterval is the usual interval of a mean.
func (r ratio) studentInterval() Estimate {
	margin := float64(r.standardErrors() * math.Sqrt(r.variance))
	return plusOrMinus(r.value, margin)
}

// rateInterval is the interval of a proportion of trials. The effective number of trials is the
// number of independent ones that would give the same variance. It is reduced further because
// that variance is itself estimated from few instances.
func (r ratio) rateInterval() Estimate {
	trials := r.count
	if r.variance > 0 {
		shrink := normalQuantile / r.standardErrors()
		effectiveTrials := r.value * (1 - r.value) / r.variance * shrink * shrink
		trials = min(trials, effectiveTrials)
	}
	return wilsonInterval(r.value, trials)
}

// standardErrors returns how many standard errors the interval reaches on each side. It is NaN
// if there are too few instances to show a scatter.
func (r ratio) standardErrors() float64 {
	if r.instances < 2 {
		return math.NaN()
	}
	return studentQuantile(r.instances - 1)
}

// knownQuantiles holds the answers of studentQuantile so far. Each takes a numerical inversion, and
// a summary asks for the same one in every cell.
var knownQuantiles sync.Map

// studentQuantile returns the upper end of Student's t with so many degrees of freedom.
func studentQuantile(freedom float64) float64 {
	if known, found := knownQuantiles.Load(freedom); found {
		return known.(float64)
	}
	quantile := distuv.StudentsT{Sigma: 1, Nu: freedom}.Quantile(upperEnd)
	knownQuantiles.Store(freedom, quantile)
	return quantile
}

// wilsonInterval returns Wilson's score interval for a rate that was seen in independent trials.
func wilsonInterval(rate, trials float64) Estimate {
	pull := normalQuantile * normalQuantile / trials // how strongly the centre is drawn towards 1/2
	centre := (rate + float64(pull/2)) / (1 + pull)
	spread := float64(pull*rate*(1-rate)) + float64(pull*pull/4)
	margin := math.Sqrt(spread) / (1 + pull)
	estimate := Estimate{Value: rate, Low: centre - margin, High: centre + margin}
	// At the extremes, rounding must not move an end away from the rate itself.
	if rate == 0 {
		estimate.Low = 0
	}
	if rate == 1 {
		estimate.High = 1
	}
	return estimate
}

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
// every trial ends alike there is no scatter, and uniformTrials gives the number.
func (m Measure) Estimate(rows table.Rows) Estimate {
	m = m.In(rows)
	if !m.appliesTo(rows) {
		return unknown()
	}
	if m.Predicted {
		return Exact(rows.Mean(m.Sum))
	}
	if m.isQuantile() {
		return m.estimateQuantile(rows)
	}
	pooled := pool(m.tallies(rows))
	allEndedAlike := pooled.value == 0 || pooled.value == 1
	switch {
	case math.IsInf(pooled.value, 1):
		return pooled.waitWithoutEvents()
	case m.Rate && allEndedAlike:
		return wilsonInterval(pooled.value, m.uniformTrials(rows, pooled))
	case m.Rate:
		return pooled.rateInterval()
	case m.isShareOfInputs():
		return m.estimateShareOfInputs(rows, pooled)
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
	return estimate
}

// estimateShareOfInputs returns the estimate of a share such as that of the wrong inputs. It gets
// Wilson's interval, because Student's ends too low if only a few instances have any.
func (m Measure) estimateShareOfInputs(rows table.Rows, pooled ratio) Estimate {
	estimate := m.estimateMean(pooled)
	switch {
	case estimate.Eventless > 0:
		// The share of wrong inputs is at most the share of trials that have any.
		estimate.Low = 0
		estimate.High = wilsonInterval(0, m.uniformTrials(rows, pooled)).High
	case pooled.variance > 0 && !m.earlierIntervals:
		estimate = wilsonInterval(pooled.value, pooled.effectiveTrials())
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

// rateInterval is the interval of a proportion of trials.
func (r ratio) rateInterval() Estimate {
	trials := r.count
	if r.variance > 0 {
		trials = min(trials, r.effectiveTrials())
	}
	return wilsonInterval(r.value, trials)
}

// effectiveTrials returns the number of independent trials that would give a proportion the same
// variance. It is reduced further because that variance is itself estimated from few instances.
func (r ratio) effectiveTrials() float64 {
	shrink := normalQuantile / r.standardErrors()
	return r.value * (1 - r.value) / r.variance * shrink * shrink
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

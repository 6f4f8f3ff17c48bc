package stats

import (
	"math"

	"example.com/acam/internal/table"
)

// tally is what one instance adds to the numerator and to the denominator of a measure.
type tally struct{ sum, count float64 }

// tallies returns the tally of each instance among the rows of one point, in the order of their numbers.
func (m Measure) tallies(rows table.Rows) []tally {
	var tallies []tally
	for _, instance := range rows.Along(table.InstanceColumn) {
		sum := instance.Sum(m.Sum)
		count := float64(len(instance))
		if m.Count != "" {
			count = instance.Sum(m.Count)
		}
		if m.Complement {
			sum = count - sum
		}
		if m.Per != "" {
			sum /= instance[0].Float(m.Per)
		}
		tallies = append(tallies, tally{sum: sum, count: count})
	}
	return tallies
}

// ratio is the quotient of the pooled tallies of some instances, and its uncertainty.
type ratio struct {
	sum, count float64 // over all instances
	value      float64 // sum / count
	variance   float64 // of the value, judged by the scatter between instances
	// instances is the number of instances whose count is not zero. The others say nothing
	// about the scatter.
	instances float64
	// hasNegativeSum reports that some instance shows that the value could be negative.
	hasNegativeSum bool
}

// pool returns the ratio of some tallies. With k instances, its variance is
//
//	k/(k-1) · Σ (sum - value·count)² / (Σ count)².
func pool(tallies []tally) ratio {
	var r ratio
	for _, t := range tallies {
		r.sum += t.sum
		r.count += t.count
		if t.count > 0 {
			r.instances++
		}
		if t.sum < 0 {
			r.hasNegativeSum = true
		}
	}
	r.value = r.sum / r.count

	// Instances that agree must show no scatter, so residuals at the level of rounding are dropped.
	const roundingError = 1e-12
	var squares float64
	for _, t := range tallies {
		residual := t.sum - float64(r.value*t.count)
		if math.Abs(residual) > roundingError*math.Abs(t.sum) {
			squares += float64(residual * residual)
		}
	}
	r.variance = squares * r.instances / (r.instances - 1) / (r.count * r.count)
	return r
}

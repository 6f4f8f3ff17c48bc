package stats

import (
	"math"
	"slices"

	"example.com/acam/internal/table"
)

// rankTolerance keeps a product such as 0.1 × 30 from missing a whole number through rounding.
const rankTolerance = 1e-9

// counts reports whether the trial in a row belongs to the sample of a quantile. A recall
// time counts, for example, only if the recall succeeded.
func (m Measure) counts(row table.Row) bool { return row.Float(m.Count) > 0 }

// Sample returns, in increasing order, the values of a quantile's column in the rows that count.
func (m Measure) Sample(rows table.Rows) []float64 {
	values := rows.Filter(m.counts).Floats(m.Sum)
	slices.Sort(values)
	return values
}

// Below returns the share of the rows that count and have at most a value. It is a share of
// all rows if amongAll is set, and otherwise of the rows that count.
func (m Measure) Below(instances []table.Rows, value float64, amongAll bool) Estimate {
	tallies := make([]tally, len(instances))
	for i, rows := range instances {
		for _, row := range rows {
			counts := m.counts(row)
			if counts && row.Float(m.Sum) <= value {
				tallies[i].sum++
			}
			if counts || amongAll {
				tallies[i].count++
			}
		}
	}
	return pool(tallies).rateInterval()
}

// estimateQuantile follows Woodruff's method. The share of the sample that lies below the
// quantile has an interval, which allows for the scatter between instances. The values at the
// ends of that interval bound the quantile. An end that lies beyond the sample is unknown.
func (m Measure) estimateQuantile(rows table.Rows) Estimate {
	sample := m.Sample(rows)
	value := valueAtShare(sample, m.Quantile)
	valuesAbove := float64(len(sample)) * (1 - m.Quantile)
	if math.IsNaN(value) || valuesAbove < 1-rankTolerance {
		return unknown() // it would only be the greatest value seen
	}
	const amongAll = false
	share := m.Below(rows.GroupBy(table.InstanceColumn), value, amongAll)
	margin := float64((share.High - share.Low) / 2)
	return Estimate{
		Value: value,
		Low:   valueAtShare(sample, m.Quantile-margin),
		High:  valueAtShare(sample, m.Quantile+margin),
	}
}

// valueAtShare returns the least value that a share of a sorted sample does not exceed, or NaN
// if the share lies outside the sample.
func valueAtShare(sorted []float64, share float64) float64 {
	size := float64(len(sorted))
	rank := math.Ceil(float64(share*size) - rankTolerance)
	if rank >= 1 && rank <= size {
		return sorted[int(rank)-1]
	}
	return math.NaN()
}

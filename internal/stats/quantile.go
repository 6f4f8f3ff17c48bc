package stats

import (
	"math"
	"slices"

	"example.com/acam/internal/table"
)

// Sample returns, in increasing order, the values of a quantile's column in the rows that count.
func (m Measure) Sample(rows table.Rows) []float64 {
	values := rows.Filter(func(r table.Row) bool { return r.Float(m.Count) > 0 }).Floats(m.Sum)
	slices.Sort(values)
	return values
}

// Below returns the share of the rows that count and have at most a value: among those that
// count, or among all.
func (m Measure) Below(instances []table.Rows, value float64, amongAll bool) Estimate {
	clusters := make([]cluster, len(instances))
	for i, rows := range instances {
		for _, row := range rows {
			counts := row.Float(m.Count) > 0
			if counts && row.Float(m.Sum) <= value {
				clusters[i].sum++
			}
			if counts || amongAll {
				clusters[i].count++
			}
		}
	}
	return Measure{Rate: true}.estimate(clusters)
}

// quantile inverts the empirical distribution at the quantile, and at the ends of an interval
// around it that allows for the scatter between instances (Woodruff's method). An end that lies
// beyond the sample is unknown.
func (m Measure) quantile(rows table.Rows) Estimate {
	sample := m.Sample(rows)
	at := func(share float64) float64 {
		if rank := math.Ceil(float64(share*float64(len(sample))) - 1e-9); rank >= 1 && int(rank) <= len(sample) {
			return sample[int(rank)-1]
		}
		return math.NaN()
	}
	value := at(m.Quantile)
	if math.IsNaN(value) || float64(len(sample))*(1-m.Quantile) < 1-1e-9 {
		return Exact(math.NaN()) // it would only be the greatest value seen
	}
	share := m.Below(rows.GroupBy(table.InstanceColumn), value, false)
	margin := float64((share.High - share.Low) / 2)
	return between(value, at(m.Quantile-margin), at(m.Quantile+margin))
}

package stats

import (
	"math"

	"example.com/acam/internal/table"
)

// Curve is a measure as a function of a numeric column, in increasing order.
type Curve struct {
	X []float64
	Y []Estimate
}

// Curve estimates the measure at each value of the column x.
func (m Measure) Curve(rows table.Rows, x string) Curve {
	var c Curve
	for _, point := range rows.Along(x) {
		c.X, c.Y = append(c.X, point[0].Float(x)), append(c.Y, m.Estimate(point))
	}
	return c
}

// Crossing returns where the curve first falls to a level, by linear interpolation,
// or NaN if it starts below or stays above.
func (c Curve) Crossing(level float64) float64 {
	for i, y := range c.Y {
		if y.Value <= level {
			if i == 0 {
				break
			}
			above := c.Y[i-1].Value
			return c.X[i-1] + (c.X[i]-c.X[i-1])*(above-level)/(above-y.Value)
		}
	}
	return math.NaN()
}

// Crossing returns where the measure falls to a level along the column x.
func (m Measure) Crossing(rows table.Rows, x string, level float64) Estimate {
	return Jackknife(rows, func(rows table.Rows) float64 { return m.Curve(rows, x).Crossing(level) })
}

// Jackknife gives any smooth statistic an interval by leaving out one instance at a
// time. That allows for the points of a curve sharing their networks.
func Jackknife(rows table.Rows, statistic func(table.Rows) float64) Estimate {
	instances := rows.GroupBy(table.InstanceColumn)
	whole, pseudo := statistic(rows), make([]float64, len(instances))
	for i, instance := range instances {
		left := instance[0].Text(table.InstanceColumn)
		without := statistic(rows.Filter(func(r table.Row) bool { return r.Text(table.InstanceColumn) != left }))
		pseudo[i] = float64(len(instances)-1) * (whole - without)
	}
	spread := Mean(pseudo)
	margin := spread.High - spread.Value
	return between(whole, whole-margin, whole+margin)
}

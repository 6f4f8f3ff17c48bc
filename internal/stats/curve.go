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
	var curve Curve
	for _, point := range m.WithEndedTrials(rows.Along(x)) {
		curve.X = append(curve.X, point[0].Float(x))
		curve.Y = append(curve.Y, m.Estimate(point))
	}
	return curve
}

// Crossing returns where the curve first falls to a level, by linear interpolation,
// or NaN if it starts below or stays above.
func (c Curve) Crossing(level float64) float64 {
	for i, y := range c.Y {
		if y.Value <= level {
			return c.crossingBefore(i, level)
		}
	}
	return math.NaN()
}

// crossingBefore returns where the line that leads to the curve's point i has a level.
func (c Curve) crossingBefore(i int, level float64) float64 {
	if i == 0 {
		return math.NaN()
	}
	step := c.X[i] - c.X[i-1]
	fallToLevel := c.Y[i-1].Value - level
	wholeFall := c.Y[i-1].Value - c.Y[i].Value
	return c.X[i-1] + step*fallToLevel/wholeFall
}

// Crossing returns where the measure falls to a level along the column x.
func (m Measure) Crossing(rows table.Rows, x string, level float64) Estimate {
	return Jackknife(rows, func(kept table.Rows) float64 {
		return m.Curve(kept, x).Crossing(level)
	})
}

// Jackknife gives any smooth statistic an interval by leaving out one instance at a
// time. That allows for the points of a curve sharing their networks.
func Jackknife(rows table.Rows, statistic func(table.Rows) float64) Estimate {
	instances := rows.GroupBy(table.InstanceColumn)
	whole := statistic(rows)
	// The influences scatter as independent measurements of the statistic would.
	influences := make([]float64, len(instances))
	for i, instance := range instances {
		leftOut := instance[0].Text(table.InstanceColumn)
		others := rows.Filter(func(row table.Row) bool { return row.Text(table.InstanceColumn) != leftOut })
		influences[i] = float64(len(instances)-1) * (whole - statistic(others))
	}
	meanInfluence := Mean(influences)
	return plusOrMinus(whole, meanInfluence.High-meanInfluence.Value)
}

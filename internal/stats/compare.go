package stats

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/stat"
	"gonum.org/v1/gonum/stat/distuv"

	"example.com/acam/internal/table"
)

// Discrepancy is a difference between two samples that chance does not explain.
type Discrepancy struct {
	Point, Measure string
	Stored, New    Estimate
	P              float64
	// Pooled marks a shift of the measure over all points. Point is then the one that
	// contributes most.
	Pooled bool
}

func (d Discrepancy) String() string {
	if d.Pooled {
		return fmt.Sprintf("%s has shifted across the sweep (p = %.1g), for example at %s: stored %v, new %v", d.Measure, d.P, d.Point, d.Stored, d.New)
	}
	return fmt.Sprintf("%s: %s: stored %v, new %v (p = %.1g)", d.Point, d.Measure, d.Stored, d.New, d.P)
}

// Compare tests whether two results of one config come from the same process, and
// returns the discrepancies, strongest first, and the number of tests made.
//
// Instances are paired, which is valid whether or not they still share their graphs. Each
// measure, rates and times alike, gets a t-test at every point, and one over all points
// that notices a small common shift. Half of falseAlarm is shared out among each kind of
// test (Bonferroni). A point needs at least three instances.
func Compare(stored Result, fresh *table.Table, falseAlarm float64) (found []Discrepancy, tests int) {
	list, along, groups := stored.points()
	keys := append(stored.Swept(), along...)
	counterparts := map[string]table.Rows{}
	for _, rows := range fresh.Rows().GroupBy(keys...) {
		counterparts[rows[0].Describe(keys)] = rows
	}
	var single, pooled []Discrepancy
	for _, m := range list {
		if m.Complement || m.Per != "" || m.Quantile > 0 {
			continue // another measure tests the same columns
		}
		var shifts []float64 // by instance
		var strongest Discrepancy
		for _, old := range groups {
			point := old[0].Describe(keys)
			differences, floor := m.differences(old, counterparts[point])
			if len(differences) < 3 {
				continue
			}
			d := Discrepancy{Point: cmp.Or(point, "the only point"), Measure: m.Name, P: pValue(differences, floor)}
			if d.P < falseAlarm || strongest.Point == "" || d.P < strongest.P {
				d.Stored, d.New = m.Estimate(old), m.Estimate(counterparts[point])
			}
			if single = append(single, d); strongest.Point == "" || d.P < strongest.P {
				strongest = d
			}
			shifts = addNormalised(shifts, differences)
		}
		if len(shifts) > 0 && len(groups) > 1 {
			// Each point adds about 1/instances to the variance, and one is the least.
			strongest.Pooled, strongest.P = true, pValue(shifts, 1/float64(len(shifts)))
			pooled = append(pooled, strongest)
		}
	}
	for _, family := range [][]Discrepancy{pooled, single} {
		tests += len(family)
		for _, d := range family {
			if d.P < falseAlarm/2/float64(len(family)) {
				found = append(found, d)
			}
		}
	}
	slices.SortStableFunc(found, func(a, b Discrepancy) int { return cmp.Compare(a.P, b.P) })
	return found, tests
}

// differences returns, for each instance, the change in its deviation from the common
// value of the measure. Their variance is taken to be at least floor, because whole
// numbers can agree by luck.
func (m Measure) differences(old, fresh table.Rows) (differences []float64, floor float64) {
	a, b := m.clusters(old), m.clusters(fresh)
	value, count, _, _ := ratio(slices.Concat(a, b))
	if len(a) != len(b) || count == 0 {
		return nil, 0
	}
	for i := range a {
		differences = append(differences, b[i].sum-a[i].sum-float64(value*(b[i].count-a[i].count)))
	}
	switch {
	case m.Rate:
		floor = value * (1 - value) * count / float64(len(a))
	case !slices.ContainsFunc(differences, func(d float64) bool { return d != math.Trunc(d) }):
		floor = 0.25
	}
	return differences, max(floor, 1e-14*value*value)
}

// addNormalised adds differences to sums, scaled so that every point weighs the same.
func addNormalised(sums, differences []float64) []float64 {
	norm := 0.0
	for _, d := range differences {
		norm = math.Hypot(norm, d)
	}
	sums = append(sums, make([]float64, max(0, len(differences)-len(sums)))...)
	for i, d := range differences {
		if norm > 0 {
			sums[i] += d / norm
		}
	}
	return sums
}

// pValue is the two-sided t-test that some values have mean zero.
func pValue(values []float64, leastVariance float64) float64 {
	mean, variance := stat.MeanVariance(values, nil)
	if mean == 0 {
		return 1
	}
	n := float64(len(values))
	return 2 * distuv.StudentsT{Sigma: 1, Nu: n - 1}.CDF(-math.Abs(mean)/math.Sqrt(max(variance, leastVariance)/n))
}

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
	// P is the probability that chance alone gives so large a difference.
	P float64
	// Pooled marks a shift of the measure over all points. Point is then the one that
	// contributes most.
	Pooled bool
}

func (d Discrepancy) String() string {
	if d.Pooled {
		return fmt.Sprintf("%s has shifted across the sweep (p = %.1g), for example at %s: stored %v, new %v",
			d.Measure, d.P, d.Point, d.Stored, d.New)
	}
	return fmt.Sprintf("%s: %s: stored %v, new %v (p = %.1g)", d.Point, d.Measure, d.Stored, d.New, d.P)
}

// leastInstancesToCompare is the number of instances below which a point is not tested.
const leastInstancesToCompare = 3

// Compare tests whether two results of one config come from the same process, and
// returns the discrepancies, strongest first, and the number of tests made. If they do,
// the probability that it finds any is at most falseAlarm.
//
// Instances are paired, which is valid whether or not they still share their graphs. Each
// measure, rates and times alike, gets a t-test at every point, and one over all points
// that notices a small common shift. Half of falseAlarm is shared out among each kind of
// test (Bonferroni). A point needs at least three instances.
func Compare(stored Result, fresh *table.Table, falseAlarm float64) (found []Discrepancy, tests int) {
	points := pairPoints(stored, fresh)
	var pointTests, sweepTests []tTest
	for _, m := range stored.Measures {
		if m.Complement || m.Per != "" || m.isQuantile() {
			continue // another measure tests the same columns
		}
		atEachPoint := m.testEachPoint(points)
		pointTests = append(pointTests, atEachPoint...)
		if len(atEachPoint) > 0 && len(points) > 1 {
			sweepTests = append(sweepTests, testCommonShift(atEachPoint))
		}
	}
	found = slices.Concat(discrepancies(sweepTests, falseAlarm/2), discrepancies(pointTests, falseAlarm/2))
	slices.SortStableFunc(found, func(a, b Discrepancy) int { return cmp.Compare(a.P, b.P) })
	return found, len(sweepTests) + len(pointTests)
}

// pairedPoint is one point as it appears in both results.
type pairedPoint struct {
	name          string
	stored, fresh table.Rows
}

// pairPoints returns every stored point, with the fresh rows that have the same parameters.
func pairPoints(stored Result, fresh *table.Table) []pairedPoint {
	columns := stored.pointColumns()
	freshByName := map[string]table.Rows{}
	for _, rows := range stored.pointsOf(fresh) {
		freshByName[rows[0].Describe(columns)] = rows
	}
	var points []pairedPoint
	for _, rows := range stored.points() {
		name := rows[0].Describe(columns)
		points = append(points, pairedPoint{name: name, stored: rows, fresh: freshByName[name]})
	}
	return points
}

// tTest is the outcome of testing one measure for a change.
type tTest struct {
	measure *Measure
	point   *pairedPoint
	changes []float64 // by instance
	pValue  float64
	pooled  bool // as in Discrepancy
}

// testEachPoint tests the measure at every point that has enough instances.
func (m Measure) testEachPoint(points []pairedPoint) []tTest {
	var tests []tTest
	for i, point := range points {
		changes, leastVariance := m.changesByInstance(point)
		if len(changes) < leastInstancesToCompare {
			continue
		}
		tests = append(tests, tTest{
			measure: &m,
			point:   &points[i],
			changes: changes,
			pValue:  pValueOfZeroMean(changes, leastVariance),
		})
	}
	return tests
}

// changesByInstance returns, for each instance, the change in its deviation from the value that
// the measure has over both results. It also returns the least variance that a test may assume
// of them, because whole numbers can agree by luck. It returns nothing if the instances do not pair.
func (m Measure) changesByInstance(point pairedPoint) (changes []float64, leastVariance float64) {
	before := m.tallies(point.stored)
	after := m.tallies(point.fresh)
	both := pool(slices.Concat(before, after))
	if len(before) != len(after) || both.count == 0 {
		return nil, 0
	}
	for i := range before {
		sumChange := after[i].sum - before[i].sum
		countChange := after[i].count - before[i].count
		changes = append(changes, sumChange-float64(both.value*countChange))
	}

	const (
		wholeNumberVariance = 0.25  // that of a fair choice between two neighbouring numbers
		roundingVariance    = 1e-14 // relative to the square of the value
	)
	switch {
	case m.Rate: // independent trials would scatter this much
		leastVariance = both.value * (1 - both.value) * both.count / float64(len(before))
	case allWhole(changes):
		leastVariance = wholeNumberVariance
	}
	return changes, max(leastVariance, roundingVariance*both.value*both.value)
}

func allWhole(values []float64) bool {
	for _, value := range values {
		if value != math.Trunc(value) {
			return false
		}
	}
	return true
}

// testCommonShift joins the tests of one measure at its points into one test over the sweep.
// Each instance contributes the sum of its changes, scaled so that every point weighs the same.
func testCommonShift(atEachPoint []tTest) tTest {
	strongest := atEachPoint[0]
	instances := 0
	for _, test := range atEachPoint {
		instances = max(instances, len(test.changes))
		if test.pValue < strongest.pValue {
			strongest = test
		}
	}
	shifts := make([]float64, instances)
	for _, test := range atEachPoint {
		addNormalised(shifts, test.changes)
	}
	// Each point adds about 1/instances to the variance, and there is at least one point.
	leastVariance := 1 / float64(instances)
	return tTest{
		measure: strongest.measure,
		point:   strongest.point,
		changes: shifts,
		pValue:  pValueOfZeroMean(shifts, leastVariance),
		pooled:  true,
	}
}

// addNormalised scales changes to a Euclidean length of 1, and adds them to sums.
func addNormalised(sums, changes []float64) {
	length := 0.0
	for _, change := range changes {
		length = math.Hypot(length, change)
	}
	if length > 0 {
		for i, change := range changes {
			sums[i] += change / length
		}
	}
}

// pValueOfZeroMean is the two-sided t-test that some values have mean zero.
func pValueOfZeroMean(values []float64, leastVariance float64) float64 {
	mean, variance := stat.MeanVariance(values, nil)
	if mean == 0 {
		return 1
	}
	count := float64(len(values))
	standardError := math.Sqrt(max(variance, leastVariance) / count)
	student := distuv.StudentsT{Sigma: 1, Nu: count - 1}
	return 2 * student.CDF(-math.Abs(mean)/standardError)
}

// discrepancies shares a probability of false alarm equally among some tests, and describes
// those that fail.
func discrepancies(tests []tTest, falseAlarm float64) []Discrepancy {
	var found []Discrepancy
	for _, test := range tests {
		if test.pValue < falseAlarm/float64(len(tests)) {
			found = append(found, Discrepancy{
				Point:   cmp.Or(test.point.name, "the only point"),
				Measure: test.measure.Name,
				Stored:  test.measure.Estimate(test.point.stored),
				New:     test.measure.Estimate(test.point.fresh),
				P:       test.pValue,
				Pooled:  test.pooled,
			})
		}
	}
	return found
}

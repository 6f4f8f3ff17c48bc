package stats

import (
	"math"
	"testing"
)

func TestCompareKeepsToItsFalseAlarmRate(t *testing.T) {
	if testing.Short() {
		t.Skip("it compares 1200 pairs of results")
	}
	const repeats, falseAlarm = 400, 0.05
	mostAlarms := repeats*falseAlarm + 3*math.Sqrt(repeats*falseAlarm*(1-falseAlarm))
	rng := seeded(3)
	for _, p := range []process{
		{points: 6, instances: 10, trials: 10, rate: 0.6, spread: 0.3, time: 3},
		{points: 6, instances: 4, trials: 2, rate: 0.5, spread: 0, time: 3},
		{points: 6, instances: 20, trials: 5, rate: 0.02, spread: 0.02, time: 3},
	} {
		alarms := 0.0
		for range repeats {
			stored := NewResult(p.sample(rng), recallMeasures)
			found, _ := Compare(stored, p.sample(rng), falseAlarm)
			if len(found) > 0 {
				alarms++
			}
		}
		if alarms > mostAlarms {
			t.Errorf("%+v: %v false alarms in %d", p, alarms, repeats)
		}
	}
}

// Neither change is visible at any one point.
func TestCompareNoticesSmallCommonShifts(t *testing.T) {
	usual := process{points: 40, instances: 40, trials: 10, rate: 0.5, time: 3}
	slower := usual
	slower.time = 3.3
	better := usual
	better.rate = 0.54
	for measure, changed := range map[string]process{"recall_time": slower, "recovered": better} {
		rng := seeded(4)
		stored := NewResult(usual.sample(rng), recallMeasures)
		found, _ := Compare(stored, changed.sample(rng), 0.01)
		if len(found) == 0 || found[0].Measure != measure || !found[0].Pooled {
			t.Errorf("a shift of %s gave %v", measure, found)
		}
	}
}

func TestCompareNamesThePointThatChanged(t *testing.T) {
	stored := tableOf("n instance trials recovered")
	fresh := tableOf("n instance trials recovered")
	for instance := range 6 {
		appendRow(stored, 10, instance, 100, 90)
		appendRow(stored, 20, instance, 100, 90)
		// The fresh points come in the other order, and that at n = 20 has changed.
		appendRow(fresh, 20, instance, 100, 10)
		appendRow(fresh, 10, instance, 100, 90)
	}
	found, tests := Compare(NewResult(stored, []Measure{recovered, failed}), fresh, 0.001)
	if tests != 3 {
		t.Errorf("%d tests were made, want one at each point and one over both", tests)
	}
	if len(found) != 1 {
		t.Fatalf("got %v, want one discrepancy", found)
	}
	changedPoint := stored.Rows()[1].Describe([]string{"n"})
	if d := found[0]; d.Point != changedPoint || d.Pooled || d.Stored.Value != 0.9 || d.New.Value != 0.1 {
		t.Errorf("got %v", d)
	}
}

func TestCompareNeedsThreeInstances(t *testing.T) {
	for instances, want := range map[int]int{2: 0, 3: 1} {
		result := outOf100(make([]int, instances)...).Table()
		if _, tests := Compare(NewResult(result, recallMeasures), result, 0.01); tests != want {
			t.Errorf("%d instances gave %d tests, want %d", instances, tests, want)
		}
	}
}

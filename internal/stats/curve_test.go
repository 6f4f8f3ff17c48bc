package stats

import (
	"math"
	"testing"

	"example.com/acam/internal/table"
)

func TestCrossingInterpolatesTheFirstFall(t *testing.T) {
	curve := Curve{
		X: []float64{0, 2, 4, 6, 8},
		Y: []Estimate{Exact(1), Exact(0.8), Exact(0.2), Exact(0.9), Exact(0.2)},
	}
	if got := curve.Crossing(0.5); got != 3 {
		t.Errorf("the curve falls to 0.5 at %v, want 3", got)
	}
	for _, level := range []float64{0.1, 1} {
		if got := curve.Crossing(level); !math.IsNaN(got) {
			t.Errorf("the curve never falls to %v, but got %v", level, got)
		}
	}
}

func TestJackknifeOfAMeanIsItsUsualInterval(t *testing.T) {
	p := process{points: 1, instances: 12, trials: 10, rate: 0.5, spread: 0.2, time: 1}
	rows := p.sample(seeded(2)).Rows()
	got := Jackknife(rows, func(kept table.Rows) float64 { return kept.Mean("recovered") })
	want := Mean(rows.Floats("recovered"))
	if !(math.Abs(got.Low-want.Low)+math.Abs(got.High-want.High) <= 1e-9) {
		t.Errorf("got %v, want %v", got, want)
	}
}

// A stopping rule leaves some points with fewer instances than others. The instances that a point
// lacks must not make it look more certain than it is.
func TestJackknifeAllowsForAPointWithFewerInstances(t *testing.T) {
	p := process{points: 1, instances: 40, trials: 10, rate: 0.5, spread: 0.2, time: 1}
	rows := p.sample(seeded(3)).Rows()
	isEarly := func(row table.Row) bool { return row.Int(table.InstanceColumn) < 13 }
	got := Jackknife(rows, func(kept table.Rows) float64 { return kept.Filter(isEarly).Mean("recovered") })
	want := Mean(rows.Filter(isEarly).Floats("recovered"))

	// The variance is 39/40 × 13/12 of the usual one, and Student's t has 39 degrees of freedom in place of 12.
	wantRatio := math.Sqrt(39.0/40*13/12) * 2.0227 / 2.1788
	ratio := (got.High - got.Low) / (want.High - want.Low)
	if got.Value != want.Value || !(math.Abs(ratio-wantRatio) <= 1e-3) {
		t.Errorf("got %v, want %v with %.3f of its width", got, want, wantRatio)
	}
}

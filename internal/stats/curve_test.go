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

package chart

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestFitHoldsTheValuesThatTheAxisCanShow(t *testing.T) {
	cases := []struct {
		name             string
		axis             Axis
		values           []float64
		wantMin, wantMax float64
	}{
		{name: "ordinary", values: []float64{3, -1, math.NaN(), math.Inf(1)}, wantMin: -1, wantMax: 3},
		{name: "logarithmic", axis: Axis{Log: true}, values: []float64{0, -1, 2, 8}, wantMin: 2, wantMax: 8},
		{name: "all equal", values: []float64{4, 4}, wantMin: 2, wantMax: 6},
		{name: "all zero", values: []float64{0}, wantMin: 0, wantMax: 1},
		{name: "given", axis: Axis{Min: 1, Max: 2}, values: []float64{0, 9}, wantMin: 1, wantMax: 2},
	}
	for _, c := range cases {
		c.axis.Fit(c.values)
		if c.axis.Min != c.wantMin || c.axis.Max != c.wantMax {
			t.Errorf("%s: the range is %v to %v, want %v to %v", c.name, c.axis.Min, c.axis.Max, c.wantMin, c.wantMax)
		}
	}
}

func labelsOf(r ruler) []string {
	var labels []string
	for _, t := range r.ticks {
		if t.label != "" {
			labels = append(labels, t.label)
		}
	}
	return labels
}

func TestTicksAreAtRoundValues(t *testing.T) {
	cases := []struct {
		axis Axis
		want []string
	}{
		{axis: Axis{Max: 1}, want: []string{"0", "0.2", "0.4", "0.6", "0.8", "1"}},
		{axis: Axis{Max: 1, Step: 0.25}, want: []string{"0", "0.25", "0.5", "0.75", "1"}},
		{axis: Axis{Max: 2, Whole: true}, want: []string{"0", "1", "2"}},
		{axis: Axis{Min: 1, Max: 30, Log: true}, want: []string{"1", "2", "5", "10", "20"}},
		{axis: Axis{Min: 0.01, Max: 10, Log: true}, want: []string{"0.01", "0.1", "1", "10"}},
		{axis: Axis{Min: 1e-4, Max: 0.1, Log: true}, want: []string{"10^{−4}", "10^{−3}", "10^{−2}", "10^{−1}"}},
		{axis: Axis{Min: 2.2, Max: 15, Log: true}, want: []string{"3", "5", "7", "10"}},
		{axis: Axis{Min: 5e-5, Max: 3e-4, Log: true}, want: []string{"5×10^{−5}", "10^{−4}", "2×10^{−4}"}},
	}
	for _, c := range cases {
		got := labelsOf(c.axis.horizontalRuler(Style{Size: 7}, 200))
		if !slices.Equal(got, c.want) {
			t.Errorf("%+v has the labels %q, want %q", c.axis, got, c.want)
		}
	}
}

func TestNumbersOfRandomAxesDoNotOverlap(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	randomAxis := func() Axis {
		low := math.Pow(10, 16*rng.Float64()-8)
		high := low * math.Pow(10, 0.01+6*rng.Float64())
		return Axis{Min: low, Max: high, Log: rng.IntN(2) == 0}
	}
	for range 100 {
		plot := Plot{X: randomAxis(), Y: randomAxis()}
		page := NewPage(300)
		page.Plot(Rect(100, 20, 60+300*rng.Float64(), 40+200*rng.Float64()), plot)
		faults := page.Faults(0)
		if len(faults) > 0 {
			t.Fatalf("%+v: %q", plot, faults)
		}
	}
}

func TestZeroOnALogarithmicAxisIsDrawnAsABound(t *testing.T) {
	frame := Frame{
		Box: Rect(0, 0, 100, 100),
		x:   Axis{Max: 4},
		y:   Axis{Min: 0.001, Max: 1, Log: true},
	}
	series := &Series{
		X:    []float64{0, 1, 2, 3, 4},
		Y:    []float64{0.5, 0.5, 0, 0.5, 0.5},
		Low:  []float64{0.4, 0.4, 0, 0.4, 0.4},
		High: []float64{0.6, 0.6, 0.01, 0.6, 0.6},
	}
	got, want := frame.point(series, 2), frame.At(2, 0.01)
	if got != want {
		t.Errorf("the zero is at %v, and not at the top of its interval, %v", got, want)
	}
	pieces := frame.linePieces(series)
	if len(pieces) != 2 {
		t.Errorf("the line has the pieces %v, want one on each side of the zero", pieces)
	}
}

func TestAxisThatIsLogarithmicAboveOneShowsZeroAndEqualDecades(t *testing.T) {
	axis := Axis{Max: 100, LogAboveOne: true}
	one := 1 / (1 + math.Log(100))
	values := []float64{0, 0.5, 1, 10, 100}
	wantShares := []float64{0, one / 2, one, (one + 1) / 2, 1}
	for i, value := range values {
		if got := axis.share(value); math.Abs(got-wantShares[i]) > 1e-12 {
			t.Errorf("%v lies %v along the axis, want %v", value, got, wantShares[i])
		}
	}

	var labels []string
	for _, tick := range axis.verticalRuler(Style{}, 120).ticks {
		if tick.label != "" {
			labels = append(labels, tick.label)
		}
	}
	if want := []string{"0", "1", "3", "10", "30", "100"}; !slices.Equal(labels, want) {
		t.Errorf("the labels are %v, want %v", labels, want)
	}
}

func TestNamesAreTurnedOnlyIfTheyDoNotFit(t *testing.T) {
	rulerOf := func(names ...string) ruler {
		axis := Axis{Names: names}
		axis.Fit(nil)
		return axis.horizontalRuler(Style{Size: 7}, 22*float64(len(names)))
	}
	if rulerOf("0", "1", "2", "3", "10+").upright {
		t.Error("short names are turned")
	}
	long := rulerOf("partial cue, known inputs free", "partial cue, known inputs held", "", "", "", "")
	if !long.upright {
		t.Error("long names are not turned")
	}
	if labels := labelsOf(long); labels[0] == labels[1] {
		t.Errorf("both names read %q", labels[0])
	}
}

func TestALabelThatIsLongerThanItsAxisIsWrapped(t *testing.T) {
	page := NewPage(200)
	page.Plot(Rect(60, 20, 200, 80), Plot{Y: Axis{Label: "Fraction ending in a nearest state", Max: 1}})
	var lines []string
	for _, l := range page.labels() {
		if l.style.Upright {
			lines = append(lines, l.text)
		}
	}
	if want := []string{"Fraction ending", "in a nearest state"}; !slices.Equal(lines, want) {
		t.Errorf("the label has the lines %q, want %q", lines, want)
	}
}

func TestZeroWithoutAnIntervalIsNotDrawnAsABound(t *testing.T) {
	frame := Frame{Box: Rect(0, 0, 100, 100), x: Axis{Max: 2}, y: Axis{Min: 0.001, Max: 1, Log: true}}
	series := &Series{X: []float64{0, 1, 2}, Y: []float64{0.001, 0, 0}, High: []float64{0.1, 0.01, 0}, Marker: Disc}
	for i, want := range []Marker{Disc, Bound, Zero} {
		if got := frame.marker(series, i); got != want {
			t.Errorf("point %d has marker %d, want %d", i, got, want)
		}
	}
	if frame.point(series, 2).Y <= frame.point(series, 0).Y {
		t.Error("the zero is not below the least value")
	}
}

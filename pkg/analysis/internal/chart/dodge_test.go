package chart

import "testing"

func TestOnlyBarsThatOverprintAreDodged(t *testing.T) {
	barAround := func(y float64) Series {
		return Series{
			X:      []float64{0.5},
			Y:      []float64{y},
			Low:    []float64{y - 0.1},
			High:   []float64{y + 0.1},
			Marker: Disc,
		}
	}
	frame := Frame{Box: Rect(0, 0, 100, 100), x: Axis{Max: 1}, y: Axis{Max: 1}}
	if Dodge(frame.x, frame.y, []Series{barAround(0.2), barAround(0.8)}) {
		t.Error("bars that are far apart are dodged")
	}

	near := []Series{barAround(0.5), barAround(0.55)}
	if !Dodge(frame.x, frame.y, near) {
		t.Fatal("bars that overprint are not dodged")
	}
	for i, wantX := range []float64{50 - dodgeSpacing/2, 50 + dodgeSpacing/2} {
		low, high, _ := frame.interval(&near[i], 0)
		marker := frame.point(&near[i], 0)
		if marker.X != wantX || low.X != wantX || high.X != wantX {
			t.Errorf("series %d is at %v, with a bar from %v to %v; want x = %v", i, marker, low, high, wantX)
		}
	}
}

func TestACurveIsDodgedIfAnotherHidesAllOfIt(t *testing.T) {
	curve := func(y ...float64) Series { return Series{X: []float64{0, 1}, Y: y, Marker: Disc} }
	axis := Axis{Max: 1}
	if Dodge(axis, axis, []Series{curve(1, 1), curve(1, 0)}) {
		t.Error("curves that only start together are dodged")
	}
	if !Dodge(axis, axis, []Series{curve(1, 1), curve(1, 1)}) {
		t.Error("a hidden curve is not dodged")
	}
}

func TestASingleHiddenBoundIsDodged(t *testing.T) {
	boundAnd := func(y float64) Series {
		return Series{X: []float64{0, 1}, Y: []float64{0, y}, High: []float64{0.01, y}, Marker: Disc}
	}
	if !Dodge(Axis{Max: 1}, Axis{Min: 0.001, Max: 1, Log: true}, []Series{boundAnd(0.1), boundAnd(1)}) {
		t.Error("one bound hides the other")
	}
}

package chart

import (
	"math/rand/v2"
	"testing"
)

// randomCurves returns one to four named series, whose values are positive.
func randomCurves(rng *rand.Rand) []Series {
	curves := make([]Series, 1+rng.IntN(4))
	for i := range curves {
		curve := Series{Name: "a curve"}
		for x := range 2 + rng.IntN(10) {
			curve.X = append(curve.X, float64(x))
			curve.Y = append(curve.Y, 0.01+rng.Float64())
		}
		curves[i] = curve
	}
	return curves
}

func TestLegendKeepsClearOfTheData(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for range 200 {
		curves := randomCurves(rng)
		frame := Frame{Box: Rect(0, 0, 200, 120), y: Axis{Log: rng.IntN(2) == 0}}
		FitAxes(&frame.x, &frame.y, curves)
		fitted := frame.y
		legend := NewPage(200).makeRoomForLegend(&frame, curves)
		if frame.y.Min != fitted.Min || frame.y.Max != fitted.Max {
			t.Fatalf("the legend stretched the axis from %+v to %+v", fitted, frame.y)
		}
		for _, curve := range curves {
			for i := range curve.X {
				at := frame.At(curve.X[i], curve.Y[i])
				if legend.isNear(at, markerRadius) {
					t.Fatalf("the point at %v is under the legend %v", at, legend)
				}
				if !frame.Box.contains(at) {
					t.Fatalf("the point at %v is outside the frame", at)
				}
			}
		}
	}
}

func TestLegendKeepsClearOfTheLineBetweenTwoPoints(t *testing.T) {
	frame := Frame{Box: Rect(0, 0, 200, 120), x: Axis{Max: 1}, y: Axis{Max: 1}}
	alongTheTop := Series{X: []float64{-1, 2}, Y: []float64{0.95, 0.95}}
	legend := legendGrid{Box: Box{W: 40, H: 20}}
	place, isClear := clearLegendPlace(frame.Box, legend, frame.ink(&alongTheTop))
	if !isClear || place.Y < frame.Box.centre().Y {
		t.Errorf("the legend is at %v, and not in a lower corner", place)
	}
}

func TestEachColumnOfALegendIsAsWideAsItsOwnNames(t *testing.T) {
	page := NewPage(100)
	entries := []Series{{Name: "a name that is much longer than the other"}, {Name: "short"}}
	long, _ := page.LegendSize(entries[:1])
	short, _ := page.LegendSize(entries[1:])
	width := long + legendColumnGap + short
	if got := len(page.widestLegend(entries, width+1).columns); got != 2 {
		t.Errorf("with room for both, there are %d columns", got)
	}
	if got := len(page.widestLegend(entries, width-1).columns); got != 1 {
		t.Errorf("without room for both, there are %d columns", got)
	}
}

package chart

import (
	"math/rand/v2"
	"strings"
	"testing"
)

func TestLegendKeepsClearOfTheData(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for range 200 {
		series := make([]Series, 1+rng.IntN(4))
		for i := range series {
			series[i].Name = "a curve"
			for x := range 2 + rng.IntN(10) {
				series[i].X, series[i].Y = append(series[i].X, float64(x)), append(series[i].Y, 0.01+rng.Float64())
			}
		}
		f := Frame{Box: Rect(0, 0, 200, 120), y: Axis{Log: rng.IntN(2) == 0}}
		FitAxes(&f.x, &f.y, series)
		legend := NewPage(200).makeRoomForLegend(&f, series)
		for _, s := range series {
			for i := range s.X {
				if at := f.At(s.X[i], s.Y[i]); legend.contains(at, markerRadius) || !f.Box.contains(at, 0) {
					t.Fatalf("the point at %v is under the legend %v, or outside the frame", at, legend)
				}
			}
		}
	}
}

func TestFaultsAreFound(t *testing.T) {
	p := NewPage(50)
	p.Text(At(10, 10), Left, "first")
	p.Text(At(20, 14), Style{Upright: true}, "second")
	p.Text(At(10, 40), Right, "outside")
	p.Text(At(100, 40), Left, "z_{C}")
	if got := strings.Join(p.Faults(7), "; "); !strings.HasSuffix(got, `"second" overlaps "first"; "outside" leaves the page; "z_{C}" is too small`) {
		t.Error(got)
	}
}

package figures

import (
	"math"
	"testing"
)

func TestMeasureCurveIsInTheUnitsOfItsAxes(t *testing.T) {
	rows := readStored(t, "fig3b")["fig3b"]
	curve := measureCurve(rows, "recovered", "corruption")
	points := rows.Along("corruption")
	for i, point := range points {
		wantX := 100 * point[0].Float("corruption")
		wantY := point.Sum("recovered") / point.Sum("trials")
		if math.Abs(curve.X[i]-wantX) > 1e-9 || math.Abs(curve.Y[i]-wantY) > 1e-9 {
			t.Errorf("point %d is at (%v, %v), want (%v, %v)", i, curve.X[i], curve.Y[i], wantX, wantY)
		}
	}
}

func TestPathOfFigure1PassesEachAttractorBySingleFlips(t *testing.T) {
	for k, stable := range attractors {
		got := overlapsOnPath(k * flipsBetweenAttractors)
		if got != stable.overlaps {
			t.Errorf("the path is at %v where it should pass %s", got, stable.name)
		}
	}
	// A flip changes each overlap by 2, up or down.
	for flips := range len(attractors) * flipsBetweenAttractors {
		from := overlapsOnPath(flips)
		to := overlapsOnPath(flips + 1)
		if math.Abs(float64(to.withA-from.withA)) != 2 || math.Abs(float64(to.withB-from.withB)) != 2 {
			t.Errorf("no flip leads from %v to %v", from, to)
		}
	}
}

func TestDescentOfFigure2EndsInAnotherCodeword(t *testing.T) {
	code := hammingCode{states: readStored(t, "fig2abcd")["fig2abcd"]}
	path := code.descentAwayFromZero(0b0000001)
	end := path[len(path)-1]
	if len(path) != 3 || code.rowOf(end).Int("violated") != 0 {
		t.Errorf("the path %07b should reach a codeword in two flips", path)
	}
}

func TestFigure4TakesOnlyANodeOfDegree4(t *testing.T) {
	rows := readStored(t, "fig4bc")["fig4bc"]
	if !Fits("fig4bc", rows) {
		t.Error("the stored node does not fit")
	}
	// The neurons that prefer the last input off are those of a parity node of degree 3.
	if Fits("fig4bc", rowsUpTo(rows, "configuration", 0b0111)) {
		t.Error("a node of degree 3 fits")
	}
}

func TestStatesAreSpeltFromNeuronZero(t *testing.T) {
	if got := spellBinary(0b0011, 5); got != "11000" {
		t.Errorf("got %s, want 11000", got)
	}
}

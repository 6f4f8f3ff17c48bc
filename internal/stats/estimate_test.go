package stats

import (
	"math"
	"testing"
)

func TestEstimatesAreShownToTheirPrecision(t *testing.T) {
	nan := math.NaN()
	for want, estimate := range map[string]Estimate{
		"1.235 [1.210, 1.260]": {Value: 1.23456, Low: 1.21, High: 1.26},
		"1235 [1000, 1500]":    {Value: 1234.56, Low: 1000, High: 1500},
		"0.333333":             Exact(1. / 3),
		"7":                    {Value: 7, Low: nan, High: nan},
		"-":                    unknown(),
		"more than 27":         {Value: nan, Low: 27.1, High: math.Inf(1)},
		"5 [4, unknown]":       {Value: 5, Low: 4, High: nan},
		"0 in all 40 trials":   {Eventless: 40},
	} {
		expectShown(t, "an estimate", estimate, want)
	}
}

func TestADifferenceTakesOppositeEndsOfItsIntervals(t *testing.T) {
	first := Estimate{Value: 5, Low: 2, High: 10}   // 3 below and 5 above
	second := Estimate{Value: 1, Low: -11, High: 5} // 12 below and 4 above
	want := Estimate{Value: 4, Low: 4 - 5, High: 4 + 13}
	expectShown(t, "the difference", first.Minus(second), want.String())
}

func TestScalingLeavesTheNumberOfTrials(t *testing.T) {
	got := Estimate{Value: 2, Low: 1, High: 3, Eventless: 40}.Times(100)
	if want := (Estimate{Value: 200, Low: 100, High: 300, Eventless: 40}); got != want {
		t.Errorf("got %#v, want %#v", got, want)
	}
}

package claims

import (
	"math"
	"testing"

	"example.com/acam/internal/stats"
)

func TestNumbersKeepTheDigitsThatTheirIntervalsSupport(t *testing.T) {
	nan := math.NaN()
	cases := []struct {
		value, low, high float64
		want             string
	}{
		{88392, 80516, 96268, "88,000% (81,000 to 96,000)"},
		{1362, 843, 1881, "1400% (800 to 1900)"},
		{8.89, 8.73, 9.06, "8.9% (8.7 to 9.1)"},
		{12, 5.2, 26, "12% (5 to 26)"},
		{100, 98.1, 100, "100% (98 to 100)"},
		{0, 0, 0.062, "0.00% (0.00 to 0.06)"},
		{-0.02, -0.47, 0.43, "0.0% (-0.5 to 0.4)"},
		{0.51038, 0.51011, 0.51064, "0.510% (0.510 to 0.511)"},
		{0.51038, 0.51031, 0.51044, "0.510%"},
		{5e5, 5e5, 5e5, "500,000%"},
		{-2487, -2487, -2487, "-2487%"},
		{0.61224, 0.61224, 0.61224, "0.612%"},
		{7.000000001, 7.000000001, 7.000000001, "7%"},
		{-1.12, math.Inf(-1), -0.89, "-1.1% (minus infinity to -0.9)"},
		{3.14, 2.9, nan, "3.1% (2.9 to unknown)"},
		{nan, 12, nan, "more than 12%"},
		{nan, nan, nan, NotMeasured},
	}
	for _, c := range cases {
		got := percentage(stats.Estimate{Value: c.value, Low: c.low, High: c.high})
		if got != c.want {
			t.Errorf("%v from %v to %v reads %q, want %q", c.value, c.low, c.high, got, c.want)
		}
	}
}

func TestMeanWithoutEventsGivesItsTrials(t *testing.T) {
	got := number(stats.Estimate{Eventless: 200})
	if got != "0 (in all 200 trials)" {
		t.Errorf("got %q", got)
	}
}

func TestExponentIsExplainedByADoubling(t *testing.T) {
	var evidence prose
	evidence.sayExponent("the failures", stats.Exact(-1))
	evidence.sayExponent("the failures", unmeasured())
	want := "The exponent is -1, so doubling the network multiplies the failures by about 0.5. " +
		"The exponent is [not measured]."
	if evidence.text != want {
		t.Errorf("got %q", evidence.text)
	}
}

func TestValueWithoutItsIntervalKeepsItsDigits(t *testing.T) {
	for want, estimate := range map[string]stats.Estimate{
		"8.7":  {Value: 8.704, Low: 8.58, High: 8.81},
		"110":  {Value: 112, Low: 97, High: 127},
		"0":    {Value: 0, Low: 0, High: 7.1},
		"3.84": stats.Exact(3.8368),
	} {
		if got := WithoutInterval(estimate); got != want {
			t.Errorf("%v is written as %s, want %s", estimate, got, want)
		}
	}
}

package param

import (
	"math"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"
)

// A parameter of each kind.
var (
	size       = Param{Kind: Count, Min: 2, Max: 1000}
	beta       = Param{Kind: Real, Max: math.Inf(1)}
	ratio      = Param{Kind: Real, Default: Auto, Min: -5, Max: 5}
	corruption = Param{Kind: Fraction, Max: 1}
	decoder    = Param{Kind: Choice, Choices: []string{"network", "higher-order"}}
	nodeDegree = Param{Kind: Degrees, Default: Auto}
	graphFile  = Param{Kind: File}
	label      = Param{Kind: Text}
)

func TestEverySpellingGivesTheCanonicalText(t *testing.T) {
	longestLabel := strings.Repeat("β", 200)
	tests := []struct {
		param     Param
		spellings []string
		want      string
	}{
		{param: size, spellings: []string{"1000", " 1e3 ", "1_000", "+1000.0", "01000"}, want: "1000"},
		{param: size, spellings: []string{"2", "2.", "20E-1"}, want: "2"},
		{param: beta, spellings: []string{"Inf", ".inf", "+.INF", "infinity", "∞"}, want: "inf"},
		{param: beta, spellings: []string{"4.50", "45e-1"}, want: "4.5"},
		{param: ratio, spellings: []string{"-0", "0.000"}, want: "0"},
		{param: ratio, spellings: []string{"AUTO"}, want: "auto"},
		{param: corruption, spellings: []string{"7.3%", "7.3 %", ".073"}, want: "0.073"},
		{param: decoder, spellings: []string{"Higher_Order", "higher-order"}, want: "higher-order"},
		{param: nodeDegree, spellings: []string{"Fill(2..06)"}, want: "fill(2..6)"},
		{param: graphFile, spellings: []string{" My Code.alist "}, want: "My Code.alist"},
		{param: graphFile, spellings: []string{"=a.alist", "./=a.alist"}, want: "./=a.alist"},
		{param: graphFile, spellings: []string{"@a"}, want: "./@a"},
		{param: label, spellings: []string{" Two \n\t Words "}, want: "Two Words"},
		{param: label, spellings: []string{longestLabel}, want: longestLabel},
	}
	for _, test := range tests {
		for _, typed := range append(test.spellings, test.want) {
			got, err := test.param.Parse(typed)
			if err != nil || got != test.want {
				t.Errorf("%q gives %q, %v; want %q", typed, got, err, test.want)
			}
		}
	}
}

func TestRefusalsSayWhatIsAccepted(t *testing.T) {
	const notASize = " is not a whole number from 2 to 1000"
	const notAFraction = " is not a fraction from 0 to 1, or a percentage"
	tests := []struct {
		param       Param
		typed, want string // want is the end of the message
	}{
		{param: size, typed: "1", want: `"1"` + notASize},
		{param: size, typed: "1001", want: notASize},
		{param: size, typed: "2.00000000000000000001", want: notASize},
		{param: size, typed: "500%", want: notASize},
		{param: size, typed: "auto", want: notASize},
		{param: size, typed: "inf", want: notASize},
		{param: size, typed: "0x10", want: notASize},
		{param: size, typed: "8/2", want: notASize},
		{param: size, typed: strings.Repeat("0", 100) + "5", want: notASize},
		{param: size, typed: "1,000", want: "and lists in brackets ([1, 2])"},
		{param: beta, typed: "1e999", want: "is not a number from 0 to inf"},
		{param: beta, typed: "-inf", want: "is not a number from 0 to inf"},
		{param: beta, typed: "nan", want: "is not a number from 0 to inf"},
		{param: ratio, typed: "7", want: "is not a number from -5 to 5"},
		{param: corruption, typed: "7", want: notAFraction + "; for 7 percent write 7% or 0.07"},
		{param: corruption, typed: "700%", want: notAFraction},
		{param: corruption, typed: "101", want: notAFraction},
		{param: decoder, typed: "Netwerk", want: `is not one of network, higher-order; did you mean "network"?`},
		{param: graphFile, typed: " ", want: "must not be empty or hold control characters"},
		{param: graphFile, typed: "a\nb", want: "must not be empty or hold control characters"},
		{param: label, typed: strings.Repeat("a", 201), want: "expected text of at most 200 characters"},
	}
	for _, test := range tests {
		got, err := test.param.Parse(test.typed)
		if err == nil || !strings.HasSuffix(err.Error(), test.want) {
			t.Errorf("%q gives %q, %v; want an error that ends in: %s", test.typed, got, err, test.want)
		}
	}
}

func TestCellsMayHoldWhatOnlyAnExperimentWrites(t *testing.T) {
	tests := []struct {
		param   Param
		cell    string
		refused bool
	}{
		{param: size, cell: "1"},
		{param: nodeDegree, cell: "file"},
		{param: decoder, cell: "known"},
		{param: graphFile, cell: ""},
		{param: corruption, cell: "0"},
		{param: size, cell: "0", refused: true},
		{param: size, cell: "file", refused: true},
		{param: decoder, cell: "other", refused: true},
	}
	for _, test := range tests {
		err := test.param.CheckCell(test.cell)
		if refused := err != nil; refused != test.refused {
			t.Errorf("%q as %s: got %v", test.cell, test.param.Accepts(), err)
		}
	}
}

func TestOnlyExtremeNumbersHaveAnExponent(t *testing.T) {
	wantedByValue := map[float64]string{
		1e-9:   "0.000000001",
		9e-10:  "9e-10",
		1e15:   "1000000000000000",
		2e15:   "2e+15",
		-2e15:  "-2e+15",
		-0.125: "-0.125",
	}
	for value, want := range wantedByValue {
		if got := FormatNumber(value); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestAnyNumberSurvivesItsCanonicalText(t *testing.T) {
	anyNumber := Param{Kind: Real, Min: -math.MaxFloat64, Max: math.MaxFloat64}
	rng := rand.New(rand.NewPCG(1, 2))
	for range 2000 {
		value := math.Ldexp(rng.Float64()-0.5, rng.IntN(200)-100)
		text := FormatNumber(value)
		got, err := anyNumber.parseFloat(text)
		if err != nil || got != value {
			t.Fatalf("%v is written %s, which gives %v, %v", value, text, got, err)
		}
	}
}

// Dividing a float by 100 would give 7.3% another text, and so another cache key, than 0.073.
func TestAPercentageHasTheTextOfItsDecimal(t *testing.T) {
	for thousandths := range 1001 {
		percentage := strconv.FormatFloat(float64(thousandths)/10, 'f', 1, 64) + "%"
		want := FormatNumber(float64(thousandths) / 1000)
		got, err := corruption.Parse(percentage)
		if err != nil || got != want {
			t.Fatalf("%s gives %s, %v; want %s", percentage, got, err, want)
		}
	}
}

package chart

import (
	"math"
	"math/rand/v2"
	"strings"
	"testing"
)

func TestNumberIsShortAndTypeset(t *testing.T) {
	cases := map[float64]string{
		math.Copysign(0, -1):   "0",
		math.Nextafter(0.3, 1): "0.3",
		-2.5:                   "−2.5",
		0.0001:                 "0.0001",
		2.5e-7:                 "2.5×10^{−7}",
		1e7:                    "10^{7}",
	}
	for value, want := range cases {
		got := Number(value)
		if got != want {
			t.Errorf("Number(%v) is %q, want %q", value, got, want)
		}
	}
}

func TestSubscriptsSinkAndSuperscriptsRise(t *testing.T) {
	spans := Left.spans("z_{C}x^{2}")
	subscript, superscript := spans[1], spans[3]
	if subscript.text != "C" || subscript.rise >= 0 {
		t.Errorf("the subscript %q rises by %v", subscript.text, subscript.rise)
	}
	if superscript.text != "2" || superscript.rise <= 0 {
		t.Errorf("the superscript %q rises by %v", superscript.text, superscript.rise)
	}
}

func TestWrapKeepsToItsWidthAndLosesTextOnlyAtAnEllipsis(t *testing.T) {
	words := []string{"noise", "beta = 3", "flips/input", "(sweeps)", "z_{C}", "a_long_name_without_any_break"}
	withoutSpaces := strings.NewReplacer(" ", "", "\n", "")
	rng := rand.New(rand.NewPCG(1, 3))
	for range 200 {
		text := ""
		for range 1 + rng.IntN(8) {
			text += words[rng.IntN(len(words))] + " "
		}
		width := 30 + 100*rng.Float64()
		mostLines := 1 + rng.IntN(4)
		wrapped := Left.Wrap(text, width, mostLines)

		lines := strings.Count(wrapped, "\n") + 1
		if lines > mostLines || Left.widestLine(wrapped) > width {
			t.Fatalf("%q does not fit %d lines of width %v", wrapped, mostLines, width)
		}
		isShortened := strings.HasSuffix(wrapped, ellipsis)
		if !isShortened && withoutSpaces.Replace(wrapped) != withoutSpaces.Replace(text) {
			t.Fatalf("%q became %q", text, wrapped)
		}
	}
}

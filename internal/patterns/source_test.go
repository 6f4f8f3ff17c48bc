package patterns

import (
	"fmt"
	"strings"
	"testing"
)

// The files in testdata are as R, pandas, NumPy and Pillow save them.
func TestSavedFilesGiveTheTruth(t *testing.T) {
	truth := fmt.Sprint(mustRead(t, "testdata/truth.txt", plenty, automatic).Patterns)
	for name, onFrom := range map[string]float64{
		"r-table-bits.txt":       automatic,
		"r-table-grey.txt":       automatic,
		"columns-from-1.csv":     automatic,
		"pandas-no-header.csv":   automatic,
		"pandas-named-index.csv": automatic,
		"patterns.npz":           automatic,
		"float16.npy":            automatic,
		"white-on-clear":         automatic,
		"grey-minus1-to-1.npy":   0,
		"12-bit":                 2048,
	} {
		if got := fmt.Sprint(mustRead(t, "testdata/"+name, plenty, onFrom).Patterns); got != truth {
			t.Errorf("%s: got %s, want %s", name, got, truth)
		}
	}
}

func TestSavedArraysOfImagesKeepTheirSize(t *testing.T) {
	for _, name := range []string{"bars-12x6.npy", "bars-12x6x1.idx", "bars-rgb.npy"} {
		set := mustRead(t, "testdata/"+name, plenty, automatic)
		if set.Patterns[0].Len() != 72 || set.Width != 6 {
			t.Errorf("%s: got %d bits, %d wide", name, set.Patterns[0].Len(), set.Width)
		}
	}
}

func TestTheNotesOfATableBecomeWarnings(t *testing.T) {
	set := mustRead(t, "testdata/label-column.csv", plenty, automatic)
	if !strings.Contains(fmt.Sprint(set.Warnings), `"label"`) {
		t.Errorf("the warnings are %q", set.Warnings)
	}
}

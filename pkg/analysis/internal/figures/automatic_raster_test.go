package figures

import (
	"image/color"
	"slices"
	"strings"
	"testing"

	"example.com/acam/internal/plotblock"
)

const rasterHeader = "beta instance subject node neuron sweep until value stored all_inputs initial_errors"

var rasterLines = []string{
	"inf 0 0 -1 -1 0 1000 0 0 100 2",
	"inf 0 1 -1 -1 0 1000 2 0 0 0",
	"inf 0 2 -1 0 0 1000 1 0 0 0",
	"inf 0 2 -1 1 0 1000 0 1 0 0",
	"inf 0 2 -1 2 0 1000 1 1 0 0",
	"inf 0 2 -1 3 0 1000 0 0 0 0",
	"inf 0 3 7 -1 0 30 1 0 0 0",
	"inf 0 4 7 0 0 30 1 0 0 0",
	"5 0 2 -1 0 0 1000 1 0 0 0",
}

func TestInputsOfARasterAreColouredByValueAndError(t *testing.T) {
	inputs := resultFromLines("raster", rasterHeader, rasterLines[2:6]...).Rows()
	for i, want := range []color.Color{wrongOnColour, wrongOffColour, rightOnColour, nil} {
		if got := colourOfInput(inputs[i]); got != want {
			t.Errorf("input %d is %v, want %v", i, got, want)
		}
	}
}

func TestRastersFitTheirPageOrAreRefused(t *testing.T) {
	result := resultFromLines("raster", rasterHeader, rasterLines...)
	page, err := Automatic(result, plotblock.Plot{Title: "A recall", WidthMM: 115, HeightMM: 120})
	if err != nil {
		t.Fatal(err)
	}
	if int(page.Width) != 325 || int(page.Height) != 340 {
		t.Errorf("the page is %v by %v points", page.Width, page.Height)
	}
	if faults := page.Faults(7); len(faults) > 0 {
		t.Error(faults)
	}
	_, err = Automatic(result, plotblock.Plot{HeightMM: 60})
	if err == nil || !strings.Contains(err.Error(), "too small") {
		t.Errorf("a low page gives %v", err)
	}
}

func TestPartialAndEditedRastersAreStillDrawn(t *testing.T) {
	edited := []string{"inf 0 2 -1 0 50 3 1 0 0 0", "inf 0 1 -1 -1 0 inf 2 0 0 0", "inf 0 9 -1 0 0 0 x 0 0 0"}
	for _, line := range rasterLines {
		result := resultFromLines("raster", rasterHeader, slices.Concat([]string{line}, edited)...)
		page, err := Automatic(result, plotblock.Plot{})
		if err != nil {
			t.Fatalf("%s: %v", line, err)
		}
		if faults := page.Faults(7); len(faults) > 0 {
			t.Errorf("%s: %v", line, faults)
		}
	}
	if _, err := Automatic(resultFromLines("raster", rasterHeader, edited...), plotblock.Plot{}); err == nil {
		t.Error("rows that have no place in time are drawn")
	}
}

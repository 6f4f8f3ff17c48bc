package figures

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"example.com/acam/experiments"
	"example.com/acam/internal/plotblock"
	"example.com/acam/internal/stats"
	"example.com/acam/pkg/analysis/internal/chart"
)

func TestNoTextOverlapsLeavesThePageOrIsBelowSevenPoints(t *testing.T) {
	const smallestText = 7
	examples := 720
	if testing.Short() {
		examples = 60
	}
	rng := rand.New(rand.NewPCG(1, 1))
	kinds := experiments.Kinds()
	drawn := 0
	for example := range examples {
		kind := kinds[example%len(kinds)]
		result := madeUpResult(rng, kind, rng.IntN(4))
		choices := madeUpChoices(rng, kind, result)
		name := fmt.Sprintf("example %d, %s over %v with %s", example, kind.Name, result.Swept(), choices.JSON())

		page, err := Automatic(result, choices)
		if err != nil {
			// A heat map may have too many panels, and a legend on the right may leave them no room.
			// Pictures may take too many lines, and the made-up rows of a raster may describe no neuron.
			drawsPictures := kind.Name == "pictures" && choices.IsZero()
			hasNoNeurons := isRaster(result) && len(result.Rows().Filter(isStretch)) == 0
			mayLackRoom := choices.Kind == plotblock.Heatmap || choices.Legend == "right" || drawsPictures
			mayBeRefused := mayLackRoom || hasNoNeurons
			if !mayBeRefused {
				t.Errorf("%s: %v", name, err)
			}
			continue
		}
		drawn++
		if faults := page.Faults(smallestText); faults != nil {
			t.Errorf("%s: %.200s", name, strings.Join(faults, "; "))
		}
		if page.Width > cmp.Or(choices.WidthMM, 180)*pointsPerMM {
			t.Errorf("%s: the page is %v points wide", name, page.Width)
		}
	}
	if drawn < examples*9/10 {
		t.Errorf("only %d of %d were drawn", drawn, examples)
	}
}

func mustMakeSheet(t *testing.T, result stats.Result, choices plotblock.Plot) *chart.Sheet {
	t.Helper()
	sheet, err := automaticSheet(result, choices)
	if err != nil {
		t.Fatal(err)
	}
	return sheet
}

func expectList[T comparable](t *testing.T, what string, got []T, want ...T) {
	t.Helper()
	if !slices.Equal(got, want) {
		t.Errorf("%s: got %#v, want %#v", what, got, want)
	}
}

func TestLegendAndNotesSayWhatIsDrawn(t *testing.T) {
	largerNeverRecovers := resultFromLines("recall", "n corruption instance trials recovered sweeps_recovered",
		"40 0.01 0 100 100 5",
		"40 0.02 0 100 90 9",
		"40 0.03 0 100 50 9",
		"60 0.01 0 100 0 0",
		"60 0.02 0 100 0 0",
	)
	tests := []struct {
		name    string
		result  stats.Result
		choices plotblock.Plot
		legend  []string
		notes   []string
	}{
		{
			name:    "a curve without values",
			result:  largerNeverRecovers,
			choices: plotblock.Plot{Y: "recall_time"},
			legend:  []string{"N = 40"},
			notes:   []string{"1 of the 2 curves have no values to show."},
		},
		{
			name:    "a chosen label, and no failures on a logarithmic axis",
			result:  largerNeverRecovers,
			choices: plotblock.Plot{Y: "failed", LogY: true, Labels: []string{"small"}},
			legend:  []string{"small", "N = 60", upperBoundMark.meaning},
		},
		{
			name:    "a bound without a legend",
			result:  largerNeverRecovers,
			choices: plotblock.Plot{Y: "failed", LogY: true, Legend: noLegend},
			legend:  []string{"N = 40", "N = 60"},
			notes:   []string{upperBoundMark.note()},
		},
		{
			name:    "a single curve with a zero on a logarithmic axis",
			result:  resultFromLines("minima", "n instance minima", "20 0 0", "20 1 0", "30 0 2", "30 1 3"),
			choices: plotblock.Plot{LogY: true},
			legend:  []string{"", zeroMark.meaning},
		},
		{
			name: "a single curve with a lifetime that is only bounded",
			result: resultFromLines("lifetime", "beta instance trials melted sweeps_total",
				"3 0 5 5 100", "3 1 5 5 120", "4 0 5 0 5000", "4 1 5 0 5000"),
			legend: []string{"", lowerBoundMark.meaning},
		},
		{
			name:    "no corruption on a logarithmic axis",
			result:  recallSweep("n 40 60", "corruption 0 0.1 0.2"),
			choices: plotblock.Plot{LogX: true},
			legend:  []string{"N = 40", "N = 60"},
			notes:   []string{dodgeNote, "Values of zero or less have no place on a logarithmic axis."},
		},
		{
			name: "the user's names stand for the sizes",
			result: recallCases("label n corruption",
				"mine 40 0.01", "mine 40 0.02", "mine 40 0.03", "'=yours 60 0.01"),
			legend: []string{"mine", "=yours"},
			notes:  []string{dodgeNote},
		},
		{
			name:   "words with separate ranges",
			result: recallCases("noise corruption", "random 0.1", "random 0.2", "erasure 0.3", "erasure 0.4"),
			legend: []string{"random flips", "independent erasures"},
		},
		{
			name:   "counts and expectations",
			result: resultFromLines("capacity", "n instance log2_states exact", "24 0 5 1", "60 0 4 0"),
			legend: []string{"counted", "expected by theory"},
		},
		{
			name:    "a series in several panels",
			result:  recallSweep("n 40 60", "beta 2 4", "corruption 0.1 0.2 0.3"),
			choices: plotblock.Plot{Panels: "beta"},
			legend:  []string{"N = 40", "N = 60"},
			notes:   []string{dodgeNote},
		},
		{
			name:   "too many curves to name",
			result: recallSweep("n "+countTo(15), "corruption 0.1 0.2 0.3"),
			legend: []string{"N = 1", "N = 3", "N = 5", "N = 7", "N = 9", "N = 11", "N = 13", "N = 15"},
			notes:  []string{"The legend names one in 2 of the curves."},
		},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			sheet := mustMakeSheet(t, test.result, test.choices)
			var legend []string
			for _, entry := range sheet.Legend {
				legend = append(legend, entry.Name)
			}
			expectList(t, "legend", legend, test.legend...)
			expectList(t, "notes", sheet.Notes, test.notes...)
		})
	}
}

func TestHeatMapPutsTheValuesInItsRangeInTheirCells(t *testing.T) {
	result := resultFromLines("recall", "beta corruption instance trials recovered",
		"inf 0.04 0 10 9",
		"4 0.04 0 10 5",
		"4 0.02 0 10 8",
		"4 0.08 0 10 0",
	)
	choices := plotblock.Plot{Kind: plotblock.Heatmap, X: "corruption", Y: "beta", XRange: []string{"auto", "0.05"}}
	sheet := mustMakeSheet(t, result, choices)
	var cells []string
	for _, cell := range sheet.Panels[0].Cells {
		cells = append(cells, fmt.Sprintf("%s, %s: %v", sheet.X.Names[cell.Column], sheet.Y.Names[cell.Row], cell.Value))
	}
	expectList(t, "cells", cells, "4, ∞: 0.9", "4, 4: 0.5", "2, 4: 0.8")
}

func TestOneMeasureIsPlottedAgainstAnother(t *testing.T) {
	result := resultFromLines("threshold", "n node_degree instance trials corruption_total log2_expected",
		"100 6 0 4 0.125 50",
		"100 4 0 4 0.25 25",
	)
	curve := mustMakeSheet(t, result, plotblock.Plot{X: "rate"}).Panels[0].Series[0]
	expectList(t, "rates", curve.X, 0.25, 0.5)
	expectList(t, "thresholds in percent", curve.Y, 6.25, 3.125)
}

func TestDistributionIsAStaircaseOverAllTrials(t *testing.T) {
	result := resultFromLines("timing", "n instance trials recovered sweeps_recovered",
		"9 0 1 1 30",
		"9 0 1 0 0",
		"9 1 1 1 10",
		"9 1 1 1 30",
	)
	curve := mustMakeSheet(t, result, plotblock.Plot{}).Panels[0].Series[0]
	expectList(t, "times", curve.X, 10, 10, 30, 30)
	expectList(t, "shares", curve.Y, 0, 0.25, 0.25, 0.75)
}

func TestChosenRangeIsInTheUnitsOfItsAxis(t *testing.T) {
	choices := plotblock.Plot{XRange: []string{"0.125", "0.25"}, YRange: []string{"0.5", "auto"}}
	sheet := mustMakeSheet(t, recallSweep("corruption 0.1 0.2 0.3"), choices)
	expectList(t, "corruption in percent", []float64{sheet.X.Min, sheet.X.Max}, 12.5, 25)
	expectList(t, "fraction recovered", []float64{sheet.Y.Min, sheet.Y.Max}, 0.5, 1)
}

func TestImpossibleChoicesAreRefusedWithTheReason(t *testing.T) {
	result := recallSweep("n "+countTo(13), "noise random erasure", "corruption 0.1 0.2 0.3")
	tests := []struct {
		choices plotblock.Plot
		want    string
	}{
		{choices: plotblock.Plot{Y: "height"}, want: "cannot plot height"},
		{choices: plotblock.Plot{Series: "colour"}, want: `there is no parameter "colour"`},
		{choices: plotblock.Plot{XRange: []string{"0", "20"}}, want: "for 20 percent write 20%"},
		{choices: plotblock.Plot{YRange: []string{"1", "auto"}}, want: "leaves nothing to show"},
		{choices: plotblock.Plot{X: "noise", XRange: []string{"0", "1"}}, want: "takes no range"},
		{choices: plotblock.Plot{Labels: strings.Fields(countTo(27))}, want: "27 labels for 26 curves"},
		{choices: plotblock.Plot{Kind: plotblock.Heatmap, Y: "noise"}, want: "would have 13 panels"},
		{
			choices: plotblock.Plot{Kind: plotblock.Heatmap, XRange: []string{"0.5", "auto"}},
			want:    "no value of corruption lies in the range",
		},
	}
	for _, test := range tests {
		_, err := Automatic(result, test.choices)
		if err == nil || !strings.HasPrefix(err.Error(), result.Path+": ") || !strings.Contains(err.Error(), test.want) {
			t.Errorf("%s: got %v, want the path and %q", test.choices.JSON(), err, test.want)
		}
	}
}

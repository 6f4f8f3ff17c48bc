package figures

import (
	"slices"
	"strings"
	"testing"

	"example.com/acam/experiments"
	"example.com/acam/internal/plotblock"
	"example.com/acam/internal/table"
)

func TestPlotsOfATraceKeepTheTrialsThatCameToRest(t *testing.T) {
	rows := table.New("", strings.Fields("n instance trial sweep distance"))
	for _, row := range []string{
		"10 0 0 0 8", "10 0 0 5 0",
		"10 0 1 0 8", "10 0 1 5 6", "10 0 1 10 4",
		"20 0 0 0 7",
	} {
		rows.Append(strings.Fields(row), table.NoLine)
	}
	result := experiments.Find("trace").Result(rows)

	curve := mustMakeSheet(t, result, plotblock.Plot{}).Panels[0].Series[0]
	if want := []float64{8, 3, 2}; !slices.Equal(curve.Y, want) {
		t.Errorf("got the curve %v, want %v", curve.Y, want)
	}

	var colours []float64
	for _, cell := range mustMakeSheet(t, result, plotblock.Plot{Kind: plotblock.Heatmap}).Panels[0].Cells {
		colours = append(colours, cell.Value)
	}
	if want := []float64{8, 3, 2, 7}; !slices.Equal(colours, want) {
		t.Errorf("got the cells %v, want %v", colours, want)
	}
}

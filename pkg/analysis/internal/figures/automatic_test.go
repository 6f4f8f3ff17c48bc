package figures

import (
	"cmp"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"example.com/acam/experiments"
	"example.com/acam/internal/param"
	"example.com/acam/internal/plotblock"
	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
)

func pick[T any](rng *rand.Rand, values ...T) T { return values[rng.IntN(len(values))] }

// madeUpValues returns some values of a parameter, whatever its limits.
func madeUpValues(rng *rand.Rand, p param.Param) (values []string) {
	count := pick(rng, 2, 3, 3, 5, 9, 30)
	start, step := pick(rng, 0, 0, 1, 250, 1e-7, 1e6), pick(rng, 1, 0.01, 250, 1e-6, 1e300)
	for i := range count {
		switch {
		case p.Numeric():
			values = append(values, param.FormatNumber(start+step*float64(i)))
		case p.Kind == param.Choice:
			return p.Choices
		default:
			values = append(values, fmt.Sprintf(pick(rng, "%d", "geometric(0.85 %d..10)", "codes/a_rather_long_name_of_a_file_%d.alist", "The case of number %d, with z_{C} in it"), i))
		}
	}
	if math.IsInf(p.Max, 1) {
		values = append(values, "inf")
	}
	return values
}

// madeUp returns a result that sweeps some parameters, with ordinary, constant, zero or extreme values.
func madeUp(rng *rand.Rand, kind *experiments.Kind, swept int) stats.Result {
	params, points := kind.Params(), [][]string{nil}
	chosen := rng.Perm(len(params))[:min(swept, len(params))]
	for i, p := range params {
		values, before := []string{strings.Replace(p.Default, param.Auto, "500", 1)}, points
		if slices.Contains(chosen, i) && len(points) < 40 {
			values = madeUpValues(rng, p)
		}
		points = nil
		for _, point := range before {
			for _, value := range values {
				points = append(points, append(slices.Clone(point), value))
			}
		}
	}
	data, size, scatter := table.New("made up", kind.Header()), pick(rng, 0, 1, 1, 1, 1e-9, 1e5, 1e150), pick(rng, 0.0, 1, 1)
	for _, point := range points {
		for row := range pick(rng, 1, 4) {
			cells := append(slices.Clone(point), strconv.Itoa(row%2))
			for _, column := range kind.Columns {
				value := size * (1 + scatter*(float64(rng.IntN(3))-1))
				switch column.Name {
				case "trials":
					value = 10
				case "recovered", "retrieved", "stuck", "timeouts", "wrong_states", "exact":
					value = min(math.Floor(value), 1)
				case kind.Measures[0].Along:
					value = float64(row)
				}
				cells = append(cells, param.FormatNumber(value))
			}
			data.Append(cells, 0)
		}
	}
	return kind.Result(data)
}

func TestNoTextOverlapsLeavesThePageOrIsBelowSevenPoints(t *testing.T) {
	rng, drawn := rand.New(rand.NewPCG(1, 1)), 0
	const examples = 720
	for example := range examples {
		kind := experiments.Kinds()[example%len(experiments.Kinds())]
		result := madeUp(rng, kind, rng.IntN(4))
		choices := plotblock.Plot{
			Y: pick(rng, "", pick(rng, kind.Measures...).Name), X: pick(rng, "", "", "", pick(rng, kind.Measures...).Name), LogX: rng.IntN(4) == 0, LogY: rng.IntN(3) == 0,
			WidthMM: pick(rng, 0.0, 85), Title: pick(rng, "", strings.Repeat("A long title. ", 9)), Legend: pick(rng, "", "", "", "right", "top", "upper-left"),
		}
		if rng.IntN(4) == 0 && len(result.Swept()) > 1 {
			choices.Kind, choices.X, choices.Y, choices.Z, choices.LogZ = plotblock.Heatmap, "", "", choices.Y, choices.LogY
		}
		page, err := Automatic(result, choices)
		if err != nil {
			if choices.Kind != plotblock.Heatmap && choices.Legend != "right" {
				t.Errorf("example %d, %s over %v with %s: %v", example, kind.Name, result.Swept(), choices.JSON(), err)
			}
			continue
		}
		drawn++
		if faults := page.Faults(7); faults != nil || page.Width > cmp.Or(choices.WidthMM, 180)*pointsPerMM {
			t.Errorf("example %d, %s over %v with %s: %.200s", example, kind.Name, result.Swept(), choices.JSON(), strings.Join(faults, "; "))
		}
	}
	if drawn < examples*9/10 {
		t.Errorf("only %d were drawn", drawn)
	}
}

// sheetOf returns the plot of some rows, which need only the columns that it uses.
func sheetOf(t *testing.T, kind string, choices plotblock.Plot, header string, rows ...string) (sheet chart.Sheet) {
	t.Helper()
	data := table.New("", strings.Fields(header))
	for _, row := range rows {
		data.Append(strings.Fields(row), 0)
	}
	l, err := chooseLayout(experiments.Find(kind).Result(data), choices)
	if err != nil {
		t.Fatal(err)
	}
	fill := l.fillCurves
	if choices.Kind == plotblock.Heatmap {
		fill = l.fillHeatmap
	}
	if err := fill(&sheet); err != nil {
		t.Fatal(err)
	}
	return sheet
}

func legend(sheet chart.Sheet) (names []string) {
	for _, s := range sheet.Legend {
		names = append(names, s.Name)
	}
	return append(names, sheet.Notes...)
}

func TestLegendAndNotesSayWhatIsDrawn(t *testing.T) {
	const header = "n corruption instance trials recovered sweeps_recovered"
	rows := []string{"40 0.01 0 100 100 5", "40 0.02 0 100 90 9", "40 0.03 0 100 50 9", "60 0.01 0 100 0 0", "60 0.02 0 100 0 0"}
	for _, c := range []struct {
		sheet chart.Sheet
		want  string
	}{
		{sheetOf(t, "recall", plotblock.Plot{Y: "recall_time"}, header, rows...), "N = 40|1 of the 2 curves have no values to show."},
		{sheetOf(t, "recall", plotblock.Plot{Y: "failed", LogY: true, Labels: []string{"small"}}, header, rows...), "small|N = 60|" + boundNote},
		{sheetOf(t, "recall", plotblock.Plot{}, "label "+header, "mine "+rows[0], "mine "+rows[1], "mine "+rows[2], "'=yours "+rows[3]), "mine|=yours"},
		{sheetOf(t, "recall", plotblock.Plot{}, "noise corruption instance trials recovered", "random 0.1 0 9 1", "random 0.2 0 9 1", "erasure 0.3 0 9 1", "erasure 0.4 0 9 1"), "noise = random|noise = erasure"},
		{sheetOf(t, "capacity", plotblock.Plot{}, "n instance log2_states exact", "24 0 5 1", "60 0 4 0"), "counted|expected"},
	} {
		if got := strings.Join(legend(c.sheet), "|"); got != c.want {
			t.Errorf("got %s, want %s", got, c.want)
		}
	}
}

func TestEachKindOfPlotPutsTheValuesInTheirPlaces(t *testing.T) {
	heat := sheetOf(t, "recall", plotblock.Plot{Kind: plotblock.Heatmap, X: "corruption", Y: "beta", XRange: []string{"auto", "0.05"}},
		"beta corruption instance trials recovered", "inf 0.04 0 10 9", "4 0.04 0 10 5", "4 0.02 0 10 8", "4 0.08 0 10 0")
	var cells []string
	for _, c := range heat.Panels[0].Cells {
		cells = append(cells, fmt.Sprint(heat.X.Names[c.Column], " ", heat.Y.Names[c.Row], " ", c.Value))
	}
	against := sheetOf(t, "threshold", plotblock.Plot{X: "rate"}, "n node_degree instance trials corruption_total log2_expected", "100 6 0 4 0.125 50", "100 4 0 4 0.25 25").Panels[0].Series[0]
	times := sheetOf(t, "timing", plotblock.Plot{}, "n instance trials recovered sweeps_recovered", "9 0 1 1 30", "9 0 1 0 0", "9 1 1 1 10", "9 1 1 1 30").Panels[0].Series[0]
	if got, want := fmt.Sprint(cells, against.X, against.Y, times.X, times.Y), "[4 ∞ 0.9 4 4 0.5 2 4 0.8] [0.25 0.5] [6.25 3.125] [10 10 30 30] [0 0.25 0.25 0.75]"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

package figures

import (
	"slices"

	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

var figE9 = Figure{
	Name: "figE9", Title: "Extra 9. The error of the coarse engine", Extra: true, draw: drawFigE9,
	Caption: "The approximate coarse engine minus the exact one, on the same graphs and cues, with 95% intervals. Dashed lines mark 1 point in rate, and 3% otherwise. Rows name the ensemble by its input and node degree, then N and the corruption. The warm rows have the paper's ensemble at N = 100 and 5%, and no recall time.",
	needs:   []need{needResult("figE9_cold", "recall", "label", "engine"), needResult("figE9_warm", "recall", "label", "engine")},
}

func drawFigE9(r table.Results) *chart.Page {
	cold := r["figE9_cold"].GroupBy("label")
	cases := slices.Concat(cold, r["figE9_warm"].GroupBy("label"))
	p := chart.NewPage(60 + 12*float64(len(cases)))
	var names []string
	for _, rows := range cases {
		names = append(names, value(rows[0], "label"))
	}
	for k, panel := range []struct {
		measure, label string
		aim            float64
	}{{"recovered", "Recovered (points)", 1}, {"recall_time", "Recall time (%)", 3}, {"final_errors", "Final errors (%)", 3}} {
		f := forest{title: "Coarse (approximate) − exact", axis: chart.Axis{Label: panel.label}, rows: len(cases)}
		f.series = []chart.Series{styled(chart.Series{}, "", 0, 2), styled(chart.Series{}, "", 1, 2)}
		for i, rows := range cases {
			f.add(min(i/len(cold), 1), float64(i), coarseError(rows, measured.Named(panel.measure)))
		}
		for _, x := range []float64{-panel.aim, panel.aim} {
			f.series = append(f.series, chart.Series{X: []float64{x, x}, Y: []float64{-1, float64(len(cases))}, Color: chart.Grey, Line: chart.Broken, Width: 0.6})
		}
		box := chart.Rect(104+136*float64(k), 24, 122, p.Height-58)
		p.Letter(string(rune('a'+k)), box.X-9, 9)
		f.draw(p, box, names)
		names = nil
	}
	return p
}

// coarseError is in points for a rate, and otherwise in percent of the exact value.
func coarseError(rows table.Rows, m stats.Measure) stats.Estimate {
	return stats.Jackknife(rows, func(rows table.Rows) float64 {
		coarse, exact := m.Estimate(rows.Where("engine", "coarse")).Value, m.Estimate(rows.Where("engine", "auto")).Value
		if m.Rate {
			return coarse - exact
		}
		return coarse/exact - 1
	}).Times(100)
}

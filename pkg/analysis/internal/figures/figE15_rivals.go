package figures

import (
	"slices"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

var figE15 = Figure{
	Name: "figE15", Title: "Extra 15. Rivals at their best", Extra: true, draw: drawFigE15,
	Caption: "(a) The network (solid) and belief propagation (dashed) on the same graphs. (b) The clique network with its usual weight, and with the best of that and six tuned ones. (c, d) Memories for the cost, in the paper's ensemble and in cliques. The dashed line marks where the expander overtakes.",
	needs: []need{
		thresholdByRate, needResult("figE15_bp", "threshold", "input_degree", "constraint_ratio"), cliqueSizes, tunedCliques,
		needResult("figE15_expander", "capacity", "n"), needResult("figE15_clique", "clique", "vertices"),
	},
}

var tunedCliques = needResult("figE15_tuned", "clique", "vertices", "tuned_for", "corruption")

func drawFigE15(r table.Results) *chart.Page {
	g, threshold := newGrid(2), chart.Axis{Label: measured.Named("threshold").Label, Max: 30}
	series := thresholdsByRate(r["figE7_rate"])
	for _, s := range thresholdsByRate(r["figE15_bp"]) {
		s.Name, s.Line = "", chart.Broken
		series = append(series, s)
	}
	series = append(series, chart.Series{Name: "belief propagation", Color: chart.Grey, Line: chart.Broken})
	g.Plot(g.cell(0), chart.Plot{Title: caption(r["figE15_bp"][0], "n"), X: rateAxis, Y: threshold, Series: series})

	series = []chart.Series{styled(chart.Series{}, "usual weight", 0, 2), styled(chart.Series{}, "best weight", 1, 2)}
	for k, tuned := range []table.Rows{nil, r["figE15_tuned"]} {
		for _, m := range measured.Cliques(r["figE5_clique"], tuned) {
			addPoint(&series[k], m.Neurons, m.Tolerance.Times(100))
		}
	}
	g.Plot(g.cell(1), chart.Plot{Title: "Clique network", X: logAxis("Neurons"), Y: threshold, Series: series})

	for i, cost := range []string{"neurons", "synapses"} {
		series = []chart.Series{styled(chart.Series{}, "expander", 0, 2), styled(chart.Series{}, "clique", 1, 2)}
		for k, sizes := range [][]table.Rows{r["figE15_expander"].Along("n"), r["figE15_clique"].Along("vertices")} {
			for _, size := range sizes {
				series[k].X, series[k].Y = append(series[k].X, size.Mean(cost)), append(series[k].Y, size.Mean("log2_states"))
			}
		}
		even := measured.Overtakes(r["figE15_expander"], r["figE15_clique"], cost)
		series = append(series, chart.Series{X: []float64{even, even}, Y: []float64{slices.Min(series[0].Y), slices.Max(series[1].Y)}, Color: chart.Grey, Line: chart.Broken, Width: 0.8})
		g.Plot(g.cell(2+i), chart.Plot{X: logAxis("All " + cost), Y: logAxis("log₂ memories (bits)"), Series: series})
	}
	return g.Page
}

package figures

import (
	"slices"

	"example.com/acam/internal/store"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

var figE6 = Figure{
	Name: "figE6", Title: "Extra 6. Rate against noise", Extra: true, draw: drawFigE6,
	Caption: "The rate is log₂ of the number of memories per neuron, and the tolerated noise is the corruption that half of the recalls survive. Points are the ensembles of Extra 7c, cliques on 16 to 256 vertices, and a classic network of 1000 neurons at four loads. The bound holds for long codes.",
	needs:   []need{thresholdByRate, cliqueSizes, of("figE6_hopfield", "hopfield", "load", "corruption")},
}

func drawFigE6(r store.Results) *chart.Page {
	g := newGrid(1)
	families := []family{
		{"expander", 0, measured.Expanders(r["figE7_rate"], "log2_expected", "input_degree", "constraint_ratio")},
		{"clique", 1, measured.Cliques(r["figE5_clique"])},
		{"classic Hopfield", 2, measured.HopfieldsAtLoad(r["figE6_hopfield"])},
	}
	bound := chart.Series{Name: "Shannon bound", Color: chart.Grey, Line: chart.Broken}
	for percent := range 48 {
		bound.X, bound.Y = append(bound.X, float64(percent)), append(bound.Y, measured.ShannonRate(float64(percent)/100))
	}
	for i, counting := range countings {
		var series []chart.Series
		for _, f := range families {
			s := styled(chart.Series{Line: chart.Unjoined}, f.name, f.style, 4)
			for _, m := range f.memories {
				s.X, s.Y = append(s.X, 100*m.Tolerance.Value), append(s.Y, m.Bits/counting.size(m))
			}
			series = append(series, s)
		}
		g.Plot(g.cell(i), chart.Plot{
			Title: counting.title, Series: slices.Concat([]chart.Series{bound}, series),
			X: chart.Axis{Label: "Tolerated noise (% of inputs)", Max: 50}, Y: chart.Axis{Label: "Rate (bits per " + counting.unit + ")", Log: true, Min: 5e-4, Max: 1},
		})
	}
	return g.Page
}

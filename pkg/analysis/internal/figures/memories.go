package figures

import (
	"slices"

	"example.com/acam/internal/store"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

// family is one kind of memory at several sizes or loads.
type family struct {
	name     string
	style    int
	memories []measured.Memory
}

// countings are the two ways to count a memory's neurons.
var countings = []struct {
	title, unit string
	size        func(measured.Memory) float64
}{
	{"Counting input neurons", "input neuron", func(m measured.Memory) float64 { return m.Inputs }},
	{"Counting all neurons", "neuron", func(m measured.Memory) float64 { return m.Neurons }},
}

func figureCapacities(r store.Results) *chart.Page {
	g, expanders := newGrid(2), r["figE5_expander"]
	families := []family{
		{"expander, parity", 0, measured.Expanders(expanders.Where("constraints", "parity"), "log2_states", "n")},
		{"expander, learned", 3, measured.Expanders(expanders.Where("constraints", "learned"), "log2_states", "n")},
		{"clique", 1, measured.Cliques(r["figE5_clique"])},
		{"classic Hopfield", 2, measured.HopfieldsAtCapacity(r["figE5_hopfield"])},
	}
	for i, counting := range countings {
		plot := chart.Plot{Title: counting.title, X: logAxis("Size (" + counting.unit + "s)"), Y: logAxis("log₂ memories (bits)")}
		for _, f := range families {
			s := styled(chart.Series{}, f.name, f.style, 4)
			for _, m := range f.memories {
				s.X, s.Y = append(s.X, counting.size(m)), append(s.Y, m.Bits)
			}
			plot.Series = append(plot.Series, s)
		}
		g.Plot(g.cell(i), plot)
	}
	g.Plot(g.cell(2), chart.Plot{
		Title: "Classic Hopfield network", X: axisOf("load"), Y: measureAxis(measured.Named("retrieved")),
		Series: curves(r["figE5_hopfield"], "retrieved", "load", "n"),
	})
	cliques := recallPlot("Clique network", curves(r["figE5_clique"], "recovered", "corruption", "vertices"))
	cliques.X.Max = 50
	g.Plot(g.cell(3), cliques)
	return g.Page
}

func figureRates(r store.Results) *chart.Page {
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

package figures

import (
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

var figE5 = Figure{
	Name: "figE5", Title: "Extra 5. Capacity of three memories", Extra: true, draw: drawFigE5,
	Caption: "(a, b) Memories against size. Only the expander networks have hidden neurons; the learned one shows its expectation. (c) The classic network's capacity is the load at which half of its patterns survive. (d) Recall in the clique network with its usual weight; Extra 15 tunes it.",
	needs:   []need{needResult("figE5_expander", "capacity", "constraints", "n"), cliqueSizes, needResult("figE5_hopfield", "hopfield", "n", "load")},
}

var cliqueSizes = needResult("figE5_clique", "clique", "vertices", "corruption")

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

func drawFigE5(r table.Results) *chart.Page {
	g, expanders := newGrid(2), r["figE5_expander"]
	families := []family{
		{"expander, parity", 0, measured.Expanders(expanders.Where("constraints", "parity"), "log2_states", "n")},
		{"expander, learned", 3, measured.Expanders(expanders.Where("constraints", "learned"), "log2_states", "n")},
		{"clique", 1, measured.Cliques(r["figE5_clique"], nil)},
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

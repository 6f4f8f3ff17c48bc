package figures

import (
	"math"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

var figE6 = Figure{
	Name: "figE6", Title: "Extra 6. Rate against noise", Extra: true, draw: drawFigE6,
	Caption: "The rate is log₂ of the number of memories per neuron, and the tolerated noise is the corruption that half of the recalls survive, with 95% intervals. Expanders are those of Extra 7c; those of degree 3 often fail well below it (Extra 12). Cliques have their best weight, and are marked with their vertices. The classic network has 1000 neurons, and is marked with its load. The bound holds for long codes.",
	needs:   []need{thresholdByRate, cliqueSizes, needResult("figE6_hopfield", "hopfield", "load", "corruption"), tunedCliques.added()},
}

func drawFigE6(r table.Results) *chart.Page {
	g := grid{chart.NewPage(gridRow + 60)}
	var families []family
	for i, rows := range r["figE7_rate"].Along("input_degree") {
		families = append(families, family{"expander, " + caption(rows[0], "input_degree"), []int{5, 3, 0}[i%3], measured.Expanders(rows, "log2_expected", "constraint_ratio")})
	}
	families = append(families, family{"clique", 1, measured.Cliques(r["figE5_clique"], r["figE15_tuned"])}, family{"classic Hopfield", 2, measured.HopfieldsAtLoad(r["figE6_hopfield"])})
	for i, counting := range countings {
		series := []chart.Series{shannonBound()}
		for _, f := range families {
			s := styled(chart.Series{Width: 0.5}, f.name, f.style, 6)
			for _, m := range f.memories {
				e := m.Tolerance.Times(100)
				s.X, s.Left, s.Right, s.Y = append(s.X, e.Value), append(s.Left, e.Low), append(s.Right, e.High), append(s.Y, m.Bits/counting.size(m))
			}
			series = append(series, s)
		}
		box := g.cell(i)
		box.H += 60
		frame := g.Plot(box, chart.Plot{
			Title: counting.title, Series: series, NoLegend: i > 0,
			X: chart.Axis{Label: "Tolerated noise (% of inputs)", Max: 52}, Y: chart.Axis{Label: "Rate (bits per " + counting.unit + ")", Log: true, Min: 1e-4, Max: 1},
		})
		for k, f := range families {
			for j, m := range f.memories {
				if s := series[k+1]; m.Name != "" && !math.IsNaN(s.X[j]+s.Y[j]) {
					g.Text(frame.At(s.X[j], s.Y[j]).Add(0, []float64{7, -6}[f.style%2]), chart.Centred.Sized(6).In(s.Color), m.Name)
				}
			}
		}
	}
	return g.Page
}

func shannonBound() chart.Series {
	bound := chart.Series{Name: "Shannon bound", Color: chart.Grey, Line: chart.Broken}
	for percent := range 48 {
		bound.X, bound.Y = append(bound.X, float64(percent)), append(bound.Y, measured.ShannonRate(float64(percent)/100))
	}
	return bound
}

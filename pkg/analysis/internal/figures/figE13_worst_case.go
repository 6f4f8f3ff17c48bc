package figures

import (
	"fmt"
	"slices"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
)

var figE13 = Figure{
	Name: "figE13", Title: "Extra 13. The worst case", Extra: true, draw: drawFigE13,
	Caption: "Exhaustive searches, with 95% intervals. (a) Graphs in which some cue of up to 4 errors sticks. (b) The smallest such cue in the paper's ensemble, among the graphs that have one of up to 7. (c) The smallest in one network: each wrong input has more satisfied nodes than unsatisfied ones, so none flips. (d) Subsets that expand less than the paper's proof needs, in its ensemble.",
	needs: []need{
		needResult("figE13_stuck", "worstcase", "label", "girth", "n"),
		needResult("figE13_smallest", "worstcase", "girth", "n"),
		needResult("figE13_cue", "stuckcue"),
		needResult("figE13_subsets", "worstcase", "max_subset", "girth", "n"),
	},
}

func drawFigE13(r table.Results) *chart.Page {
	g, size := newGrid(2), logAxis(axisOf("n").Label)
	g.Plot(g.cell(0), chart.Plot{X: size, Y: chart.Axis{Label: "Fraction of graphs", Max: 1}, Title: "A cue of up to " + value(r["figE13_stuck"][0], "max_errors") + " errors sticks", Series: byGirth(r["figE13_stuck"], "sticks", "label")})
	g.Plot(g.cell(1), chart.Plot{X: size, Y: chart.Axis{Label: "Smallest cue that sticks (errors)", Whole: true}, Series: curves(r["figE13_smallest"], "smallest_stuck", "n", "girth")})
	drawStuckCue(g.Page, g.cell(2), r["figE13_cue"].Where("instance", "0"))
	g.Plot(g.cell(3), chart.Plot{Title: "At most 0.75 neighbours per edge", X: size, Y: logAxis("Subsets per graph"), Series: byGirth(r["figE13_subsets"], "poor_subsets", "max_subset")})
	return g.Page
}

// drawStuckCue puts the wrong inputs between their satisfied nodes, above, and the others.
func drawStuckCue(p *chart.Page, b chart.Box, edges table.Rows) {
	p.Text(chart.At(b.X+b.W/2, b.Y-6), chart.Centred, caption(edges[0], "n"))
	if edges[0].Int("input") < 0 {
		p.Text(chart.At(b.X+b.W/2, b.Y+b.H/2), note, "No cue sticks")
		return
	}
	inputs := slices.Compact(edges.Floats("input"))
	places := row(b.X-10, b.Y+b.H/2+6, b.W+10, len(inputs))
	for parity, y := range []float64{b.Y + 12, b.Y + b.H} {
		nodes := edges.Filter(func(edge table.Row) bool { return edge.Int("node_errors")%2 == parity }).GroupBy("node")
		for k, at := range row(b.X-10, y, b.W+10, len(nodes)) {
			for _, input := range nodes[k].Floats("input") {
				p.Line(chart.Solid(chart.Grey, 0.7), at, places[slices.Index(inputs, input)])
			}
			drawVerdict(p, at, parity == 0)
		}
	}
	for k, at := range places {
		p.Circle(at, 5, chart.Vermilion, outline)
		p.Text(at.Add(8, 0), chart.Left.Sized(7), fmt.Sprint("input ", inputs[k]))
	}
	p.Text(chart.At(b.X+b.W/2, b.Y+b.H+18), note, "The nodes' other inputs are right, and not shown.")
}

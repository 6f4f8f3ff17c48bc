package figures

import (
	"fmt"
	"math"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

var fig5 = Figure{
	Name: "fig5", Title: "Figure 5. Self-organisation", draw: drawFig5,
	Caption: "(a) The first steps of a node that learns on neurons. The arrow is the random excitation; solid weights are +1 and dashed ones −1. (b) Stable states after learning. The paper's sizes can only be calculated (left). Small networks can be counted, with the paper's degrees (middle) and with lower ones (right). The nodes learn from shared patterns, or each from its own. (c) Recall. Bars are 95% intervals.",
	needs: []need{
		needResult("fig5a", "learning").with("a degree up to 6, and a winner at each step", drawableNode),
		needResult("fig5b", "capacity", "n"),
		needResult("fig5c", "recall", "n", "corruption"),
		needResult("fig5b_separate", "capacity", "n").added(),
		needResult("fig5b_growth", "capacity", "n", "learning").added(),
		needResult("fig5c_new", "recall", "n", "memory", "corruption").added(),
	},
}

func drawFig5(r table.Results) *chart.Page {
	g := newGrid(3)
	g.Letter("a", 3, 10)
	steps := r["fig5a"].Along("step")
	for k := range min(len(steps), 5) + 1 {
		drawLearningStep(g.Page, chart.Rect(12+166*float64(k%3), 34+80*float64(k/3), 150, 40), r["fig5a"], k)
	}
	drawLearnedCapacity(g, r)
	g.Letter("c", 3, 2*gridRow+10)
	series := []chart.Series{styled(curve(r["fig5c"], "recovered", "corruption"), "shared: the first pattern presented", 0, 3)}
	if planted := r["fig5c_new"].Where("learning", "separate"); planted != nil {
		series = append(series, styled(curve(planted, "recovered", "corruption"), "separate: a state never presented", 2, 3))
	}
	wide := g.area(4)
	wide.W += g.Width / 2
	g.Plot(wide, recallPlot(caption(r["fig5c"].First(), "n"), series))
	return g.Page
}

func drawLearnedCapacity(g grid, r table.Results) {
	g.Letter("b", 3, gridRow+10)
	box := func(k int) chart.Box { return chart.Rect(46+166*float64(k), gridRow+20, 120, gridRow-54) }
	degrees := func(rows table.Rows) string { return ": " + caption(rows.First(), "input_degree", "node_degree") }
	expected := curve(r["fig5b"], "log2_expected", "n")
	expected.Name, expected.Color, expected.Line, expected.Low = "Eq. 2", chart.Grey, chart.Broken, nil
	g.Plot(box(0), chart.Plot{Title: "Calculated" + degrees(r["fig5b"]), X: axisOf("n"), Y: chart.Axis{Label: "Stable states (log₂)"}, Series: []chart.Series{expected}})
	growth := r["fig5b_growth"]
	for k, pair := range [][2]table.Rows{{r["fig5b"].Where("exact", "1"), r["fig5b_separate"]}, {growth.Where("learning", "shared"), growth.Where("learning", "separate")}} {
		if pair[0] != nil {
			g.Plot(box(k+1), chart.Plot{Title: "Counted" + degrees(pair[0]), X: axisOf("n"), Y: logAxis("Stable states"), Series: learnedCounts(pair[0], pair[1])})
		}
	}
}

// learnedCounts returns mean counts beside Eq. 2, which is a mean too.
func learnedCounts(shared, separate table.Rows) []chart.Series {
	power := func(rows table.Rows, column string) (s chart.Series) {
		for _, size := range rows.Along("n") {
			addPoint(&s, size[0].Float("n"), measured.MeanOf(size, func(row table.Row) float64 { return math.Exp2(row.Float(column)) }))
		}
		return s
	}
	series := []chart.Series{power(shared, "log2_expected")}
	series[0].Name, series[0].Color, series[0].Line, series[0].Low = "Eq. 2", chart.Grey, chart.Broken, nil
	if shared.Table().Has("new_states") {
		series = append(series, styled(curve(shared, "presented_states", "n"), "shared: presented", 0, 3), styled(curve(shared, "new_states", "n"), "shared: new", 1, 3))
	} else {
		series = append(series, styled(power(shared, "log2_states"), "shared", 0, 3))
	}
	if separate != nil {
		series = append(series, styled(curve(separate, "new_states", "n"), "separate", 2, 3))
	}
	return series
}

func drawableNode(rows table.Rows) bool {
	degree := rows[0].Int("degree")
	return degree >= 2 && degree <= 6 && canIndex(rows, "winner", 1<<(degree-1))
}

// drawLearningStep draws the node after a number of presentations.
func drawLearningStep(p *chart.Page, b chart.Box, rows table.Rows, step int) {
	degree, history := rows.First().Int("degree"), upTo(rows, "step", float64(step))
	hidden, inputs := row(b.X, b.Y, b.W, 1<<(degree-1)), row(b.X+25, b.Y+b.H, b.W-50, degree)
	now := history.Last()
	for _, neuron := range hidden {
		for _, input := range inputs {
			p.Line(chart.Solid(chart.Pale(chart.Grey), 0.3), neuron, input)
		}
	}
	for _, past := range history.GroupBy("winner") {
		width, fade := 0.6, 0.55
		if past[0].Int("winner") == now.Int("winner") {
			width, fade = 1.2, 0
		}
		drawWeights(p, hidden[past[0].Int("winner")], inputs, past[0].Int("preferred"), weightStyle{width: width, fade: fade})
	}
	for neuron, at := range hidden {
		drawNeuron(p, at, 4.2, step > 0 && neuron == now.Int("winner"))
		if step > 0 && neuron == now.Int("excited") {
			p.Arrow(chart.Solid(chart.Green, 1.1), at.Add(0, -15), at.Add(0, -5))
		}
	}
	for k, at := range inputs {
		drawNeuron(p, at, 4.2, hasBit(now.Int("fragment"), k))
	}
	text := fmt.Sprintf("step %d: too near a learned pattern", step)
	if step == 0 {
		text = "before learning"
	} else if now.Int("excited") == now.Int("winner") {
		text = fmt.Sprintf("step %d: the excited neuron learns", step)
	}
	p.Text(chart.At(b.X+b.W/2, b.Y+b.H+13), note, text)
}

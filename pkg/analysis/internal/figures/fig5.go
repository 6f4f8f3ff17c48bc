package figures

import (
	"fmt"

	"example.com/acam/internal/store"
	"example.com/acam/pkg/analysis/internal/chart"
)

var fig5 = Figure{
	Name: "fig5", Title: "Figure 5. Self-organisation", draw: drawFig5,
	Caption: "(a) The first steps of a node that learns on neurons. The arrow is the random excitation; solid weights are +1 and dashed ones −1. (b) Stable states after learning. Small networks exceed the expectation, because the first patterns presented stay stable. (c) Recall of the first pattern, with 95% intervals.",
	needs: []need{
		of("fig5a", "learning").with("a degree up to 6, and a winner at each step", drawableNode),
		of("fig5b", "capacity", "n"),
		of("fig5c", "recall", "n", "corruption"),
	},
}

func drawFig5(r store.Results) *chart.Page {
	g := newGrid(2)
	g.Letter("a", 3, 10)
	steps := r["fig5a"].Along("step")
	for k := range min(len(steps), 5) + 1 {
		drawLearningStep(g.Page, chart.Rect(12+166*float64(k%3), 34+80*float64(k/3), 150, 40), r["fig5a"], k)
	}
	lower := func(letter string, column int) chart.Box {
		g.Letter(letter, 3+g.Width/2*float64(column), gridRow+10)
		return g.area(2 + column)
	}
	drawCapacity(g.Page, lower("b", 0), r["fig5b"], 60, func(rows store.Rows) []chart.Series {
		expected := styled(curve(rows, "log2_expected", "n"), "expectation (Eq. 2)", 0, 1)
		return []chart.Series{expected, counted("exact counts", rows)}
	})
	g.Plot(lower("c", 1), recallPlot("", curves(r["fig5c"], "recovered", "corruption", "n")))
	return g.Page
}

func drawableNode(rows store.Rows) bool {
	degree := rows[0].Int("degree")
	return degree >= 2 && degree <= 6 && below(rows, "winner", 1<<(degree-1))
}

// drawLearningStep draws the node after a number of presentations.
func drawLearningStep(p *chart.Page, b chart.Box, rows store.Rows, step int) {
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
		drawWeights(p, hidden[past[0].Int("winner")], inputs, past[0].Int("preferred"), width, fade)
	}
	for neuron, at := range hidden {
		drawNeuron(p, at, 4.2, step > 0 && neuron == now.Int("winner"))
		if step > 0 && neuron == now.Int("excited") {
			p.Arrow(chart.Solid(chart.Green, 1.1), at.Add(0, -15), at.Add(0, -5))
		}
	}
	for k, at := range inputs {
		drawNeuron(p, at, 4.2, bit(now.Int("fragment"), k))
	}
	text := fmt.Sprintf("step %d: too near a learned pattern", step)
	if step == 0 {
		text = "before learning"
	} else if now.Int("excited") == now.Int("winner") {
		text = fmt.Sprintf("step %d: the excited neuron learns", step)
	}
	p.Text(chart.At(b.X+b.W/2, b.Y+b.H+13), note, text)
}

package figures

import (
	"fmt"
	"slices"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
)

var fig4 = Figure{
	Name: "fig4", Title: "Figure 4. The architecture", draw: drawFig4,
	Caption: "(a) The same four inputs in two graphs. (b) A constraint node has a neuron for each permitted configuration; white is on. (c) Simulated activity of that node: one steady winner, or a drift among the nearest neurons. (d) Left, a simulated flip. Right, a second error that satisfies the nodes which had noticed the first.",
	needs: []need{
		needResult("fig4a", "wiring", "expansion").with("whole graphs", wholeGraphs("expansion")),
		needResult("fig4bc", "node", "fragment"),
		needResult("fig4d", "flip", "example").with("whole graphs", wholeGraphs("example", "stage")),
	},
}

func drawFig4(r table.Results) *chart.Page {
	p := chart.NewPage(462)
	p.Letter("a", 3, 10)
	for k, edges := range r["fig4a"].GroupBy("expansion") {
		drawExpansion(p, chart.Rect(18, 28+84*float64(k), 220, 42), edges)
	}
	fragments := r["fig4bc"].GroupBy("fragment")
	p.Letter("b", 258, 10)
	drawNode(p, chart.Rect(276, 24, 222, 140), fragments[0])
	p.Letter("c", 3, 186)
	for k, rows := range fragments {
		drawResponse(p, chart.Rect(58+250*float64(k), 208, 186, 72), rows)
	}
	p.Letter("d", 3, 322)
	drawFlips(p, 334, r["fig4d"])
	return p
}

// wholeGraphs demands that each group of edges numbers its inputs and nodes from 0.
func wholeGraphs(by ...string) func(table.Rows) bool {
	return func(rows table.Rows) bool {
		return !slices.ContainsFunc(rows.GroupBy(by...), func(edges table.Rows) bool {
			return !canIndex(edges, "input", len(edges.GroupBy("input"))) || !canIndex(edges, "node", len(edges.GroupBy("node")))
		})
	}
}

func drawExpansion(p *chart.Page, b chart.Box, edges table.Rows) {
	inputs, nodes := layers(b, edges)
	subset := edges.Where("in_subset", "1")
	for _, edge := range edges.Where("in_subset", "0") {
		p.Line(chart.Solid(chart.Silver, 0.6), inputs[edge.Int("input")], nodes[edge.Int("node")])
	}
	for _, edge := range subset {
		p.Line(chart.Solid(chart.Blue, 0.9), inputs[edge.Int("input")], nodes[edge.Int("node")])
	}
	for _, at := range nodes {
		p.Square(at, 9, chart.White, outline)
	}
	for _, edge := range subset {
		p.Square(nodes[edge.Int("node")], 9, chart.Blue, outline)
	}
	for _, at := range inputs {
		drawNeuron(p, at, 4.5, true)
	}
	last := inputs[max(0, len(subset.GroupBy("input"))-1)]
	p.Rectangle(chart.Rect(inputs[0].X-9, last.Y-8, last.X-inputs[0].X+18, 16), nil, chart.Dashed(chart.Blue, 0.8))
	p.Text(chart.At(b.X+b.W/2, b.Y-14), chart.Centred,
		fmt.Sprintf("%s expansion: %d edges reach %d nodes", edges[0].Text("expansion"), len(subset), len(subset.GroupBy("node"))))
}

// drawNode draws the neurons of a node at the first moment of a run.
func drawNode(p *chart.Page, b chart.Box, rows table.Rows) {
	neurons := rows.Where("sweep", "0")
	hidden, inputs := row(b.X, b.Y+52, b.W, len(neurons)), row(b.X+50, b.Y+b.H-12, b.W-70, 4)
	hub := chart.At(b.X+b.W/2, b.Y+6)
	p.Rectangle(chart.Rect(b.X-3, b.Y-6, b.W+6, 68), nil, chart.Solid(chart.Grey, 0.6))
	for i, neuron := range neurons {
		drawWeights(p, hidden[i], inputs, neuron.Int("configuration"), weightStyle{width: 0.5 + 0.8*neuron.Float("active"), fade: 0.65 * (1 - neuron.Float("active"))})
		p.Line(chart.Solid(chart.Grey, 0.5), hub, hidden[i].Add(0, -17))
		p.Text(hidden[i].Add(0, -11), note.Sized(6), spellSigns(neuron.Int("configuration"), 4, "−", "+"))
	}
	for i, neuron := range neurons {
		drawNeuron(p, hidden[i], 5.5, neuron.Int("active") == 1)
	}
	for k, at := range inputs {
		drawNeuron(p, at, 5.5, hasBit(rows[0].Int("fragment"), k))
	}
	p.Circle(hub, 6, chart.Pale(chart.Grey), outline)
	p.Text(hub, chart.Centred, "−")
	p.Text(hub.Add(22, -3), chart.Left.Sized(7), "mutual inhibition")
	p.Text(chart.At(b.X+2, b.Y+3), chart.Left.Sized(7), "constraint node")
	p.Text(inputs[1].Add((inputs[2].X-inputs[1].X)/2, 13), note, "input neurons")
	p.Legend(chart.Rect(b.X-4, b.Y+b.H-22, 70, 0), weightLegend)
}

// drawResponse draws which neurons are active at each sweep.
func drawResponse(p *chart.Page, b chart.Box, rows table.Rows) {
	sweeps, fragment := rows.Along("sweep"), rows[0].Int("fragment")
	width, height := b.W/float64(len(sweeps)), b.H/float64(len(sweeps[0]))
	for t, neurons := range sweeps {
		for i, neuron := range neurons {
			cell := chart.Rect(b.X+width*float64(t), b.Y+height*float64(i), width, height)
			p.Rectangle(cell, activityColour(neuron.Int("active") == 1), chart.Solid(chart.Grey, 0.4))
			if t == 0 {
				p.Text(chart.At(b.X-4, cell.Y+height/2), chart.Right.Sized(6), spellSigns(neuron.Int("configuration"), 4, "−", "+"))
			}
		}
		if t%5 == 0 {
			p.Text(chart.At(b.X+width*(float64(t)+0.5), b.Y+b.H+7), note, neurons[0].Text("sweep"))
		}
	}
	p.Text(chart.At(b.X+b.W/2, b.Y+b.H+19), chart.Centred.Sized(8), "Time (sweeps)")
	p.Text(chart.At(b.X-35, b.Y+b.H/2), chart.Style{Size: 8, Align: 0.5, Upright: true}, "Neuron's weights")
	for k, at := range row(b.X+26, b.Y-12, 40, 4) {
		drawNeuron(p, at, 4, hasBit(fragment, k))
	}
	satisfied := slices.Contains(rows.Floats("configuration"), float64(fragment))
	drawVerdict(p, chart.At(b.X+80, b.Y-12), satisfied)
	p.Text(chart.At(b.X, b.Y-12), chart.Left, "inputs")
	p.Text(chart.At(b.X+89, b.Y-12), chart.Left, map[bool]string{true: "satisfied", false: "unsatisfied"}[satisfied]+", energy "+chart.Number(rows.Mean("energy")))
}

func drawFlips(p *chart.Page, top float64, rows table.Rows) {
	descent := rows.Where("example", "descent").Along("stage")
	for k, edges := range descent {
		b := chart.Rect(14+134*float64(k), top+22, 112, 58)
		inputs := drawStage(p, b, edges)
		p.Text(chart.At(b.X+b.W/2, b.Y+b.H+33), note, []string{"before", "after"}[min(k, 1)]+": energy "+chart.Number(edges[0].Float("energy")))
		for input, at := range inputs {
			if k == 0 && hasBit(edges[0].Int("state")^descent[len(descent)-1][0].Int("state"), input) {
				p.Arrow(chart.Solid(chart.Vermilion, 1.2), at.Add(0, 22), at.Add(0, 7))
			}
		}
	}
	p.Arrow(arrowPen, chart.At(129, top+50), chart.At(146, top+50))
	p.Text(chart.At(138, top+2), chart.Centred, "A flip that lowers the energy")
	for k, edges := range rows.Where("example", "overlap").Along("stage") {
		b := chart.Rect(288+75*float64(k), top+22, 60, 58)
		drawStage(p, b, edges)
		p.Text(chart.At(b.X+b.W/2, b.Y+b.H+33), note, []string{"no error", "one error", "two errors"}[min(k, 2)])
	}
	p.Text(chart.At(393, top+2), chart.Centred, "Errors that share nodes hide each other")
}

func drawStage(p *chart.Page, b chart.Box, edges table.Rows) []chart.Point {
	inputs, nodes := layers(b, edges)
	for _, edge := range edges {
		p.Line(chart.Solid(chart.Grey, 0.5), inputs[edge.Int("input")], nodes[edge.Int("node")])
	}
	for _, node := range edges.GroupBy("node") {
		drawVerdict(p, nodes[node[0].Int("node")], node[0].Int("satisfied") == 1)
	}
	for input, at := range inputs {
		drawNeuron(p, at, 4.5, hasBit(edges[0].Int("state"), input))
	}
	return inputs
}

// layers places the inputs of some edges along the bottom of a box and their nodes along
// its top, each node near its inputs.
func layers(b chart.Box, edges table.Rows) (inputs, nodes []chart.Point) {
	byNode := edges.GroupBy("node")
	slices.SortStableFunc(byNode, func(a, b table.Rows) int { return int(1000 * (a.Mean("input") - b.Mean("input"))) })
	nodes = make([]chart.Point, len(byNode))
	for i, at := range row(b.X, b.Y, b.W, len(byNode)) {
		nodes[byNode[i][0].Int("node")] = at
	}
	return row(b.X, b.Y+b.H, b.W, len(edges.GroupBy("input"))), nodes
}

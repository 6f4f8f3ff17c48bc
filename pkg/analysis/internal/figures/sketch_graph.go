package figures

import (
	"cmp"
	"slices"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
)

const graphInputRadius = 4.5

// placedGraph holds the places of a small graph's inputs and constraint nodes, by their numbers. The graph comes from
// a result with a row for each edge, and the columns input and node.
type placedGraph struct {
	inputs []chart.Point
	nodes  []chart.Point
}

// hasWholeGraphs returns the demand that each of rows.GroupBy(by...) is a graph that placeGraph can place: one that
// numbers its inputs and its nodes from 0, and leaves out none.
func hasWholeGraphs(by ...string) func(table.Rows) bool {
	return func(rows table.Rows) bool {
		for _, edges := range rows.GroupBy(by...) {
			for _, column := range []string{"input", "node"} {
				if !canIndex(edges, column, countDistinct(edges, column)) {
					return false
				}
			}
		}
		return true
	}
}

// placeGraph puts the inputs along the bottom of a box, and the nodes along its top, each near its inputs.
func placeGraph(box chart.Box, edges table.Rows) placedGraph {
	edgesOfNodes := edges.GroupBy("node")
	slices.SortStableFunc(edgesOfNodes, func(a, b table.Rows) int {
		return cmp.Compare(a.Mean("input"), b.Mean("input"))
	})
	nodes := make([]chart.Point, len(edgesOfNodes))
	for i, at := range spreadAcross(box.X, box.Y, box.W, len(nodes)) {
		node := edgesOfNodes[i][0].Int("node")
		nodes[node] = at
	}
	inputs := spreadAcross(box.X, box.Y+box.H, box.W, countDistinct(edges, "input"))
	return placedGraph{inputs: inputs, nodes: nodes}
}

func (g placedGraph) drawEdges(page *chart.Page, edges table.Rows, pen chart.Pen) {
	for _, edge := range edges {
		page.Line(pen, g.inputs[edge.Int("input")], g.nodes[edge.Int("node")])
	}
}

// drawState draws the inputs as the column state has them, and a tick or a cross in each node. The memory has every
// input off, so those that are on are marked as wrong.
func (g placedGraph) drawState(page *chart.Page, edges table.Rows) {
	for _, edgesOfNode := range edges.GroupBy("node") {
		edge := edgesOfNode[0]
		drawVerdict(page, g.nodes[edge.Int("node")], edge.Int("satisfied") == 1)
	}
	state := edges[0].Int("state")
	drawNeurons(page, g.inputs, graphInputRadius, state)
	for input, at := range g.inputs {
		if hasBit(state, input) {
			markWrongInput(page, at, graphInputRadius)
		}
	}
}

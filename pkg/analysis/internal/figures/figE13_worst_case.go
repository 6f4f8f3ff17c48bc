package figures

import (
	"fmt"
	"slices"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
)

var figE13 = Figure{
	Name:  "figE13",
	Title: "Extra 13. The worst case",
	Caption: "Exhaustive searches, with 95% intervals. (a) Graphs in which some cue of up to 4 errors sticks. " +
		"(b) The smallest such cue in the paper's ensemble, among the graphs that have one of up to 7. " +
		"(c) The smallest in one network: each wrong input has more satisfied nodes than unsatisfied ones, so none " +
		"flips. (d) Subsets that expand less than the paper's proof needs, in its ensemble.",
	Extra: true,
	needs: []need{
		needResult("figE13_stuck", "worstcase", "label", "girth", "n"),
		needResult("figE13_smallest", "worstcase", "girth", "n"),
		needResult("figE13_cue", "stuckcue"),
		needResult("figE13_subsets", "worstcase", "max_subset", "girth", "n"),
	},
	draw: drawFigE13,
}

func drawFigE13(results table.Results) *chart.Page {
	panels := newPanelGrid(2)
	panels.Plot(panels.startPanel(0), graphsWithStuckCuePlot(results["figE13_stuck"]))
	panels.Plot(panels.startPanel(1), smallestStuckCuePlot(results["figE13_smallest"]))
	drawStuckCue(panels.Page, panels.startPanel(2), results["figE13_cue"].Where(table.InstanceColumn, "0"))
	panels.Plot(panels.startPanel(3), poorlyExpandingSubsetsPlot(results["figE13_subsets"]))
	return panels.Page
}

// graphsWithStuckCuePlot shows the share of graphs in which some small cue sticks: the network cannot correct it.
func graphsWithStuckCuePlot(rows table.Rows) chart.Plot {
	return chart.Plot{
		Title:  "A cue of up to " + valueText(rows[0], "max_errors") + " errors sticks",
		X:      logSizeAxis(),
		Y:      chart.Axis{Label: "Fraction of graphs", Max: 1},
		Series: sizeCurvesByGirth(rows, "sticks", "label"),
	}
}

// smallestStuckCuePlot shows the fewest errors that can stick against size, for each girth.
func smallestStuckCuePlot(rows table.Rows) chart.Plot {
	return chart.Plot{
		X:      logSizeAxis(),
		Y:      chart.Axis{Label: "Smallest cue found (errors)", Whole: true},
		Series: measureCurves(rows, "smallest_stuck", "n", "girth"),
	}
}

// poorlyExpandingSubsetsPlot shows how many small sets of inputs have too few neighbours for the paper's proof.
func poorlyExpandingSubsetsPlot(rows table.Rows) chart.Plot {
	return chart.Plot{
		Title:  "At most 0.75 neighbours per edge",
		X:      logSizeAxis(),
		Y:      logAxis("Subsets per graph"),
		Series: sizeCurvesByGirth(rows, "poor_subsets", "max_subset"),
	}
}

// drawStuckCue sketches a cue that sticks, from a row for each edge of its wrong inputs. These lie between their
// satisfied nodes, above, and their unsatisfied ones, below.
func drawStuckCue(page *chart.Page, area chart.Box, edges table.Rows) {
	const (
		titleGap    = 6
		noteGap     = 18
		nodesTop    = 12 // below the top of the area
		inputRadius = 5
		nameOffset  = 8
	)
	page.Text(above(area, titleGap), chart.Centred, settingsText(edges[0], "n"))
	noCueSticks := edges[0].Int("input") < 0
	if noCueSticks {
		page.Text(centreOf(area), centredNote, "No cue sticks")
		return
	}

	inputs := slices.Compact(edges.Floats("input"))
	inputsY := centreOf(area).Y + nodesTop/2 // half way between the two layers of nodes
	inputPlaces := stuckCueLayer(area, inputsY, len(inputs))
	drawNodes := func(nodeEdges table.Rows, y float64) {
		nodes := nodeEdges.GroupBy("node")
		for k, at := range stuckCueLayer(area, y, len(nodes)) {
			for _, input := range nodes[k].Floats("input") {
				page.Line(chart.Solid(chart.Grey, 0.7), at, inputPlaces[slices.Index(inputs, input)])
			}
			drawVerdict(page, at, leadsToSatisfiedNode(nodes[k][0]))
		}
	}
	drawNodes(edges.Filter(leadsToSatisfiedNode), area.Y+nodesTop)
	drawNodes(edges.Filter(leadsToUnsatisfiedNode), area.Y+area.H)

	for k, at := range inputPlaces {
		page.Circle(at, inputRadius, chart.Vermilion, outlinePen)
		page.Text(at.Add(nameOffset, 0), leftNote, fmt.Sprint("input ", inputs[k]))
	}
	page.Text(beneath(area, noteGap), centredNote, "The nodes' other inputs are right, and not shown.")
}

// stuckCueLayer returns the places of a layer of the sketch. With no axis beside it, it may reach into the left margin.
func stuckCueLayer(area chart.Box, y float64, count int) []chart.Point {
	const overhang = 10
	return spreadAcross(area.X-overhang, y, area.W+overhang, count)
}

// leadsToSatisfiedNode reports whether an edge's node has an even number of wrong inputs, which keeps its parity.
func leadsToSatisfiedNode(edge table.Row) bool {
	return edge.Int("node_errors")%2 == 0
}

func leadsToUnsatisfiedNode(edge table.Row) bool {
	return edge.Int("node_errors")%2 == 1
}

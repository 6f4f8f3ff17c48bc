package figures

import (
	"image/color"
	"slices"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
)

var figE13 = Figure{
	Name:  "figE13",
	Title: "Extra 13. The worst case",
	Caption: "Exhaustive searches for the smallest cues that a network cannot correct. A cue sticks if the network " +
		"stays at rest although some inputs are wrong. Solid lines are random graphs. Darker, dashed lines are graphs " +
		"without short cycles (girth 6), in which no two inputs share more than one constraint node. An input's " +
		"degree is its number of nodes. (a) The fraction of graphs in which some small cue sticks. Points are shifted " +
		"sideways to stay apart. (b) The mean size of the smallest cue that sticks in the paper's network, among the " +
		"graphs in which the search found one. (c) The smallest such cue in one network. A node with two wrong inputs " +
		"is satisfied. Each wrong input has more satisfied nodes than unsatisfied ones, so none flips. The nodes' " +
		"other inputs are right, and are not drawn. (d) Connected sets of inputs in the paper's network that reach " +
		"too few nodes for the paper's proof: at most three nodes for every four of their edges. Without short cycles " +
		"such a set needs at least four inputs, so there is no dashed curve for three. The search for sets of four is " +
		"slow, so those curves end at smaller sizes. Bars are 95% intervals.",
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
	const legendLines = 3
	panels := panelGrid{Page: chart.NewPage(2*gridRowHeight + (legendLines+1)*legendLineHeight)}
	panels.Plot(panels.startPanel(0), graphsWithStuckCuePlot(results["figE13_stuck"]))
	panels.Plot(panels.startPanel(1), dodged(smallestStuckCuePlot(results["figE13_smallest"])))
	drawStuckCue(panels.Page, panels.startPanel(2), results["figE13_cue"].Where(table.InstanceColumn, "0"))
	subsets := poorlyExpandingSubsetsPlot(results["figE13_subsets"])
	subsetsArea := panels.startPanel(3)
	panels.Plot(subsetsArea, withoutLegend(subsets))
	drawLegendUnder(panels.Page, subsetsArea, subsets.Series, legendLines)
	return panels.Page
}

// graphsWithStuckCuePlot shows the share of graphs in which some small cue sticks: the network cannot correct it.
func graphsWithStuckCuePlot(rows table.Rows) chart.Plot {
	var series []chart.Series
	for _, ensemble := range rows.GroupBy("label") {
		style := styledByInputDegree(chart.Series{Name: ensembleLabel(ensemble[0])}, ensemble[0])
		curves := sizeCurvesByGirth(ensemble, "sticks", style)
		for i := range curves {
			curves[i].Name = ""
		}
		curves[0].Name = style.Name // the legend explains the two kinds of line once for all ensembles
		series = append(series, curves...)
	}
	const margin = 1.25 // a factor of the size, which keeps shifted points off the vertical axis
	sizeAxis := logSizeAxis()
	sizeAxis.Fit(rows.Floats("n"))
	sizeAxis.Min /= margin
	sizeAxis.Max *= margin
	plot := chart.Plot{
		Title:  "Some cue of up to " + valueText(rows[0], "max_errors") + " wrong inputs sticks",
		X:      sizeAxis,
		Y:      chart.Axis{Label: "Fraction of graphs", Max: 1},
		Series: append(series, girthLegendEntries()...),
	}
	// There is room side by side for the curves of two ensembles.
	for neighbours := range slices.Chunk(plot.Series, 2*len(graphKinds)) {
		dodgeWithin(plot, neighbours)
	}
	return plot
}

// smallestStuckCuePlot shows the fewest wrong inputs that can stick against size, for each girth.
func smallestStuckCuePlot(rows table.Rows) chart.Plot {
	style := styledByInputDegree(chart.Series{}, rows.First())
	return chart.Plot{
		Title:  "Smallest cue that sticks, searched up to " + valueText(rows[0], "max_errors"),
		X:      logSizeAxis(),
		Y:      chart.Axis{Label: "Wrong inputs", Whole: true},
		Series: sizeCurvesByGirth(rows, "smallest_stuck", style),
	}
}

// poorlyExpandingSubsetsPlot shows how many small sets of inputs have too few neighbours for the paper's proof.
func poorlyExpandingSubsetsPlot(rows table.Rows) chart.Plot {
	colours := []color.RGBA{chart.Sky, chart.Vermilion} // these stand for no input degree
	var series []chart.Series
	for i, sameSize := range rows.Along("max_subset") {
		name := "up to " + valueText(sameSize[0], "max_subset") + " inputs"
		style := chart.Series{Name: name, Color: colours[i%len(colours)], Marker: chart.Block}
		series = append(series, sizeCurvesByGirth(sameSize, "poor_subsets", style)...)
	}
	return chart.Plot{
		Title:  "Sets of inputs that reach too few nodes",
		X:      logSizeAxis(),
		Y:      logAxis("Sets per graph"),
		Series: series,
	}
}

// drawStuckCue sketches a cue that sticks, from a row for each edge of its wrong inputs. These lie between their
// satisfied nodes, above, and their unsatisfied ones, below.
func drawStuckCue(page *chart.Page, area chart.Box, edges table.Rows) {
	const (
		inputRadius = 4.5
		keyShift    = 8
		keyGap      = 22
		nodesTop    = 12 // below the top of the area
	)
	title := "A cue that sticks, " + settingsText(edges[0], "n")
	page.Text(above(area, sketchTitleRise), sketchTitle, title)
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

	for _, at := range inputPlaces {
		drawBlankNeuron(page, at, inputRadius)
		markWrongInput(page, at, inputRadius)
	}
	drawKeyInRow(page, beneath(area, keyGap).Add(-keyShift, 0), wrongInputKey, satisfiedKey, unsatisfiedKey)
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

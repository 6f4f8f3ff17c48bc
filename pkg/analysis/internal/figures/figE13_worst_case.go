package figures

import (
	"slices"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
)

var figE13 = Figure{
	Name:  "figE13",
	Title: "Extra 13. The worst case",
	Caption: "Exhaustive searches for the smallest cues that a network cannot correct. A cue sticks if the network " +
		"stays at rest although some inputs are wrong. Solid lines are random graphs. Darker, dashed lines are " +
		"graphs without short cycles (girth 6), in which no two inputs share more than one constraint node. An " +
		"input's degree is its number of nodes. (a) The fraction of graphs in which some small cue sticks. Points " +
		"are shifted sideways to stay apart. (b) The mean size of the smallest cue that sticks in the paper's " +
		"network, among the graphs in which the search found one. (c) The smallest such cue in one network. A node " +
		"with two wrong inputs is satisfied. Each wrong input has more satisfied nodes than unsatisfied ones, so " +
		"none flips. The nodes' other inputs are right, and are not drawn. (d) Connected sets of inputs in the " +
		"paper's network that reach too few nodes for the paper's proof: at most three nodes for every four of " +
		"their edges. Bars are 95% intervals.",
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
	panels.Plot(panels.startPanel(1), dodged(smallestStuckCuePlot(results["figE13_smallest"])))
	drawStuckCue(panels.Page, panels.startPanel(2), results["figE13_cue"].Where(table.InstanceColumn, "0"))
	panels.Plot(panels.startPanel(3), poorlyExpandingSubsetsPlot(results["figE13_subsets"]))
	return panels.Page
}

// graphsWithStuckCuePlot shows the share of graphs in which some small cue sticks: the network cannot correct it.
func graphsWithStuckCuePlot(rows table.Rows) chart.Plot {
	var series []chart.Series
	ensembles := rows.GroupBy("label")
	for i, ensemble := range ensembles {
		style := styled(chart.Series{}, ensembleLabel(ensemble[0]), i, len(ensembles))
		series = append(series, sizeCurvesByGirth(ensemble, "sticks", style)...)
	}
	plot := chart.Plot{
		Title:  "Some cue of up to " + valueText(rows[0], "max_errors") + " wrong inputs sticks",
		X:      logSizeAxis(),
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
	style := styled(chart.Series{}, papersNetworkName, 0, 1)
	return chart.Plot{
		Title:  "Smallest cue that sticks, searched up to " + valueText(rows[0], "max_errors"),
		X:      logSizeAxis(),
		Y:      chart.Axis{Label: "Wrong inputs", Whole: true},
		Series: append(sizeCurvesByGirth(rows, "smallest_stuck", style), girthLegendEntries()...),
	}
}

// poorlyExpandingSubsetsPlot shows how many small sets of inputs have too few neighbours for the paper's proof.
func poorlyExpandingSubsetsPlot(rows table.Rows) chart.Plot {
	const takenHues = 3 // the first panel has given these a meaning
	var series []chart.Series
	sizes := rows.Along("max_subset")
	for i, sameSize := range sizes {
		name := "up to " + valueText(sameSize[0], "max_subset") + " inputs"
		style := styled(chart.Series{}, name, takenHues+i, takenHues+len(sizes))
		series = append(series, sizeCurvesByGirth(sameSize, "poor_subsets", style)...)
	}
	return chart.Plot{
		Title:  "Sets of inputs that reach too few nodes",
		X:      logSizeAxis(),
		Y:      logAxis("Sets per graph"),
		Series: append(series, girthLegendEntries()...),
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

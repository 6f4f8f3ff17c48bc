package figures

import (
	"image/color"
	"math"
	"slices"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

var fig5 = Figure{
	Name:  "fig5",
	Title: "Figure 5. Self-organisation",
	Caption: "A network with random wiring learns its own constraints from random patterns. " +
		"(a) One constraint node learns. At each step its inputs show a pattern, and one of its neurons is excited " +
		"at random. That neuron learns the pattern, unless a neuron that has learned the same or a similar one " +
		"switches on and silences it. " +
		"(b) The mean number of stable states after learning. The nodes learn together, from the same whole " +
		"patterns, or each alone, from patterns of its own; the paper describes both. Theory predicts the states " +
		"that were never shown. A pattern that was shown is stable only if every node has accepted its part of it. " +
		"A larger network has more nodes, so the black points fall as N grows. Only small networks can be counted " +
		"(boxed on the left, and enlarged in the middle). A degree is the number of connections of an input or a " +
		"node. With lower degrees (right), networks of the same sizes have more states, so their growth is easier " +
		"to see. The two ways of learning are set slightly apart at each N. " +
		"(c) The fraction of recalls that end exactly in the stable state, against the share of inputs that start " +
		"wrong. The black curve tests recall of the first pattern that was shown. The pink series of (b) is absent, " +
		"because its states can be found only by a full search, and these networks are too large for that. Bars in " +
		"(b) and (c) are 95% intervals.",
	needs: []need{
		needResult("fig5a", "learning").mustHave("a degree up to 6, and a winner at each step", isDrawableNode),
		needResult("fig5b", "capacity", "n"),
		needResult("fig5c", "recall", "n", "corruption"),
		needResult("fig5b_separate", "capacity", "n").added(),
		needResult("fig5b_growth", "capacity", "n", "learning").added(),
		needResult("fig5c_new", "recall", "n", "memory", "corruption").added(),
	},
	draw: drawFig5,
}

// drawFig5 gives each panel a whole row.
func drawFig5(results table.Results) *chart.Page {
	const (
		capacityTop  = 210
		recallTop    = capacityTop + 212
		recallHeight = 120
	)
	page := chart.NewPage(recallTop + panelTopMargin + recallHeight + panelBottomMargin)

	writePanelLetter(page, "a", 0, 0)
	drawLearningSteps(page, results["fig5a"])

	writePanelLetter(page, "b", 0, capacityTop)
	drawCapacityAfterLearning(page, capacityTop, results)

	writePanelLetter(page, "c", 0, recallTop)
	width := page.Width - panelLeftMargin - panelRightMargin
	recallArea := chart.Rect(panelLeftMargin, recallTop+panelTopMargin, width, recallHeight)
	drawRecallAfterLearning(page, recallArea, results["fig5c"], results["fig5c_new"])
	return page
}

// learnedStates is a kind of stable state in panels (b) and (c). With shared learning, all nodes are shown the same
// patterns, and a stable state is either one of those or new. With separate learning, each node is shown its own.
type learnedStates struct {
	name   string
	color  color.RGBA
	marker chart.Marker
	// shift moves the counts along N, so that those of two kinds do not hide each other.
	shift float64
}

var (
	shownStates = learnedStates{
		name: "patterns that were shown (nodes learn together)", color: chart.Black, marker: chart.Ring,
	}
	newSharedStates = learnedStates{
		name: "states never shown (nodes learn together)", color: chart.Purple, marker: chart.Block, shift: -0.6,
	}
	newSeparateStates = learnedStates{
		name: "states never shown (each node learns alone)", color: chart.Green, marker: chart.Triangle, shift: 0.6,
	}
	// allSharedStates serves the results of an older release, which stored only the total.
	allSharedStates = learnedStates{
		name: "all stable states (nodes learn together)", color: chart.Black, marker: chart.Ring,
	}
)

// style gives a series the name and the look of the kind.
func (kind learnedStates) style(series chart.Series) chart.Series {
	series.Name = kind.name
	series.Color = kind.color
	series.Marker = kind.marker
	return series
}

// styleCounts styles a series of counts against N, and leaves its points unjoined.
func (kind learnedStates) styleCounts(counts chart.Series) chart.Series {
	counts.Line = chart.Unjoined
	for i := range counts.X {
		counts.X[i] += kind.shift
	}
	return kind.style(counts)
}

// drawCapacityAfterLearning draws panel (b): theory and counts at all sizes, then the counted sizes enlarged, and
// then the same for lower degrees. The last two plots share their axes.
func drawCapacityAfterLearning(page *chart.Page, top float64, results table.Results) {
	const (
		columnWidth = 166
		titleRoom   = 30
		keyDrop     = 32
	)
	areaOf := func(column int) chart.Box {
		return chart.Rect(panelLeftMargin+columnWidth*float64(column), top+titleRoom, 120, 120)
	}
	papers := results["fig5b"]
	countable := papers.Where("exact", "1")
	lower := results["fig5b_growth"]
	lowerShared := lower.Where("learning", "shared")

	allSizes := theoryAndLearnedCounts(papers, results["fig5b_separate"])
	enlarged := theoryAndLearnedCounts(countable, results["fig5b_separate"])
	lowerDegrees := theoryAndLearnedCounts(lowerShared, lower.Where("learning", "separate"))

	plot := chart.Plot{X: columnAxis("n"), Y: logAxis("Stable states"), NoLegend: true}
	drawPlot := func(column int, heading string, rows table.Rows, series []chart.Series) chart.Frame {
		writeTitleAndSettings(page, areaOf(column), heading, settingsText(rows.First(), "input_degree", "node_degree"))
		plot.Series = series
		return page.Plot(areaOf(column), plot)
	}
	// The overview leaves room between its axes and the box around the counts.
	chart.FitAxes(&plot.X, &plot.Y, allSizes)
	plot.X.Min = 0
	plot.Y.Min /= 4
	overview := drawPlot(0, "Theory and counts", papers, allSizes)

	plot.X, plot.Y = columnAxis("n"), logAxis("Stable states")
	chart.FitAxes(&plot.X, &plot.Y, slices.Concat(enlarged, lowerDegrees))
	if countable != nil {
		outlineEnlargedRegion(page, overview, plot.X, plot.Y)
		drawPlot(1, "The box, enlarged", countable, enlarged)
	}
	if lowerShared != nil {
		drawPlot(2, "With lower degrees", lowerShared, lowerDegrees)
	}

	drawCentredLegend(page, chart.At(page.Width/2, beneath(areaOf(0), keyDrop).Y), allSizes, 2)
}

// outlineEnlargedRegion draws a box around the part of a plot that the axes of its enlargement span.
func outlineEnlargedRegion(page *chart.Page, frame chart.Frame, x, y chart.Axis) {
	const margin = 2 // at the sides, which would otherwise cut through the markers
	topLeft := frame.At(x.Min, y.Max).Add(-margin, 0)
	bottomRight := frame.At(x.Max, y.Min).Add(margin, 0)
	box := boxBetween(topLeft, bottomRight)
	page.Rectangle(box, nil, chart.Solid(chart.Grey, 0.5))
	page.Text(chart.At(bottomRight.X+8, topLeft.Y+box.H*0.7), leftNote, "small enough to count")
}

// theoryAndLearnedCounts returns Eq. 2, which is a mean, and the mean counts of those networks that were counted.
func theoryAndLearnedCounts(shared, separate table.Rows) []chart.Series {
	series := []chart.Series{styledAsEquation2(meanCountAgainstSize(shared, "log2_expected"))}
	counted := shared.Where("exact", "1")
	switch {
	case counted == nil:
	case counted.Table().Has("new_states"):
		series = append(series,
			shownStates.styleCounts(measureCurve(counted, "presented_states", "n")),
			newSharedStates.styleCounts(measureCurve(counted, "new_states", "n")))
	default:
		series = append(series, allSharedStates.styleCounts(meanCountAgainstSize(counted, "log2_states")))
	}
	if separate != nil {
		series = append(series, newSeparateStates.styleCounts(measureCurve(separate, "new_states", "n")))
	}
	return series
}

// meanCountAgainstSize returns the mean of a count that a column holds as its logarithm to base 2.
func meanCountAgainstSize(rows table.Rows, log2Column string) chart.Series {
	count := func(row table.Row) float64 { return math.Exp2(row.Float(log2Column)) }
	var means chart.Series
	for _, size := range rows.Along("n") {
		addPoint(&means, size[0].Float("n"), measured.MeanOf(size, count))
	}
	return means
}

// drawRecallAfterLearning draws panel (c): the recall of a state that was presented, and of one that never was.
func drawRecallAfterLearning(page *chart.Page, area chart.Box, presented, neverPresented table.Rows) {
	firstShown := shownStates.style(measureCurve(presented, "recovered", "corruption"))
	firstShown.Name = "the first pattern shown (nodes learn together)"
	series := []chart.Series{firstShown}
	separate := neverPresented.Where("learning", "separate")
	if separate != nil {
		series = append(series, newSeparateStates.style(measureCurve(separate, "recovered", "corruption")))
	}
	title := "Recall after learning: " + settingsText(presented.First(), "n", "input_degree", "node_degree")
	page.Plot(area, recallPlot(title, series))
}

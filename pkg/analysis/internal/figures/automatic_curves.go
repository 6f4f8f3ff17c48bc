package figures

import (
	"fmt"
	"image/color"
	"math"
	"slices"
	"strings"

	"example.com/acam/internal/plotblock"
	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
)

const (
	// mostMarkedPoints is the number of points beyond which a curve has no markers, and a band in place of bars.
	mostMarkedPoints = 60
	// mostDistributionSteps is the number of times beyond which a distribution is drawn through a selection of them.
	mostDistributionSteps = 100
	// mostPairedValues is the number of values beyond which the label of an axis gives only the first and the last.
	mostPairedValues = 8
)

// fillCurves gives a sheet its axes, a curve for each series in each panel, and a legend.
func (l *layout) fillCurves(sheet *chart.Sheet) error {
	styles, err := l.chooseSeriesStyles()
	if err != nil {
		return err
	}
	xAxis, places := l.horizontalAxis()
	sheet.X = xAxis
	sheet.Y = l.verticalAxis()

	// These hold the curves of all panels together.
	var allCurves []chart.Series
	curvesOfSeries := make([][]chart.Series, len(styles.bySeries))
	for _, panelRows := range l.rows.GroupBy(l.panels...) {
		panel := chart.Panel{Title: l.labels.settingsText(panelRows[0], l.panels...)}
		for _, rows := range panelRows.GroupBy(l.series...) {
			series := styles.seriesNumbers[rows[0].Describe(l.series)]
			curves := l.curvesOf(rows, styles.bySeries[series], places)
			if places != nil {
				shiftSideBySide(curves, series, len(styles.bySeries))
			}
			panel.Series = append(panel.Series, curves...)
			curvesOfSeries[series] = append(curvesOfSeries[series], curves...)
		}
		sheet.Panels = append(sheet.Panels, panel)
		allCurves = append(allCurves, panel.Series...)
	}

	chart.FitAxes(&sheet.X, &sheet.Y, allCurves)
	if err := l.applyAxisChoices(sheet); err != nil {
		return err
	}
	if places == nil && l.xMeasure == nil {
		dodgeCurves(sheet)
	}
	noteValuesOffAxes(sheet, allCurves)
	addLegend(sheet, curvesOfSeries)
	explainSpecialMarks(sheet, allCurves)
	return nil
}

const dodgeNote = "Points are shifted slightly sideways to keep them apart."

// dodgeCurves sets the curves of each panel side by side where they would hide each other, and notes that.
func dodgeCurves(sheet *chart.Sheet) {
	anyDodged := false
	for _, panel := range sheet.Panels {
		dodged := chart.Dodge(sheet.X, sheet.Y, panel.Series)
		anyDodged = anyDodged || dodged
	}
	if anyDodged {
		sheet.Notes = append(sheet.Notes, dodgeNote)
	}
}

// horizontalAxis returns the axis and, if it has names in place of a scale, their places.
func (l *layout) horizontalAxis() (chart.Axis, valuePlaces) {
	if l.kind == plotblock.Distribution {
		const logarithmic = true // times spread over many decades
		return l.axisOfMeasure(stats.Measure{Label: l.measure.AlongLabel}, logarithmic), nil
	}
	if l.xMeasure != nil {
		return l.axisOfMeasure(*l.xMeasure, l.choices.LogX), nil
	}

	values := l.rowsAtEachValue(l.x)
	label := l.result.Quantity(l.x).Label + l.pairedValuesText(values)
	if l.isNumeric(l.x) && len(values) > 1 {
		return chart.Axis{Label: label, Log: l.choices.LogX, Whole: l.holdsWholeNumbers(l.x)}, nil
	}
	axis, places := l.axisOfNames(l.x, values)
	axis.Label = label
	return axis, places
}

// holdsWholeNumbers reports whether a numeric column is a count, which has no ticks between whole numbers.
func (l *layout) holdsWholeNumbers(column string) bool {
	hasPointOrExponent := func(text string) bool { return strings.ContainsAny(text, ".e") }
	return !l.isPercent(column) && !slices.ContainsFunc(l.result.Values(column), hasPointOrExponent)
}

// pairedValuesText returns what the label of x says of the parameters that vary with it, such as "; with N = 40, 60".
func (l *layout) pairedValuesText(valuesOfX []table.Rows) string {
	text := ""
	for _, parameter := range l.pairedWithX {
		var values []string
		for _, rows := range valuesOfX {
			values = append(values, l.labels.valueText(rows[0], parameter))
		}
		if len(values) > mostPairedValues {
			values = []string{values[0], "…", values[len(values)-1]}
		}
		list := strings.Join(values, ", ")
		if l.result.PlainNames[parameter] == nil {
			list = l.result.Quantity(parameter).Setting(list)
		}
		text += "; with " + list
	}
	return text
}

func (l *layout) verticalAxis() chart.Axis {
	measure := l.measure
	if l.kind == plotblock.Distribution {
		measure = stats.Measure{Label: "Fraction " + l.measure.Count + " by then", Rate: true}
	}
	return l.axisOfMeasure(measure, l.choices.LogY)
}

// applyAxisChoices gives the fitted axes of a sheet of curves the labels and the ranges that the user chose.
func (l *layout) applyAxisChoices(sheet *chart.Sheet) error {
	x := axisChoices{label: l.choices.XLabel, ends: l.choices.XRange}
	switch {
	case l.xMeasure != nil:
		x.percent = l.xMeasure.Percent
	case l.x != "":
		x.percent = l.isPercent(l.x)
	}
	if err := x.applyTo(&sheet.X); err != nil {
		return err
	}
	y := axisChoices{label: l.choices.YLabel, ends: l.choices.YRange, percent: l.measure.Percent}
	return y.applyTo(&sheet.Y)
}

// seriesStyles gives a series the same name, colour and marker in every panel.
type seriesStyles struct {
	// bySeries holds a curve without points for each series.
	bySeries []chart.Series
	// seriesNumbers finds a series from its settings, as Row.Describe spells them.
	seriesNumbers map[string]int
}

func (l *layout) chooseSeriesStyles() (seriesStyles, error) {
	groups := l.rows.GroupBy(l.series...)
	names := l.choices.Labels
	colours := l.choices.Colors
	if len(names) > len(groups) {
		return seriesStyles{}, fmt.Errorf("there are %d labels for %d curves", len(names), len(groups))
	}
	styles := seriesStyles{seriesNumbers: map[string]int{}}
	for i, rows := range groups {
		style := styled(chart.Series{}, l.seriesName(rows), i, len(groups))
		if i < len(names) {
			style.Name = names[i]
		}
		if len(colours) > 0 {
			readHexColour(colours[i%len(colours)], &style.Color)
		}
		styles.bySeries = append(styles.bySeries, style)
		styles.seriesNumbers[rows[0].Describe(l.series)] = i
	}
	return styles, nil
}

// seriesName returns what the legend calls the rows of one series, unless the user has named it.
func (l *layout) seriesName(rows table.Rows) string {
	if l.measure.In(rows).Predicted {
		return l.predictionName(rows)
	}
	return l.labels.settingsText(rows[0], l.series...)
}

// readHexColour sets a colour from "#rrggbb". Reading the config has already checked the text.
func readHexColour(text string, colour *color.RGBA) {
	_, _ = fmt.Sscanf(text, "#%02x%02x%02x", &colour.R, &colour.G, &colour.B)
}

// shiftSideBySide moves the curves of one series a little along an axis of names, so that the points of different
// series do not hide each other.
func shiftSideBySide(curves []chart.Series, series, seriesCount int) {
	// These are shares of the distance between two names.
	const (
		usualSpacing = 0.06
		widestSpread = 0.5
	)
	spacing := min(usualSpacing, widestSpread/float64(seriesCount))
	middle := float64(seriesCount-1) / 2
	for _, curve := range curves {
		for i := range curve.X {
			curve.X[i] += (float64(series) - middle) * spacing
		}
	}
}

// curvesOf returns the curve of one series in one panel. If some of its values were not counted but are only
// expectations, those follow as a dashed curve. Any lower bounds follow too, under the same name.
func (l *layout) curvesOf(rows table.Rows, style chart.Series, places valuePlaces) []chart.Series {
	if l.kind == plotblock.Distribution {
		return []chart.Series{l.distributionOf(rows, style)}
	}
	points := l.measure.WithEndedTrials(rows.Along(l.x))
	xHoldsWords := math.IsNaN(points[0][0].Float(l.x)) || l.holdsNames(l.x)
	if l.measure.In(rows).Predicted {
		if xHoldsWords {
			style.Line = chart.Unjoined
		}
		return []chart.Series{l.predictionOf(points, style, places)}
	}

	counted := style
	expected := style
	expected.Name = qualifiedName(style.Name, "expected by theory")
	expected.Marker = chart.Ring
	expected.Line = chart.Broken
	lowerBounds := style
	lowerBounds.Marker = chart.LowerBound
	lowerBounds.Line = chart.Unjoined
	switch {
	case xHoldsWords: // no line joins words, since they have no order
		counted.Line = chart.Unjoined
		expected.Line = chart.Unjoined
	case len(points) > mostMarkedPoints:
		counted.Marker = chart.NoMarker
		counted.Band = l.xMeasure == nil // a band cannot show horizontal intervals
	}

	for _, point := range points {
		y := estimateAt(point, l.measure)
		isLowerBound := math.IsNaN(y.Value) && y.Low > 0 // as is a lifetime that no trial saw the end of
		switch {
		case isLowerBound:
			l.addPointOf(&lowerBounds, point, stats.Exact(y.Low), places)
		case l.measure.Expected(point):
			l.addPointOf(&expected, point, y, places)
		default:
			l.addPointOf(&counted, point, y, places)
		}
	}
	curves := []chart.Series{counted}
	if len(expected.X) > 0 {
		curves[0].Name = qualifiedName(style.Name, "counted")
		curves = append(curves, expected)
	}
	if len(lowerBounds.X) > 0 {
		curves = append(curves, lowerBounds)
	}
	return curves
}

// qualifiedName returns "N = 40, counted", or only "counted" for a curve without a name.
func qualifiedName(name, qualifier string) string {
	if name == "" {
		return qualifier
	}
	return name + ", " + qualifier
}

// addPointOf adds a height to a curve, at the x of the rows of one point.
func (l *layout) addPointOf(curve *chart.Series, point table.Rows, y stats.Estimate, places valuePlaces) {
	switch {
	case places != nil:
		addPoint(curve, float64(places[point[0].Text(l.x)]), y)
	case l.xMeasure != nil:
		x := estimateAt(point, *l.xMeasure)
		addPoint(curve, x.Value, y)
		addHorizontalInterval(curve, x)
	default:
		addPoint(curve, point[0].Float(l.x)*stats.Scale(l.isPercent(l.x)), y)
	}
}

// distributionOf returns the share of all trials that have succeeded by each time. It is a staircase if there are few
// distinct times, and otherwise a line through an even selection of them.
func (l *layout) distributionOf(rows table.Rows, style chart.Series) chart.Series {
	const amongAllTrials = true // so that the curve ends at the share that ever succeeded
	curve := style
	curve.Marker = chart.NoMarker
	curve.Band = true

	instances := rows.GroupBy(table.InstanceColumn)
	times := slices.Compact(l.measure.Sample(rows))
	isStaircase := len(times) <= mostDistributionSteps
	if !isStaircase {
		times = evenSelection(times, mostDistributionSteps)
	}
	share := stats.Exact(0)
	for i, time := range times {
		risesFromOffTheAxis := i == 0 && l.choices.LogY
		if isStaircase && !risesFromOffTheAxis {
			addPoint(&curve, time, share) // the foot of the step
		}
		share = l.measure.Below(instances, time, amongAllTrials)
		addPoint(&curve, time, share)
	}
	return curve
}

// evenSelection returns count evenly spaced members of a list, from its first to its last. The count is at least 2.
func evenSelection(values []float64, count int) []float64 {
	selection := make([]float64, count)
	for i := range selection {
		selection[i] = values[i*(len(values)-1)/(count-1)]
	}
	return selection
}

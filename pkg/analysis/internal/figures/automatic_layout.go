package figures

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"example.com/acam/internal/plotblock"
	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/measured"
)

// layout says which columns go where in the automatic plot of a result.
type layout struct {
	result  stats.Result
	rows    table.Rows // all of the result's
	choices plotblock.Plot
	labels  labeller

	// kind is one of plotblock's kinds of plot. If it is empty, the plot has curves.
	kind string
	// measure gives the heights of the curves, or the colours of a heat map.
	measure stats.Measure
	// x is the column whose values make the points of a curve, or the columns of a heat map.
	x string
	// xMeasure, if not nil, places those points along the horizontal axis, in place of their values of x.
	xMeasure *stats.Measure
	// y is the column whose values make the rows of a heat map.
	y string
	// Each combination of values of series has a curve, and each of panels has a panel.
	series []string
	panels []string
	// pairedWithX holds the parameters that only vary along with x. The axis's label lists their values.
	pairedWithX []string
}

// chooseLayout follows the user's choices, and finds a place for each swept parameter that they do not mention.
func chooseLayout(result stats.Result, choices plotblock.Plot) (*layout, error) {
	l := &layout{
		result:  result,
		rows:    result.Rows(),
		choices: choices,
		labels:  labeller{result: result},
		kind:    choices.Kind,
		series:  strings.Fields(choices.Series),
		panels:  strings.Fields(choices.Panels),
	}
	if err := l.readAxisChoices(); err != nil {
		return nil, err
	}
	chosen := []string{l.x, l.y, choices.Series, choices.Panels}
	if err := l.checkCanPlotBy(chosen); err != nil {
		return nil, err
	}

	// Parameters that hold the user's own names come first, so that they stand for whatever varies with them.
	unchosen := l.namesFirst(withoutColumns(result.Swept(), chosen))
	if l.kind != plotblock.Distribution {
		l.chooseX(unchosen)
	}
	if l.kind == plotblock.Heatmap {
		if err := l.chooseHeatmapY(unchosen); err != nil {
			return nil, err
		}
	}
	if err := l.chooseSeriesAndPanels(unchosen); err != nil {
		return nil, err
	}
	return l, nil
}

// readAxisChoices works out what the user's x, y and z mean. In a heat map, x and y are parameters and z is the
// measure. Otherwise y is the measure, and x is a parameter or a second measure.
func (l *layout) readAxisChoices() error {
	measureName := l.choices.Y
	// For an empty name, Pick gives the main measure. That is right for the heights, but not for x.
	xMeasure, xIsMeasure := stats.Pick(l.result.Measures, l.choices.X)
	switch {
	case l.kind == plotblock.Heatmap:
		measureName = l.choices.Z
		l.x = l.choices.X
		l.y = l.choices.Y
	case l.choices.X != "" && xIsMeasure:
		l.xMeasure = &xMeasure
	default:
		l.x = l.choices.X
	}

	measure, found := stats.Pick(l.result.Measures, measureName)
	if !found {
		return fmt.Errorf("cannot plot %s; its columns give the measures [%s]",
			cmp.Or(measureName, "it"), strings.Join(stats.Names(l.result.Measures), ", "))
	}
	l.measure = measure

	// An experiment whose main measure is a quantile keeps every trial, and so can show their whole distribution.
	nothingChosen := l.kind == "" && l.choices.X == "" && l.choices.Y == ""
	if nothingChosen && measure.Quantile > 0 {
		l.kind = plotblock.Distribution
	}
	return nil
}

// checkCanPlotBy refuses a column that is neither a parameter nor the one that the measure runs along.
func (l *layout) checkCanPlotBy(columns []string) error {
	for _, column := range columns {
		if column == "" || column == l.measure.Along || slices.Contains(l.result.Params(), column) {
			continue
		}
		return fmt.Errorf("there is no parameter %q to plot by; the swept ones are [%s]",
			column, strings.Join(l.result.Swept(), ", "))
	}
	return nil
}

// chooseX fills in x, unless the user has chosen it. A measure that runs along a column, such as time, takes that.
func (l *layout) chooseX(candidates []string) {
	if l.x == "" && l.y != l.measure.Along {
		l.x = l.measure.Along
	}
	if l.x == "" {
		l.x = l.bestAxis(candidates)
	}
	if l.x == "" {
		l.x = l.axisOfSinglePoint()
	}
}

// chooseHeatmapY fills in y, unless the user has chosen it, with a parameter that varies independently of x.
func (l *layout) chooseHeatmapY(candidates []string) error {
	if l.y == "" {
		var independent []string
		for _, parameter := range candidates {
			if !isDeterminedBy(l.rows, parameter, l.x) {
				independent = append(independent, parameter)
			}
		}
		l.y = l.bestAxis(independent)
	}
	along := l.measure.Along
	lacksAlong := along != "" && along != l.x && along != l.y
	if l.y == "" || lacksAlong {
		return fmt.Errorf(
			"a heat map needs two swept parameters as x and y, of which one is %s; the swept ones are [%s]",
			cmp.Or(along, "any"), strings.Join(l.result.Swept(), ", "))
	}
	return nil
}

// bestAxis returns the first of the candidates that makes the best axis, or "" if there are none.
func (l *layout) bestAxis(candidates []string) string {
	if slices.Contains(candidates, "subset_fraction") {
		// The size of a subset then only follows from the fraction.
		candidates = withoutColumns(candidates, []string{"subset_size"})
	}
	if len(candidates) == 0 {
		return ""
	}
	return slices.MaxFunc(candidates, func(a, b string) int {
		return l.meritAsAxis(a).compare(l.meritAsAxis(b))
	})
}

// axisMerit holds what speaks for a parameter as an axis, from the weightiest reason down.
type axisMerit struct {
	variesWithinOverlaidResult bool // and not only from one result of an overlay to the next
	isCorruptionCurve          bool // it is the corruption, with enough values to make a curve
	isNumeric                  bool
	holdsNames                 bool
	values                     int // how many different ones it has
}

func (l *layout) meritAsAxis(parameter string) axisMerit {
	values := len(l.result.Values(parameter))
	isOverlay := l.result.Has(measured.ResultColumn)
	return axisMerit{
		variesWithinOverlaidResult: isOverlay && !isDeterminedBy(l.rows, parameter, measured.ResultColumn),
		isCorruptionCurve:          parameter == "corruption" && values > 2,
		isNumeric:                  l.isNumeric(parameter),
		holdsNames:                 l.holdsNames(parameter),
		values:                     values,
	}
}

// compare is positive if m makes a better axis than other, and negative if it makes a worse one.
func (m axisMerit) compare(other axisMerit) int {
	return cmp.Or(
		compareBools(m.variesWithinOverlaidResult, other.variesWithinOverlaidResult),
		compareBools(m.isCorruptionCurve, other.isCorruptionCurve),
		compareBools(m.isNumeric, other.isNumeric),
		compareBools(m.holdsNames, other.holdsNames),
		cmp.Compare(m.values, other.values),
	)
}

// compareBools orders false before true.
func compareBools(a, b bool) int {
	switch {
	case a == b:
		return 0
	case a:
		return 1
	default:
		return -1
	}
}

// axisOfSinglePoint returns a column to name the point of a result that sweeps nothing else.
func (l *layout) axisOfSinglePoint() string {
	for _, column := range []string{"corruption", "n"} {
		if l.result.Has(column) {
			return column
		}
	}
	return l.result.Header()[0]
}

// holdsNames reports whether a column holds names that the user gave, such as the labels of cases.
func (l *layout) holdsNames(column string) bool {
	return l.result.Quantity(column).IsName()
}

// isPercent reports whether a column holds fractions that are shown in percent.
func (l *layout) isPercent(column string) bool {
	return l.result.Quantity(column).Percent
}

// isNumeric reports whether a column can be a scale: whether all its values are finite numbers.
func (l *layout) isNumeric(column string) bool {
	if l.holdsNames(column) {
		return false
	}
	for _, text := range l.result.Values(column) {
		number, isNumber := readNumber(text)
		if !isNumber || math.IsInf(number, 0) {
			return false
		}
	}
	return true
}

// namesFirst moves the columns that hold names to the front, and otherwise keeps their order.
func (l *layout) namesFirst(columns []string) []string {
	var names, others []string
	for _, column := range columns {
		if l.holdsNames(column) {
			names = append(names, column)
		} else {
			others = append(others, column)
		}
	}
	return slices.Concat(names, others)
}

// withoutColumns returns the columns that are not among the unwanted ones.
func withoutColumns(columns, unwanted []string) []string {
	var kept []string
	for _, column := range columns {
		if !slices.Contains(unwanted, column) {
			kept = append(kept, column)
		}
	}
	return kept
}

package figures

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
)

// valuePlaces gives the positions 0, 1, 2, ... of a column's values, by their text, on an axis that has names in place
// of a scale.
type valuePlaces map[string]int

// rowsAtEachValue groups the rows by a column: numbers in increasing order, and words and names as they come.
func (l *layout) rowsAtEachValue(column string) []table.Rows {
	if l.holdsNames(column) {
		return l.rows.GroupBy(column)
	}
	return l.rows.Along(column)
}

// axisOfNames returns an axis with a named place for each of some values of a column.
func (l *layout) axisOfNames(column string, values []table.Rows) (chart.Axis, valuePlaces) {
	axis := chart.Axis{Label: l.result.Quantity(column).Label, Ordered: !l.holdsNames(column)}
	places := valuePlaces{}
	for place, rows := range values {
		axis.Names = append(axis.Names, l.labels.tickText(rows[0], column))
		places[rows[0].Text(column)] = place
		if math.IsNaN(rows[0].Float(column)) { // words have no order
			axis.Ordered = false
		}
	}
	return axis, places
}

// axisOfMeasure returns a linear axis for a measure, or a logarithmic one. It is not yet fitted to the data.
func (l *layout) axisOfMeasure(measure stats.Measure, logarithmic bool) chart.Axis {
	axis := measureAxis(measure)
	if logarithmic {
		axis = logAxis(measure.Label)
	}
	axis.Label = strings.Replace(axis.Label, "(sweeps)", l.unitOfTime(), 1)
	return axis
}

// unitOfTime returns the unit as a label gives it. Belief propagation counts iterations, and other decoders sweeps.
func (l *layout) unitOfTime() string {
	decoders := l.result.Values("decoder")
	switch {
	case !slices.Contains(decoders, "bp"):
		return "(sweeps)"
	case len(decoders) == 1:
		return "(iterations)"
	default:
		return "(sweeps, or iterations of belief propagation)"
	}
}

// estimateAt returns a measure of the rows of one point, in the units of its axis.
func estimateAt(point table.Rows, measure stats.Measure) stats.Estimate {
	return measure.Estimate(point).Times(stats.Scale(measure.Percent))
}

// axisChoices is what the user chose for one axis.
type axisChoices struct {
	label string
	// ends is nil, or holds the two ends of the range, each a number or "auto".
	ends []string
	// percent says that the axis is in percent. The ends are still fractions, as they are in params.
	percent bool
}

// applyTo gives a fitted axis the label and the range that the user chose.
func (c axisChoices) applyTo(axis *chart.Axis) error {
	axis.Label = cmp.Or(c.label, axis.Label)
	if c.ends == nil {
		return nil
	}
	if axis.Names != nil {
		return fmt.Errorf("the axis %q has names in place of a scale, so it takes no range", axis.Label)
	}
	low, high, err := c.chosenRange(axis.Min, axis.Max)
	if err != nil {
		return err
	}
	axis.Min = low
	axis.Max = high
	return nil
}

// chosenRange returns the ends of the range in the units of the axis. Those that the user left open are automatic.
func (c axisChoices) chosenRange(automaticLow, automaticHigh float64) (low, high float64, err error) {
	low, err = c.chosenEnd(0, automaticLow)
	if err != nil {
		return 0, 0, err
	}
	high, err = c.chosenEnd(1, automaticHigh)
	if err != nil {
		return 0, 0, err
	}
	const narrowest = 1e-9 // relative to the ends, so that ticks can still be told apart
	isWideEnough := high-low > narrowest*math.Abs(low)
	if c.ends != nil && !isWideEnough {
		return 0, 0, fmt.Errorf("the range %v leaves nothing to show", c.ends)
	}
	return low, high, nil
}

func (c axisChoices) chosenEnd(index int, automatic float64) (float64, error) {
	if index >= len(c.ends) {
		return automatic, nil
	}
	text := c.ends[index]
	number, isNumber := readNumber(text)
	if !isNumber { // it is "auto"
		return automatic, nil
	}
	if c.percent && number > 1 {
		return 0, fmt.Errorf("a range is written as in params; for %s percent write %s%%", text, text)
	}
	return number * stats.Scale(c.percent), nil
}

// readNumber returns the number that a text spells, if it spells one.
func readNumber(text string) (number float64, isNumber bool) {
	number, err := strconv.ParseFloat(text, 64)
	return number, err == nil
}

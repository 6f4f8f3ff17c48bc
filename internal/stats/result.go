package stats

import (
	"slices"
	"strings"

	"example.com/acam/internal/param"
	"example.com/acam/internal/table"
)

// Result is a table and the measures that its columns give.
type Result struct {
	*table.Table
	Measures []Measure
	// Quantities says how the columns that have a label are shown.
	Quantities map[string]param.Quantity
	// PlainNames says, for each column that holds the words of a choice, what plots call them.
	PlainNames map[string]param.PlainNames
	// Caveats go with every table and plot of the result.
	Caveats []string
	// Outcomes, if not nil, says how the trials ended in a result whose rows only show them, as those
	// of images do. The overview prints that in place of the rows.
	Outcomes func() Result
}

// NewResult pairs a table with the measures of its experiment. It leaves out those whose
// columns the table lacks, as one that an older release wrote may.
func NewResult(t *table.Table, measures []Measure) Result {
	result := Result{Table: t}
	for _, m := range measures {
		if m.canBeComputedFrom(t) {
			result.Measures = append(result.Measures, m)
		}
	}
	return result
}

// Quantity returns how a column is shown. A column without a label gets one from its name.
func (r Result) Quantity(column string) param.Quantity {
	if declared := r.Quantities[column]; declared != (param.Quantity{}) {
		return declared
	}
	words := strings.ReplaceAll(column, "_", " ")
	capitalised := strings.ToUpper(words[:1]) + words[1:]
	return param.Quantity{Label: capitalised, Symbol: words}
}

// positionColumns returns the column that tells the rows of one task apart, such as the time in
// a trace, or nothing if the measures are not functions of such a position.
func (r Result) positionColumns() []string {
	if len(r.Measures) == 0 || r.Measures[0].Along == "" {
		return nil
	}
	return []string{r.Measures[0].Along}
}

// pointColumns returns the columns that tell the points apart. Each position within a task
// counts as a point of its own.
func (r Result) pointColumns() []string {
	return slices.Concat(r.Swept(), r.positionColumns())
}

// points returns the rows of each point.
func (r Result) points() []table.Rows { return r.pointsOf(r.Table) }

// pointsOf splits a table of the same config into points, as it would the result's own.
func (r Result) pointsOf(t *table.Table) []table.Rows {
	points := t.Rows().GroupBy(r.pointColumns()...)
	if len(r.Measures) == 0 {
		return points
	}
	return r.Measures[0].WithEndedTrials(points)
}

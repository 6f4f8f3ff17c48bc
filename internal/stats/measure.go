// Package stats turns stored counts and sums into estimates, intervals and tests.
// The instances of a point are its independent units: trials within one share a
// network, and nothing here treats them as more independent than they prove to be.
package stats

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"example.com/acam/internal/param"
	"example.com/acam/internal/table"
)

// Measure is a quantity derived from the result columns: the sum of one over the sum
// of another.
type Measure struct {
	Name, Label string
	Sum         string
	Count       string // empty to count the rows
	// Complement takes the count minus the sum, and Per names a column that divides the sum.
	Complement bool
	Per        string
	// Quantile, if not 0, takes that quantile of the values in place of their mean. Each row is
	// then one trial, which counts if its Count is 1.
	Quantile float64
	// Exact names a column that is 0 in the rows whose value is only an expectation.
	Exact string
	// Rate marks a proportion of trials.
	Rate bool
	// Share marks another measure that lies between 0 and 1.
	Share bool
	// Percent marks a fraction that plots show in percent.
	Percent bool
	// Cold marks a measure that exists only at zero temperature.
	Cold bool
	// Along names the result column that the measure is a function of, if a task has
	// several rows. AlongLabel is the label of that column, or of a quantile's own.
	Along, AlongLabel string
}

// Result is a table and the measures that its columns give.
type Result struct {
	*table.Table
	Measures []Measure
	// Quantities says how the columns that have a label are shown.
	Quantities map[string]param.Quantity
	// Caveats go with every table and plot of the result.
	Caveats []string
}

// NewResult pairs a table with the measures of its experiment.
func NewResult(t *table.Table, measures []Measure) Result {
	lacks := func(name string) bool { return name != "" && !t.Has(name) }
	return Result{Table: t, Measures: slices.DeleteFunc(slices.Clone(measures), func(m Measure) bool { return lacks(m.Sum) || lacks(m.Count) || lacks(m.Along) || lacks(m.Per) })}
}

// Quantity returns how a column is shown.
func (t Result) Quantity(column string) param.Quantity {
	words := strings.ReplaceAll(column, "_", " ")
	return cmp.Or(t.Quantities[column], param.Quantity{Label: strings.ToUpper(words[:1]) + words[1:], Symbol: words})
}

// Scale returns the factor that gives the units of plots and tables.
func Scale(percent bool) float64 {
	if percent {
		return 100
	}
	return 1
}

// Expected reports whether the measure is only an expectation in some rows.
func (m Measure) Expected(rows table.Rows) bool {
	return m.Exact != "" && rows.Table().Has(m.Exact) && rows.Mean(m.Exact) < 1
}

// Definition says how the measure follows from the result columns.
func (m Measure) Definition() string {
	text := "the mean of " + m.Sum
	if m.Count != "" {
		text = m.Sum + " / " + m.Count
	}
	switch {
	case m.Complement:
		text = "1 - " + text
	case m.Per != "":
		text += " / " + m.Per
	case m.Quantile > 0:
		text = fmt.Sprintf("the %v quantile of %s where %s is 1", m.Quantile, m.Sum, m.Count)
	}
	if m.Along != "" {
		text += " at each " + m.Along
	}
	if m.Cold {
		text += ", at zero temperature only"
	}
	return text
}

// Names returns the name of each measure.
func Names(list []Measure) []string {
	names := make([]string, len(list))
	for i, m := range list {
		names[i] = m.Name
	}
	return names
}

// Pick returns the measure of that name in a list, or its first for an empty name.
func Pick(list []Measure, name string) (Measure, bool) {
	for _, m := range list {
		if m.Name == name || name == "" {
			return m, true
		}
	}
	return Measure{}, false
}

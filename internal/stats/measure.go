// Package stats turns stored counts and sums into estimates, intervals and tests.
// The instances of a point are its independent units: trials within one share a
// network, and nothing here treats them as more independent than they prove to be.
package stats

import (
	"slices"

	"example.com/acam/internal/store"
)

// Measure is a quantity derived from the result columns: the sum of one over the sum
// of another.
type Measure struct {
	Name, Label string
	Sum         string
	Count       string // empty to count the rows
	// Rate marks a proportion of trials.
	Rate bool
	// Percent marks a fraction that plots show in percent.
	Percent bool
	// Cold marks a measure that exists only at zero temperature.
	Cold bool
	// Along names the result column that the measure is a function of, if a task has
	// several rows.
	Along, AlongLabel string
}

// Result is a table and the measures that its columns give.
type Result struct {
	*store.Table
	Measures []Measure
}

// NewResult pairs a table with the measures of its experiment.
func NewResult(t *store.Table, measures []Measure) Result {
	lacks := func(name string) bool { return name != "" && !t.Has(name) }
	return Result{t, slices.DeleteFunc(slices.Clone(measures), func(m Measure) bool { return lacks(m.Sum) || lacks(m.Count) || lacks(m.Along) })}
}

// Definition says how the measure follows from the result columns.
func (m Measure) Definition() string {
	text := "the mean of " + m.Sum
	if m.Count != "" {
		text = m.Sum + " / " + m.Count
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

// Package stats turns stored counts and sums into estimates, intervals and tests.
//
// A point is one combination of a sweep's parameters. It is simulated on several instances,
// each with a network of its own, and each instance may run many trials. The instances are the
// independent units: trials within one share a network, and nothing here treats them as more
// independent than they prove to be.
package stats

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"example.com/acam/internal/table"
)

// Measure is a quantity derived from the result columns: the sum of one over the sum
// of another. For example, the fraction recovered is Σ recovered / Σ trials.
type Measure struct {
	// Name is what configs and summaries call the measure, and Label what plots call it.
	Name, Label string
	// Sum names the column whose sum is the numerator.
	Sum string
	// Count names the column whose sum is the denominator. If it is empty, the rows are counted.
	Count string
	// Complement takes the count minus the sum as the numerator, as for a rate of failure.
	Complement bool
	// Per names a column that divides the sum, as n does for errors per input.
	Per string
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
	// WholeTrials marks a measure that needs the end of a failed trial, and so does not exist where
	// give_up_at cuts such trials short.
	WholeTrials bool
	// Along names the result column that the measure is a function of, if a task has
	// several rows. AlongLabel is the label of that column, or of a quantile's own.
	Along, AlongLabel string
	// KeepsLast marks a measure along a time whose trials have no more rows once they have ended.
	// Such a trial keeps its last value.
	KeepsLast bool
	// Unless lists the cells that mark a row in which the measure was not taken, as in
	// "exact=0 constraints=parity". The 0 that such a row holds is no measurement.
	Unless string
	// Among names the part of the sample that the measure describes, as in "the trials that
	// recovered". It is empty if the measure describes the whole sample.
	Among string
	// Predicted marks a measure that theory gives, and that so has no interval. It predicts the
	// simulated measure of the same name, if there is one.
	Predicted bool
	// SameAtEverySize marks a prediction for the limit of large networks, which does not depend on n.
	SameAtEverySize bool
	// Caveat is a remark that goes with a table or plot of the measure, if some row has a 1 in the
	// column CaveatIf.
	Caveat, CaveatIf string
	// Prediction is set where simulated and predicted rows share a table. It is the measure that
	// takes the place of this one in the predicted rows.
	Prediction *Measure

	// earlierIntervals asks for the intervals of earlier releases, which did not allow for rare networks.
	earlierIntervals bool
}

// In returns the measure that describes some rows of one result: its Prediction if they are
// predicted rows, and otherwise the measure itself.
func (m Measure) In(rows table.Rows) Measure {
	if m.Prediction != nil && rows.First().Text(m.Prediction.Sum) != "" {
		return *m.Prediction
	}
	return m
}

// Caveats returns the Caveat of the measure, or that of its Prediction, if some of the rows call for it.
// Where give_up_at leaves the measure without a value, it says that.
func (m Measure) Caveats(rows table.Rows) []string {
	if m.Prediction != nil {
		return m.Prediction.Caveats(rows)
	}
	if m.WholeTrials && GivesUp(rows) {
		return []string{fmt.Sprintf("With give_up_at, %s has no value: it needs the end of every trial.", m.Name)}
	}
	if m.Caveat == "" || !rows.Table().Has(m.CaveatIf) || len(rows.Where(m.CaveatIf, "1")) == 0 {
		return nil
	}
	return []string{m.Caveat}
}

func (m Measure) isQuantile() bool { return m.Quantile > 0 }

// canBeComputedFrom reports whether a table has every column that the measure needs.
func (m Measure) canBeComputedFrom(t *table.Table) bool {
	for _, column := range []string{m.Sum, m.Count, m.Along, m.Per} {
		if column != "" && !t.Has(column) {
			return false
		}
	}
	return true
}

// appliesTo reports whether the measure has a meaning in the rows of a point, and was taken in all of them.
func (m Measure) appliesTo(rows table.Rows) bool {
	if len(rows) == 0 {
		return false
	}
	if m.Cold && rows.First().Float("beta") < math.Inf(1) {
		return false
	}
	if m.WholeTrials && GivesUp(rows) {
		return false
	}
	for cell := range strings.FieldsSeq(m.Unless) {
		column, value, _ := strings.Cut(cell, "=")
		if rows.Table().Has(column) && len(rows.Where(column, value)) > 0 {
			return false
		}
	}
	return true
}

// GivesUp reports whether give_up_at may have cut trials short in some of the rows.
func GivesUp(rows table.Rows) bool {
	const column, never = "give_up_at", "1"
	if len(rows) == 0 || !rows.Table().Has(column) {
		return false
	}
	return slices.ContainsFunc(rows, func(row table.Row) bool {
		return row.Text(column) != never && row.Text(column) != ""
	})
}

// Expected reports whether the measure is only an expectation in some rows.
func (m Measure) Expected(rows table.Rows) bool {
	if m.Exact == "" || !rows.Table().Has(m.Exact) {
		return false
	}
	return rows.Mean(m.Exact) < 1
}

// Definition says how the measure follows from the result columns.
func (m Measure) Definition() string {
	text := "the mean of " + m.Sum
	if m.Count != "" {
		text = m.Sum + " / " + m.Count
	}
	switch {
	case m.Predicted:
		text = "the prediction " + m.Sum
	case m.Complement:
		text = "1 - " + text
	case m.Per != "":
		text += " / " + m.Per
	case m.isQuantile():
		text = fmt.Sprintf("the %v quantile of %s", m.Quantile, m.Sum)
	}
	if m.Along != "" {
		text += " at each " + m.Along
	}
	if m.KeepsLast {
		text += ", where a trial that has ended keeps its last value"
	}
	if m.Among != "" {
		text += ", counting only " + m.Among
	}
	if m.Unless != "" {
		text += ", with no value where " + strings.ReplaceAll(m.Unless, " ", " or ")
	}
	if m.Cold {
		text += ", at zero temperature only"
	}
	if m.WholeTrials {
		text += ", with no value under give_up_at"
	}
	return text
}

// Names returns the name of each measure.
func Names(measures []Measure) []string {
	names := make([]string, len(measures))
	for i, m := range measures {
		names[i] = m.Name
	}
	return names
}

// Pick returns the measure of that name in a list, or its first for an empty name.
func Pick(measures []Measure, name string) (Measure, bool) {
	for _, m := range measures {
		if name == "" || m.Name == name {
			return m, true
		}
	}
	return Measure{}, false
}

// Scale returns the factor that gives the units of plots and tables: 100 for a quantity
// that is shown in percent, and otherwise 1.
func Scale(percent bool) float64 {
	if percent {
		return 100
	}
	return 1
}

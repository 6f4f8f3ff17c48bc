package stats

import (
	"io"
	"math"
	"slices"
	"strconv"

	"example.com/acam/internal/param"
	"example.com/acam/internal/table"
)

const trialsColumn = "trials"

// WriteSummary writes a CSV with a row per point: its parameters, its numbers of
// instances and trials, and each measure with its 95% interval.
func (r Result) WriteSummary(w io.Writer) error {
	layout := summaryLayout{
		keyColumns: slices.Concat(r.Params(), r.positionColumns()),
		hasTrials:  slices.Contains(r.Results(), trialsColumn),
		measures:   r.Measures,
	}
	out := table.NewWriter(w)
	if err := out.Write(layout.header()); err != nil {
		return err
	}
	for _, point := range r.points() {
		if err := out.Write(layout.row(point)); err != nil {
			return err
		}
	}
	out.Flush()
	return out.Error()
}

// summaryLayout says which columns a summary has.
type summaryLayout struct {
	keyColumns []string // these are copied from the result
	hasTrials  bool
	measures   []Measure
}

func (l summaryLayout) header() []string {
	header := slices.Clone(l.keyColumns)
	header = append(header, "instances")
	if l.hasTrials {
		header = append(header, trialsColumn)
	}
	for _, m := range l.measures {
		header = append(header, m.summaryColumn(), m.Name+"_low", m.Name+"_high")
	}
	return header
}

func (l summaryLayout) row(point table.Rows) []string {
	var cells []string
	for _, column := range l.keyColumns {
		cells = append(cells, table.Inert(point[0].Text(column)))
	}
	instances := len(point.GroupBy(table.InstanceColumn))
	cells = append(cells, strconv.Itoa(instances))
	if l.hasTrials {
		cells = append(cells, param.FormatNumber(point.Sum(trialsColumn)))
	}
	for _, m := range l.measures {
		estimate := m.Estimate(point)
		cells = append(cells, summaryCell(estimate.Value), summaryCell(estimate.Low), summaryCell(estimate.High))
	}
	return cells
}

// summaryColumn returns the name of the column that holds the measure's value.
func (m Measure) summaryColumn() string {
	switch {
	case m.Rate:
		return m.Name + "_rate"
	case m.isQuantile():
		return m.Name
	}
	return m.Name + "_mean"
}

// summaryCell rounds a value to six digits, and spells it as the numbers of a result are spelt.
// An unknown value leaves the cell empty.
func summaryCell(value float64) string {
	if math.IsNaN(value) {
		return ""
	}
	rounded, _ := strconv.ParseFloat(sixDigits(value), 64) // a formatted number always parses
	return param.FormatNumber(rounded)
}

// AsEarlierReleases returns the result with the measures that earlier releases summarised. They left
// out the trials that had ended, gave 0 for what was not measured, and did not allow for rare networks.
// Their summaries are still stored, and only this can tell one of them from a summary that was edited.
func (r Result) AsEarlierReleases() Result {
	r.Measures = slices.Clone(r.Measures)
	for i, m := range r.Measures {
		r.Measures[i] = m.AsEarlierReleases()
	}
	return r
}

// AsEarlierReleases returns the measure as earlier releases computed it.
func (m Measure) AsEarlierReleases() Measure {
	m.KeepsLast = false
	m.Unless = ""
	m.earlierIntervals = true
	if m.Rate {
		m.Cold = false // only a time had no value in a warm network
	}
	return m
}

package stats

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"text/tabwriter"

	"example.com/acam/internal/table"
)

// The overview is for a terminal, so it shows only so much.
const (
	mostOverviewPoints   = 60
	mostOverviewMeasures = 3
)

// WriteOverview prints a short table, in the units of the plots, at no more than 60 evenly
// spread points. It shows three measures: first the chosen ones, and then the others in their
// order. A chosen name that is empty or unknown is ignored.
//
// A result that has Outcomes prints those, unless one of its own measures is chosen.
func (r Result) WriteOverview(w io.Writer, chosen ...string) error {
	isChosen := func(m Measure) bool { return slices.Contains(chosen, m.Name) }
	if r.Outcomes != nil && !slices.ContainsFunc(r.Measures, isChosen) {
		return r.Outcomes().writeOutcomes(w)
	}
	return r.writeTable(w, r.overviewMeasures(chosen), Measure.overviewCell)
}

// writeOutcomes prints how many trials each measure counts, as in "7 of 8".
func (r Result) writeOutcomes(w io.Writer) error {
	countCell := func(m Measure, point table.Rows) string {
		return fmt.Sprintf("%.0f of %.0f", point.Sum(m.Sum), point.Sum(m.Count))
	}
	return r.writeTable(w, r.Measures, countCell)
}

// overviewMeasures returns the measures to show. One that describes only a part of the sample, such as
// the trials that recovered, brings along the measure that says how large that part is.
func (r Result) overviewMeasures(chosen []string) []Measure {
	ordered := chosenFirst(r.Measures, chosen)
	first := ordered[:min(len(ordered), mostOverviewMeasures)]
	shown := slices.Clone(first)
	for _, m := range first {
		if m.Among == "" || m.Count == "" {
			continue
		}
		part, found := Pick(r.Measures, m.Count)
		if found && !slices.Contains(shown, part) {
			shown = append(shown, part)
		}
	}
	return shown
}

// writeTable prints a line for each point, with a cell for each measure, and then what the reader
// must know of those cells.
func (r Result) writeTable(w io.Writer, measures []Measure, cellOf func(Measure, table.Rows) string) error {
	columns := r.pointColumns()
	points := r.points()
	shown := spreadEvenly(points, mostOverviewPoints)

	const columnGap = 2
	out := tabwriter.NewWriter(w, 0, 0, columnGap, ' ', 0)
	header := slices.Concat(columns, Names(measures))
	fmt.Fprintln(out, strings.Join(header, "\t"))
	hasBrackets := false
	for _, point := range shown {
		var cells []string
		for _, column := range columns {
			cells = append(cells, r.Quantity(column).Show(point[0].Text(column)))
		}
		for _, m := range measures {
			cell := cellOf(m, point)
			cells = append(cells, cell)
			hasBrackets = hasBrackets || strings.Contains(cell, "[")
		}
		fmt.Fprintln(out, strings.Join(cells, "\t"))
	}
	if hasBrackets {
		fmt.Fprintln(out, "Brackets give 95% intervals.")
	}
	notes := slices.Concat(notesOnParts(measures, shown), r.Caveats)
	for _, m := range measures {
		notes = append(notes, m.Caveats(r.Rows())...)
	}
	for _, note := range notes {
		fmt.Fprintln(out, note)
	}
	if len(shown) < len(points) {
		fmt.Fprintf(out, "(%d of %d points; the summary CSV has all)\n", len(shown), len(points))
	}
	return out.Flush()
}

// notesOnParts returns a sentence for each part of the sample to which some measures are confined.
// It passes over a measure that applies to none of the points.
func notesOnParts(measures []Measure, points []table.Rows) []string {
	var parts []string
	namesOfPart := map[string][]string{}
	for _, m := range measures {
		if m.Among == "" || !slices.ContainsFunc(points, m.appliesTo) {
			continue
		}
		if !slices.Contains(parts, m.Among) {
			parts = append(parts, m.Among)
		}
		namesOfPart[m.Among] = append(namesOfPart[m.Among], m.Name)
	}
	notes := make([]string, len(parts))
	for i, part := range parts {
		notes[i] = fmt.Sprintf("Only %s count in %s.", part, strings.Join(namesOfPart[part], ", "))
	}
	return notes
}

// chosenFirst returns the measures with those of the chosen names moved to the front.
func chosenFirst(measures []Measure, chosen []string) []Measure {
	var ordered []Measure
	for _, name := range slices.Concat(chosen, Names(measures)) {
		for _, m := range measures {
			if m.Name == name && !slices.Contains(ordered, m) {
				ordered = append(ordered, m)
			}
		}
	}
	return ordered
}

// spreadEvenly returns at most so many of the points, among them the first and the last.
func spreadEvenly(points []table.Rows, most int) []table.Rows {
	if len(points) <= most {
		return points
	}
	last := len(points) - 1
	kept := make([]table.Rows, most)
	for i := range kept {
		kept[i] = points[i*last/(most-1)]
	}
	return kept
}

func (m Measure) overviewCell(point table.Rows) string {
	estimate := m.Estimate(point).Times(Scale(m.Percent))
	switch {
	case m.Expected(point):
		return estimate.String() + " (expected)"
	case m.Percent && estimate.Value > 0:
		return estimate.String() + "%"
	}
	return estimate.String()
}

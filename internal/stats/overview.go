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
func (r Result) WriteOverview(w io.Writer, chosen ...string) error {
	measures := chosenFirst(r.Measures, chosen)
	measures = measures[:min(len(measures), mostOverviewMeasures)]
	columns := r.pointColumns()
	points := r.points()
	shown := spreadEvenly(points, mostOverviewPoints)

	const columnGap = 2
	out := tabwriter.NewWriter(w, 0, 0, columnGap, ' ', 0)
	header := slices.Concat(columns, Names(measures))
	fmt.Fprintln(out, strings.Join(header, "\t"))
	for _, point := range shown {
		var cells []string
		for _, column := range columns {
			cells = append(cells, r.Quantity(column).Show(point[0].Text(column)))
		}
		for _, m := range measures {
			cells = append(cells, m.overviewCell(point))
		}
		fmt.Fprintln(out, strings.Join(cells, "\t"))
	}
	fmt.Fprintln(out, "Brackets give 95% intervals.")
	for _, caveat := range r.Caveats {
		fmt.Fprintln(out, caveat)
	}
	if len(shown) < len(points) {
		fmt.Fprintf(out, "(%d of %d points; the summary CSV has all)\n", len(shown), len(points))
	}
	return out.Flush()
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

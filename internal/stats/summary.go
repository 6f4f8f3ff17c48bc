package stats

import (
	"encoding/csv"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"
	"text/tabwriter"

	"example.com/acam/internal/param"
	"example.com/acam/internal/table"
)

// points returns a table's measures, the columns that tell its points apart, and the
// rows of each point. Where a task has several rows, each position is a point.
func (t Result) points() (list []Measure, along []string, groups []table.Rows) {
	if list = t.Measures; len(list) > 0 && list[0].Along != "" {
		along = []string{list[0].Along}
	}
	return list, along, t.Rows().GroupBy(append(t.Swept(), along...)...)
}

// WriteSummary writes a CSV with a row per point: its parameters, its numbers of
// instances and trials, and each measure with its 95% interval.
func (t Result) WriteSummary(w io.Writer) error {
	list, along, groups := t.points()
	keys, hasTrials := slices.Concat(t.Params(), along), slices.Contains(t.Results(), "trials")
	header := append(slices.Clone(keys), "instances")
	if hasTrials {
		header = append(header, "trials")
	}
	for _, m := range list {
		name := m.Name + "_mean"
		if m.Rate {
			name = m.Name + "_rate"
		} else if m.Quantile > 0 {
			name = m.Name
		}
		header = append(header, name, m.Name+"_low", m.Name+"_high")
	}
	out := csv.NewWriter(w)
	_ = out.Write(header) // Error reports any failure
	for _, rows := range groups {
		var cells []string
		for _, name := range keys {
			cells = append(cells, table.Inert(rows[0].Text(name)))
		}
		cells = append(cells, strconv.Itoa(len(rows.GroupBy(table.InstanceColumn))))
		if hasTrials {
			cells = append(cells, param.FormatNumber(rows.Sum("trials")))
		}
		for _, m := range list {
			e := m.Estimate(rows)
			cells = append(cells, sixDigits(e.Value), sixDigits(e.Low), sixDigits(e.High))
		}
		_ = out.Write(cells)
	}
	out.Flush()
	return out.Error()
}

func sixDigits(value float64) string {
	if math.IsNaN(value) {
		return ""
	}
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(value, 'g', 6, 64), 64)
	return param.FormatNumber(rounded)
}

// WriteOverview prints a short table, in the units of the plots, at no more than 60 evenly
// spread points. It shows the chosen measures, where a name may be "", and the next ones.
func (t Result) WriteOverview(w io.Writer, chosen ...string) error {
	const mostRows, mostMeasures = 60, 3
	list, along, groups := t.points()
	for _, name := range slices.Backward(chosen) {
		if i := slices.Index(Names(list), name); i > 0 {
			list = slices.Concat(list[i:i+1], list[:i], list[i+1:])
		}
	}
	list, keys := list[:min(len(list), mostMeasures)], append(t.Swept(), along...)
	out := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	fmt.Fprintln(out, strings.Join(slices.Concat(keys, Names(list)), "\t"))
	shown := min(len(groups), mostRows)
	for i := range shown {
		rows := groups[i*(len(groups)-1)/max(1, shown-1)]
		var cells []string
		for _, name := range keys {
			cells = append(cells, t.Quantity(name).Show(rows[0].Text(name)))
		}
		for _, m := range list {
			cells = append(cells, m.show(rows))
		}
		fmt.Fprintln(out, strings.Join(cells, "\t"))
	}
	fmt.Fprintln(out, strings.Join(append([]string{"Brackets give 95% intervals."}, t.Caveats...), "\n"))
	if shown < len(groups) {
		fmt.Fprintf(out, "(%d of %d points; the summary CSV has all)\n", shown, len(groups))
	}
	return out.Flush()
}

func (m Measure) show(rows table.Rows) string {
	e := m.Estimate(rows).Times(Scale(m.Percent))
	switch {
	case m.Expected(rows):
		return e.String() + " (expected)"
	case m.Percent && e.Value > 0:
		return e.String() + "%"
	}
	return e.String()
}

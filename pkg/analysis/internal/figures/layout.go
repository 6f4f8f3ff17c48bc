package figures

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"example.com/acam/internal/stats"
	"example.com/acam/internal/store"
	"example.com/acam/pkg/analysis/internal/measured"
)

// layout says which columns go where in the plot of a sweep.
type layout struct {
	measure        stats.Measure
	x              string
	series, panels []string
	// paired holds the parameters that only vary along with x.
	paired []string
}

// Beyond these numbers, panels become series, the legend is thinned, and curves lose
// their markers and intervals.
const (
	mostPanels        = 12
	mostLegendEntries = 14
	mostMarkedPoints  = 60
)

func chooseLayout(t *store.Table, choices store.Plot) (layout, error) {
	measures := stats.NewResult(t, measured.Kind(t).Measures).Measures
	m, ok := stats.Pick(measures, choices.Y)
	if !ok {
		return layout{}, fmt.Errorf("%s: cannot plot %s; its columns give the measures [%s]", t.Path, cmp.Or(choices.Y, "it"), strings.Join(stats.Names(measures), ", "))
	}
	for _, column := range []string{choices.X, choices.Series, choices.Panels} {
		if column != "" && column != m.Along && !slices.Contains(t.Params(), column) {
			return layout{}, fmt.Errorf("%s: there is no parameter %q to plot by; the swept ones are [%s]", t.Path, column, strings.Join(t.Swept(), ", "))
		}
	}
	free := slices.DeleteFunc(t.Swept(), func(name string) bool { return name == choices.Series || name == choices.Panels })
	l := layout{measure: m, x: cmp.Or(m.Along, choices.X, bestHorizontal(t, free), "n")}
	if !slices.Contains(t.Header(), l.x) {
		l.x = cmp.Or(append(t.Params(), store.InstanceColumn)...)
	}
	l.series, l.panels = strings.Fields(choices.Series), strings.Fields(choices.Panels)

	// A parameter that the others already determine, as in paired cases, splits nothing.
	rows, used := t.Rows(), slices.Concat([]string{l.x}, l.series, l.panels)
	var rest []string
	for _, name := range free {
		if !follows(rows, name, used...) {
			used, rest = append(used, name), append(rest, name)
		}
	}
	switch {
	case choices.Panels == "" && choices.Series != "":
		l.panels = rest
	case choices.Panels == "" && len(rest) > 1 && len(rows.GroupBy(rest...)) > 6:
		l.panels, l.series = rest[:1], rest[1:]
	default:
		l.series = append(l.series, rest...)
	}
	if len(rows.GroupBy(l.panels...)) > mostPanels {
		l.series, l.panels = slices.Concat(l.series, l.panels), nil
	}
	l.nameCompanions(rows, slices.DeleteFunc(free, func(name string) bool { return slices.Contains(used, name) }))
	return l, nil
}

// follows reports whether some columns determine another.
func follows(rows store.Rows, name string, others ...string) bool {
	return len(rows.GroupBy(others...)) == len(rows.GroupBy(append(slices.Clone(others), name)...))
}

// nameCompanions labels each remaining parameter beside the one that it varies with, unless
// it is filled in automatically.
func (l *layout) nameCompanions(rows store.Rows, remaining []string) {
	for _, name := range remaining {
		switch {
		case slices.Contains([]string{"memory", "graph_order", "subset_size", "clique_size"}, name):
		case follows(rows, name, l.x):
			l.paired = append(l.paired, name)
		case follows(rows, name, l.series...):
			l.series = append(l.series, name)
		case follows(rows, name, l.panels...):
			l.panels = append(l.panels, name)
		}
	}
}

// bestHorizontal prefers the usual horizontal axes, then numbers, then many values.
func bestHorizontal(t *store.Table, candidates []string) string {
	best, bestScore := "", 0
	for _, name := range candidates {
		score := len(t.Values(name))
		if name == "subset_size" && slices.Contains(candidates, "subset_fraction") {
			continue
		}
		if numeric(t, name) {
			score += 1 << 20
		}
		if name == "corruption" && len(t.Values(name)) > 2 {
			score += 1 << 21
		}
		if score > bestScore {
			best, bestScore = name, score
		}
	}
	return best
}

func numeric(t *store.Table, column string) bool {
	return !slices.ContainsFunc(t.Rows(), func(r store.Row) bool { return !(math.Abs(r.Float(column)) < math.Inf(1)) })
}

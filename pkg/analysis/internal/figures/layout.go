package figures

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"example.com/acam/internal/plotblock"
	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/measured"
)

// layout says which columns go where in the plot of a sweep.
type layout struct {
	stats.Result
	plotblock.Plot
	show    labeller
	measure stats.Measure
	// against is the measure along the horizontal axis, if that is not the column x.
	against *stats.Measure
	// x is the column whose values make the points of a curve, and y that of a heat map's rows.
	x, y           string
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

func chooseLayout(t stats.Result, choices plotblock.Plot) (*layout, error) {
	l := &layout{Result: t, Plot: choices, show: t.Quantity, series: strings.Fields(choices.Series), panels: strings.Fields(choices.Panels)}
	if err := l.chooseMeasures(); err != nil {
		return nil, err
	}
	for _, column := range []string{l.x, l.y, choices.Series, choices.Panels} {
		if column != "" && column != l.measure.Along && !slices.Contains(t.Params(), column) {
			return nil, fmt.Errorf("%s: there is no parameter %q to plot by; the swept ones are [%s]", t.Path, column, strings.Join(t.Swept(), ", "))
		}
	}
	// The names that a user gave come first, so that they stand for whatever goes with them.
	free := slices.DeleteFunc(t.Swept(), func(name string) bool {
		return slices.Contains([]string{l.x, l.y, choices.Series, choices.Panels}, name)
	})
	slices.SortStableFunc(free, func(a, b string) int { return min(len(t.Quantity(a).Symbol), 1) - min(len(t.Quantity(b).Symbol), 1) })
	if l.Kind != plotblock.Distribution && l.y != l.measure.Along {
		l.x = cmp.Or(l.x, l.measure.Along)
	}
	if l.Kind != plotblock.Distribution {
		l.x = cmp.Or(l.x, l.bestAxis(free), l.soleColumn())
	}
	if l.Kind == plotblock.Heatmap {
		l.y = cmp.Or(l.y, l.bestAxis(slices.DeleteFunc(slices.Clone(free), func(name string) bool { return isDeterminedBy(t.Rows(), name, l.x) })))
		if along := l.measure.Along; l.y == "" || along != "" && along != l.x && along != l.y {
			return nil, fmt.Errorf("%s: a heat map needs two swept parameters as x and y, of which one is %s; the swept ones are [%s]", t.Path, cmp.Or(along, "any"), strings.Join(t.Swept(), ", "))
		}
	}
	return l, l.distribute(free)
}

func (l *layout) chooseMeasures() error {
	name := l.Y
	switch m, isMeasure := stats.Pick(l.Measures, l.X); {
	case l.Kind == plotblock.Heatmap:
		name, l.x, l.y = l.Z, l.X, l.Y
	case isMeasure && l.X != "":
		l.against = &m
	default:
		l.x = l.X
	}
	var ok bool
	if l.measure, ok = stats.Pick(l.Measures, name); !ok {
		return fmt.Errorf("%s: cannot plot %s; its columns give the measures [%s]", l.Path, cmp.Or(name, "it"), strings.Join(stats.Names(l.Measures), ", "))
	}
	if l.Kind == "" && l.X+l.Y == "" && l.measure.Quantile > 0 {
		l.Kind = plotblock.Distribution
	}
	return nil
}

// distribute makes series and panels of the parameters that the axes leave free.
func (l *layout) distribute(free []string) error {
	// A parameter that the others already determine, as in paired cases, splits nothing.
	rows, used := l.Rows(), slices.Concat(strings.Fields(l.x+" "+l.y), l.series, l.panels)
	var rest []string
	for _, name := range free {
		// But a curve never runs from one name to another, as it would if their ranges were apart.
		apart := l.Kind != plotblock.Heatmap && !isDeterminedBy(rows, name, slices.Concat(l.series, l.panels, rest)...) &&
			(l.Quantity(name).IsName() || math.IsNaN(rows[0].Float(name)) && name != "memory" && 2*len(l.Values(name)) <= len(l.Values(l.x)))
		if name != l.x && name != l.y && (apart || !isDeterminedBy(rows, name, used...)) {
			used, rest = append(used, name), append(rest, name)
		}
	}
	switch {
	case l.Kind == plotblock.Heatmap, l.Panels == "" && l.Series != "" && !slices.Contains(rest, measured.ResultColumn):
		l.panels = append(l.panels, rest...)
	case l.Panels == "" && len(rest) > 1 && len(rows.GroupBy(rest...)) > 6:
		i := 1 - min(len(l.Quantity(rest[0]).Symbol), 1) // names belong in the legend
		l.panels, l.series = []string{rest[i]}, slices.Concat(l.series, rest[:i], rest[i+1:])
	default:
		l.series = append(l.series, rest...)
	}
	if panels := len(rows.GroupBy(l.panels...)); panels > mostPanels && l.Kind == plotblock.Heatmap {
		return fmt.Errorf("%s: the heat map would have %d panels, for [%s]; the limit is %d", l.Path, panels, strings.Join(l.panels, ", "), mostPanels)
	} else if panels > mostPanels {
		l.series, l.panels = slices.Concat(l.series, l.panels), nil
	}
	l.nameCompanions(rows, slices.DeleteFunc(free, func(name string) bool { return slices.Contains(used, name) }))
	return nil
}

// nameCompanions labels each remaining parameter beside the one that it varies with, unless
// it is filled in automatically, or the user has named what it varies with.
func (l *layout) nameCompanions(rows table.Rows, remaining []string) {
	names := slices.DeleteFunc(slices.Concat([]string{l.x}, l.series, l.panels), func(name string) bool { return name == "" || !l.Quantity(name).IsName() })
	for _, name := range remaining {
		switch {
		case slices.Contains([]string{"memory", "graph_order", "subset_size", "clique_size"}, name), isDeterminedBy(rows, name, names...):
		case l.x != "" && isDeterminedBy(rows, name, l.x):
			l.paired = append(l.paired, name)
		case isDeterminedBy(rows, name, l.series...):
			l.series = append(l.series, name)
		case isDeterminedBy(rows, name, l.panels...):
			l.panels = append(l.panels, name)
		}
	}
}

// bestAxis prefers corruption, then numbers, then names that the user gave, then many values. In
// an overlay it prefers what varies within a result.
func (l *layout) bestAxis(candidates []string) string {
	best, bestScore := "", 0
	for _, name := range candidates {
		values := len(l.Values(name))
		score := values
		if name == "subset_size" && slices.Contains(candidates, "subset_fraction") {
			continue
		}
		if l.Quantity(name).IsName() {
			score += 1 << 19
		}
		if l.numeric(name) {
			score += 1 << 20
		}
		if name == "corruption" && values > 2 {
			score += 1 << 21
		}
		if l.Has(measured.ResultColumn) && !isDeterminedBy(l.Rows(), name, measured.ResultColumn) {
			score += 1 << 22
		}
		if score > bestScore {
			best, bestScore = name, score
		}
	}
	return best
}

// soleColumn names the point of a result that sweeps nothing else.
func (l *layout) soleColumn() string {
	if i := slices.IndexFunc([]string{"corruption", "n"}, l.Has); i >= 0 {
		return []string{"corruption", "n"}[i]
	}
	return l.Header()[0]
}

// numeric reports whether a column can be a scale of numbers.
func (l *layout) numeric(column string) bool {
	return !l.Quantity(column).IsName() && !slices.ContainsFunc(l.Values(column), func(text string) bool {
		number, err := strconv.ParseFloat(text, 64)
		return err != nil || math.IsInf(number, 0)
	})
}

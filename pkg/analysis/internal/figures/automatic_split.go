package figures

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"example.com/acam/internal/plotblock"
	"example.com/acam/pkg/analysis/internal/measured"
)

const (
	// mostCurvesInOnePanel is the number of curves beyond which a parameter makes panels, unless the user has chosen.
	mostCurvesInOnePanel = 6
	// mostPanels is the number of panels beyond which they become curves of a single one.
	mostPanels = 12
)

// filledInParameters are usually filled in from other parameters, so that their values would only clutter a label.
var filledInParameters = []string{"memory", "graph_order", "subset_size", "clique_size"}

// chooseSeriesAndPanels takes the swept parameters that the user did not mention, and finds a place for each that has
// not become an axis. Otherwise a point of the plot would pool rows with different settings.
func (l *layout) chooseSeriesAndPanels(unchosen []string) error {
	splitting, companions := l.findSplittingParameters(withoutColumns(unchosen, l.axisColumns()))
	l.splitBy(splitting)

	panels := countDistinct(l.rows, l.panels...)
	if panels > mostPanels {
		if l.kind == plotblock.Heatmap {
			return fmt.Errorf("the heat map would have %d panels, for [%s]; the limit is %d",
				panels, strings.Join(l.panels, ", "), mostPanels)
		}
		l.series = slices.Concat(l.series, l.panels)
		l.panels = nil
	}
	l.labelCompanions(companions)
	return nil
}

// axisColumns returns those of x and y that the plot has.
func (l *layout) axisColumns() []string {
	return withoutColumns([]string{l.x, l.y}, []string{""})
}

// findSplittingParameters sorts parameters into those that must split the rows into curves or panels, and companions.
// A companion splits nothing, because other parameters already determine it, as happens in paired cases.
func (l *layout) findSplittingParameters(parameters []string) (splitting, companions []string) {
	for _, parameter := range parameters {
		splitSoFar := slices.Concat(l.series, l.panels, splitting)
		placedSoFar := slices.Concat(l.axisColumns(), splitSoFar)
		variesAlongCurve := l.kind != plotblock.Heatmap && !isDeterminedBy(l.rows, parameter, splitSoFar...)
		switch {
		case !isDeterminedBy(l.rows, parameter, placedSoFar...):
			splitting = append(splitting, parameter)
		case variesAlongCurve && l.needsCurvesOfItsOwn(parameter):
			splitting = append(splitting, parameter)
		default:
			companions = append(companions, parameter)
		}
	}
	return splitting, companions
}

// needsCurvesOfItsOwn reports whether no curve may run from one value of a parameter to another. Without this rule
// one would, if two kinds of noise, say, were each swept over their own range of x.
func (l *layout) needsCurvesOfItsOwn(parameter string) bool {
	if l.holdsNames(parameter) {
		return true
	}
	if parameter == "memory" { // it changes by itself as networks grow
		return false
	}
	holdsWords := math.IsNaN(l.rows[0].Float(parameter))
	hasTwoPointsPerCurve := len(l.result.Values(l.x)) >= 2*len(l.result.Values(parameter))
	return holdsWords && hasTwoPointsPerCurve
}

// splitBy adds each of some parameters to the series or to the panels.
func (l *layout) splitBy(parameters []string) {
	panelsAreOpen := l.choices.Panels == "" // the user has left them to be chosen here
	seriesAreChosen := l.choices.Series != ""
	// The results of an overlay are meant to be compared, so they belong in one panel.
	splitsOverlay := slices.Contains(parameters, measured.ResultColumn)
	switch {
	case l.kind == plotblock.Heatmap:
		l.panels = append(l.panels, parameters...)
	case panelsAreOpen && seriesAreChosen && !splitsOverlay:
		l.panels = append(l.panels, parameters...)
	case panelsAreOpen && len(parameters) > 1 && countDistinct(l.rows, parameters...) > mostCurvesInOnePanel:
		forPanels := parameters[0]
		if l.holdsNames(forPanels) { // names belong in the legend
			forPanels = parameters[1]
		}
		l.panels = []string{forPanels}
		l.series = append(l.series, withoutColumns(parameters, l.panels)...)
	default:
		l.series = append(l.series, parameters...)
	}
}

// labelCompanions shows the value of each companion beside the parameter that it varies with: in the label of the
// horizontal axis, in the legend, or in the titles of the panels.
func (l *layout) labelCompanions(companions []string) {
	var shownNames []string
	for _, column := range slices.Concat([]string{l.x}, l.series, l.panels) {
		if column != "" && l.holdsNames(column) {
			shownNames = append(shownNames, column)
		}
	}
	for _, companion := range withoutColumns(companions, filledInParameters) {
		switch {
		case isDeterminedBy(l.rows, companion, shownNames...):
			// The user's own name stands for it.
		case l.x != "" && isDeterminedBy(l.rows, companion, l.x):
			l.pairedWithX = append(l.pairedWithX, companion)
		case isDeterminedBy(l.rows, companion, l.series...):
			l.series = append(l.series, companion)
		case isDeterminedBy(l.rows, companion, l.panels...):
			l.panels = append(l.panels, companion)
		}
	}
}

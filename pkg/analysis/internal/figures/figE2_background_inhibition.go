package figures

import (
	"math"

	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

var figE2 = Figure{
	Name:  "figE2",
	Title: "Extra 2. Background inhibition",
	Caption: "A constant bias in place of inhibition within nodes: recall (a) and its duration (b), on the same " +
		"graphs and cues. The intervals of (b) are of the logarithm.",
	Extra: true,
	needs: []need{
		needResult("figE2_background", "recall", "inhibition", "corruption"),
	},
	draw: drawFigE2,
}

// inhibitionNames says in the legend what the value "lateral" means.
var inhibitionNames = map[string]string{"lateral": "within nodes"}

func drawFigE2(results table.Results) *chart.Page {
	rows := results["figE2_background"]
	panels := newPanelGrid(1)
	panels.Plot(panels.startPanel(0), recallByInhibitionPlot(rows))
	panels.Plot(panels.startPanel(1), recallTimeByInhibitionPlot(rows))
	return panels.Page
}

// recallByInhibitionPlot shows the fraction recovered, for each kind of inhibition.
func recallByInhibitionPlot(rows table.Rows) chart.Plot {
	series := corruptionCurvesByChoice(rows, "recovered", "inhibition", inhibitionNames)
	return recallPlot(settingsText(rows.First(), "n"), series)
}

// recallTimeByInhibitionPlot shows how long a recall takes, for each kind of inhibition. A few long recalls skew the
// mean, so its usual intervals are replaced by those of its logarithm.
func recallTimeByInhibitionPlot(rows table.Rows) chart.Plot {
	recallTime := measured.Of(rows, "recall_time")
	logRecallTime := func(sample table.Rows) float64 {
		return math.Log(recallTime.Estimate(sample).Value)
	}
	series := corruptionCurvesByChoice(rows, "recall_time", "inhibition", inhibitionNames)
	for k, sameInhibition := range rows.GroupBy("inhibition") {
		for i, point := range sameInhibition.Along("corruption") {
			logarithm := stats.Jackknife(point, logRecallTime)
			series[k].Low[i] = math.Exp(logarithm.Low)
			series[k].High[i] = math.Exp(logarithm.High)
		}
	}
	return chart.Plot{
		Title:  settingsText(rows.First(), "n"),
		X:      columnAxis("corruption"),
		Y:      logAxis(recallTime.Label),
		Series: series,
	}
}

package figures

import (
	"math"

	"example.com/acam/internal/stats"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

// columnAxis returns a linear axis with the label that a column has in most experiments (measured.Quantity).
func columnAxis(column string) chart.Axis {
	return chart.Axis{Label: measured.Quantity(column).Label}
}

// logSizeAxis returns a logarithmic axis for the number of inputs.
func logSizeAxis() chart.Axis {
	return logAxis(measured.Quantity("n").Label)
}

// logAxis returns a logarithmic axis.
func logAxis(label string) chart.Axis {
	return chart.Axis{Label: label, Log: true}
}

// measureAxis returns a linear axis with the label of a measure. For a rate or a share it runs from 0 to 1.
func measureAxis(measure stats.Measure) chart.Axis {
	axis := chart.Axis{Label: measure.Label}
	if measure.Rate || measure.Share {
		axis.Max = 1
	}
	return axis
}

// roundedOutwards returns a fitted linear axis with its ends moved out to multiples of a step.
func roundedOutwards(axis chart.Axis, step float64) chart.Axis {
	axis.Min = step * math.Floor(axis.Min/step)
	axis.Max = step * math.Ceil(axis.Max/step)
	return axis
}

// recallPlot returns a plot of the fraction of trials that recover, against the corruption of the cue.
func recallPlot(title string, series []chart.Series) chart.Plot {
	return chart.Plot{
		Title:  title,
		X:      columnAxis("corruption"),
		Y:      chart.Axis{Label: "Fraction recovered", Max: 1},
		Series: series,
	}
}

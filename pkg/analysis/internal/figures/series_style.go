package figures

import (
	"image/color"

	"example.com/acam/pkg/analysis/internal/chart"
)

// This file changes how series look, and leaves their values as they are.

// deepPurple is dark enough that its lightest shade still shows in print.
var deepPurple = color.RGBA{R: 0xa8, G: 0x3c, B: 0x96, A: 0xff}

// shadeInOrder colours some curves in shades of one colour, from light to dark. It suits curves of one thing at
// increasing values of a setting.
func shadeInOrder(curves []chart.Series, colour color.RGBA) {
	const mostWhite, mostBlack = 0.4, 0.6
	for i := range curves {
		darkness := float64(i) / float64(max(1, len(curves)-1))
		if darkness < 0.5 {
			curves[i].Color = chart.Mix(colour, chart.White, mostWhite*(1-2*darkness))
		} else {
			curves[i].Color = chart.Mix(colour, chart.Black, mostBlack*(2*darkness-1))
		}
	}
}

// asOverlay returns a curve in thin black dashes with crosses, which let a curve beneath it show through.
func asOverlay(curve chart.Series) chart.Series {
	curve.Color = chart.Black
	curve.Marker = chart.Cross
	curve.Line = chart.Broken
	curve.Width = 0.7
	return curve
}

// asRings returns a series drawn as rings that no line joins. In the extras, rings are results of the exact engine.
func asRings(series chart.Series) chart.Series {
	series.Marker = chart.Ring
	series.Line = chart.Unjoined
	return series
}

// dashedAndUnnamed returns a curve as the dashed companion of a solid one, which names their colour in the legend.
func dashedAndUnnamed(curve chart.Series) chart.Series {
	curve.Name = ""
	curve.Line = chart.Broken
	return curve
}

// dodged returns a plot whose series stand side by side if they would hide each other. See chart.Dodge.
func dodged(plot chart.Plot) chart.Plot {
	dodgeWithin(plot, plot.Series)
	return plot
}

// dodgeWithin sets only some series of a plot side by side. It changes them in place.
func dodgeWithin(plot chart.Plot, series []chart.Series) {
	chart.FitAxes(&plot.X, &plot.Y, plot.Series)
	chart.Dodge(plot.X, plot.Y, series)
}

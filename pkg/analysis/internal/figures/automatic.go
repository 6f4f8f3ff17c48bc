package figures

import (
	"cmp"
	"fmt"
	"slices"

	"example.com/acam/internal/plotblock"
	"example.com/acam/internal/stats"
	"example.com/acam/pkg/analysis/internal/chart"
)

const pointsPerMM = 72 / 25.4

// The size of an automatic plot, unless the user chooses another. A single panel gets a narrower page and larger
// text, so that shrunk to a journal's column of 85 mm it still has text of 7 points.
const (
	usualWidthMM        = 180.0
	usualFontSize       = 8.0
	singlePanelWidthMM  = 120.0
	singlePanelFontSize = 10.0
)

// Automatic plots any result. What the user's choices leave open follows from the parameters that the result sweeps.
func Automatic(result stats.Result, choices plotblock.Plot) (*chart.Page, error) {
	if isRaster(result) {
		return drawRasters(result, choices)
	}
	holdsPictures := result.Has("pixel")
	if holdsPictures && choices.IsZero() {
		return drawPictures(result)
	}
	sheet, err := automaticSheet(result, choices)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", result.Path, err)
	}
	page, err := sheet.Draw()
	if err != nil {
		return nil, fmt.Errorf("%s: %w", result.Path, err)
	}
	return page, nil
}

// automaticSheet decides which columns go where, and then turns the rows into curves or into a heat map.
func automaticSheet(result stats.Result, choices plotblock.Plot) (*chart.Sheet, error) {
	l, err := chooseLayout(result, choices)
	if err != nil {
		return nil, err
	}
	notes := slices.Concat(result.Caveats, l.measure.Caveats(l.rows))
	sheet := &chart.Sheet{Title: choices.Title, Place: choices.Legend, Notes: notes}
	if l.kind == plotblock.Heatmap {
		err = l.fillHeatmap(sheet)
	} else {
		err = l.fillCurves(sheet)
	}
	if err != nil {
		return nil, err
	}
	setSheetSize(sheet, choices)
	return sheet, nil
}

// setSheetSize gives a filled sheet its size and that of its text.
func setSheetSize(sheet *chart.Sheet, choices plotblock.Plot) {
	widthMM := usualWidthMM
	fontSize := usualFontSize
	if len(sheet.Panels) == 1 && choices.WidthMM == 0 {
		widthMM = singlePanelWidthMM
		fontSize = singlePanelFontSize
	}
	sheet.Width = cmp.Or(choices.WidthMM, widthMM) * pointsPerMM
	sheet.Height = choices.HeightMM * pointsPerMM
	sheet.FontSize = cmp.Or(choices.FontSize, fontSize)
}

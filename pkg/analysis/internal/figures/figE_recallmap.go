package figures

import (
	"slices"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

// drawRecallMap draws the fraction recovered as a heat map over two parameters, with its colour bar.
func drawRecallMap(page *chart.Page, area chart.Box, rows table.Rows, title string, x, y phaseAxis) chart.Frame {
	const (
		colourBarRoom = 34
		colourBarGap  = 5
	)
	recovered := measured.Of(rows, "recovered")
	var cells []chart.Cell
	for _, point := range rows.GroupBy(y.column, x.column) {
		cells = append(cells, chart.Cell{
			Column: x.cellOf(point[0]),
			Row:    y.cellOf(point[0]),
			Value:  recovered.Estimate(point).Value,
		})
	}

	area.W -= colourBarRoom
	scale := measureAxis(recovered)
	page.Heat(area, x.axis, y.axis, scale, cells)
	page.ColourBar(chart.At(area.X+area.W+colourBarGap, area.Y), area.H, scale)
	return page.Plot(area, chart.Plot{Title: title, X: x.axis, Y: y.axis})
}

// phaseAxis is an axis of the phase diagram. It has a cell for each value of a column, in increasing order.
type phaseAxis struct {
	column  string
	values  []string // as the rows spell them
	numbers []float64
	axis    chart.Axis
}

func newPhaseAxis(rows table.Rows, column string) phaseAxis {
	axis := columnAxis(column)
	axis.Ordered = true
	var values []string
	var numbers []float64
	for _, sameValue := range rows.Along(column) {
		values = append(values, sameValue[0].Text(column))
		numbers = append(numbers, sameValue[0].Float(column))
		axis.Names = append(axis.Names, tickText(sameValue[0], column))
	}
	return phaseAxis{column: column, values: values, numbers: numbers, axis: axis.Cells()}
}

// cellOf returns the number of the cell that holds a row's value, or −1 if there is none.
func (a phaseAxis) cellOf(row table.Row) int {
	return slices.Index(a.values, row.Text(a.column))
}

// placeOf returns where a value lies on the axis, by interpolating between the centres of its cells. It reports
// whether the value lies between any two.
func (a phaseAxis) placeOf(value float64) (place float64, found bool) {
	for cell := 1; cell < len(a.numbers); cell++ {
		below, above := a.numbers[cell-1], a.numbers[cell]
		if below <= value && value <= above {
			return float64(cell-1) + (value-below)/(above-below), true
		}
	}
	return 0, false
}

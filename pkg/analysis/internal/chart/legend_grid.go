package chart

import "slices"

const legendColumnGap = 10

// legendGrid is a legend in columns, each as wide as its longest name, and the box that it fills.
type legendGrid struct {
	Box
	columns [][]Series
}

// dealLegend deals named series into at most some columns. The grid has its size, but no place yet.
func (p *Page) dealLegend(entries []Series, mostColumns int) legendGrid {
	if len(entries) == 0 {
		return legendGrid{}
	}
	entriesPerColumn := divideRoundingUp(len(entries), mostColumns)
	grid := legendGrid{columns: slices.Collect(slices.Chunk(entries, entriesPerColumn))}
	grid.W = legendColumnGap * float64(len(grid.columns)-1)
	for _, column := range grid.columns {
		width, height := p.LegendSize(column)
		grid.W += width
		grid.H = max(grid.H, height)
	}
	return grid
}

// widestLegend deals named series into the most columns that fit a width, or else into one.
func (p *Page) widestLegend(entries []Series, width float64) legendGrid {
	for columns := len(entries); columns > 1; columns-- {
		grid := p.dealLegend(entries, columns)
		if grid.W <= width {
			return grid
		}
	}
	return p.dealLegend(entries, 1)
}

func (p *Page) drawLegendGrid(grid legendGrid) {
	box := grid.Box
	for _, column := range grid.columns {
		p.Legend(box, column)
		width, _ := p.LegendSize(column)
		box.X += width + legendColumnGap
	}
}

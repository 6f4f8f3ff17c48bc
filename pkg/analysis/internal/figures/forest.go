package figures

import (
	"example.com/acam/internal/stats"
	"example.com/acam/pkg/analysis/internal/chart"
)

// forest lists estimates from the top down, along a common horizontal axis.
type forest struct {
	title  string
	axis   chart.Axis
	series []chart.Series
	rows   int
}

// add puts an estimate of series k in a row, or between two.
func (f *forest) add(k int, row float64, e stats.Estimate) {
	s := &f.series[k]
	s.Line = chart.Unjoined
	s.X, s.Left, s.Right, s.Y = append(s.X, e.Value), append(s.Left, e.Low), append(s.Right, e.High), append(s.Y, float64(f.rows-1)-row)
}

// draw writes the names of the rows, if there are any, to the left of the box.
func (f *forest) draw(p *chart.Page, b chart.Box, names []string) {
	frame := p.Plot(b, chart.Plot{Title: f.title, X: f.axis, Y: chart.Axis{Names: make([]string, f.rows), Bare: true}, Series: f.series, NoLegend: true})
	for i, name := range names {
		p.Text(chart.At(b.X-5, frame.At(f.axis.Min, float64(f.rows-1-i)).Y), chart.Right.Sized(6.5), name)
	}
}

package figures

import (
	"fmt"
	"slices"

	"example.com/acam/internal/store"
	"example.com/acam/pkg/analysis/internal/chart"
)

var fig3 = Figure{
	Name: "fig3", Title: "Figure 3. Exponential capacity and error correction", draw: drawFig3,
	Caption: "(a) Exact counts of stable states. The inset shows small networks, where redundant constraints add states. (b) Recall, with 95% intervals. (c) One recall in time. (d) Six recalls in a small network, each from its marker: solid ones return to the stored state, and dashed ones end in the neighbour or get stuck.",
	needs:   []need{of("fig3a", "capacity", "n"), of("fig3b", "recall", "n", "corruption"), of("fig3c", "trace"), of("fig3d", "paths", "corruption")},
}

func drawFig3(r store.Results) *chart.Page {
	g := newGrid(2)
	drawParityCapacity(g.Page, g.cell(0), r["fig3a"])
	g.Plot(g.cell(1), recallPlot("", curves(r["fig3b"], "recovered", "corruption", "n")))
	drawTrace(g.Page, g.cell(2), r["fig3c"])
	drawPaths(g.Page, g.cell(3), r["fig3d"])
	return g.Page
}

// counted returns a ring for each distinct exact count.
func counted(name string, rows store.Rows) chart.Series {
	s := chart.Series{Name: name, Color: chart.Black, Marker: chart.Ring, Line: chart.Unjoined}
	for _, same := range rows.Where("exact", "1").GroupBy("n", "log2_states") {
		s.X, s.Y = append(s.X, same[0].Float("n")), append(s.Y, same[0].Float("log2_states"))
	}
	return s
}

func upTo(rows store.Rows, column string, limit float64) store.Rows {
	return rows.Filter(func(r store.Row) bool { return r.Float(column) <= limit })
}

// drawCapacity draws a capacity plot, with its small networks again in an inset.
func drawCapacity(p *chart.Page, b chart.Box, rows store.Rows, small float64, seriesOf func(store.Rows) []chart.Series) {
	series := seriesOf(rows)
	p.Plot(b, chart.Plot{X: axisOf("n"), Y: chart.Axis{Label: "Stable states (log₂)"}, Series: series, NoLegend: true})
	width, height := p.LegendSize(series)
	p.Legend(chart.Rect(b.X+b.W-width, b.Y+b.H-height-4, width, height), series)
	p.Plot(chart.Rect(b.X+24, b.Y+2, b.W*0.3, b.H*0.34), chart.Plot{Series: seriesOf(upTo(rows, "n", small)), NoLegend: true})
}

func drawParityCapacity(p *chart.Page, b chart.Box, rows store.Rows) {
	drawCapacity(p, b, rows, 120, func(rows store.Rows) []chart.Series {
		theory := curve(rows, "log2_expected", "n")
		theory.Name, theory.Color, theory.Width, theory.Low = "theory, N − N_{C}", chart.Silver, 2, nil
		return []chart.Series{theory, counted("sample networks", rows)}
	})
}

func drawTrace(p *chart.Page, b chart.Box, rows store.Rows) {
	rows = rows.Where("instance", "0").Where("trial", "0")
	upper, lower := chart.Rect(b.X, b.Y, b.W, b.H/2-4), chart.Rect(b.X, b.Y+b.H/2+4, b.W, b.H/2-4)
	time := rows.Floats("sweep")
	p.Plot(upper, chart.Plot{
		X: chart.Axis{Bare: true}, Y: chart.Axis{Label: "Energy (Eq. 1)"},
		Title:  caption(rows.First(), "n", "corruption"),
		Series: []chart.Series{{X: time, Y: rows.Floats("energy"), Color: chart.Grey}},
	})
	p.Plot(lower, chart.Plot{
		X: axisOf("sweep"), Y: chart.Axis{Label: "Wrong inputs"},
		Series: []chart.Series{{X: time, Y: rows.Floats("distance"), Color: chart.Black}},
	})
}

// examplePaths picks the first trial that recovers from each number of errors but the
// greatest, and from the greatest the first to end in another stable state and the first
// to get stuck.
func examplePaths(rows store.Rows) (recovered, lost []store.Rows) {
	levels := rows.Where("instance", "0").Along("corruption")
	for _, level := range levels[:len(levels)-1] {
		recovered = append(recovered, level.Where("outcome", "0").GroupBy("trial")...)
	}
	for _, outcome := range []string{"1", "2"} {
		lost = append(lost, levels[len(levels)-1].Where("outcome", outcome).GroupBy("trial")...)
	}
	return recovered, lost
}

func drawPaths(p *chart.Page, b chart.Box, rows store.Rows) {
	recovered, lost := examplePaths(rows)
	var series, starts []chart.Series
	stuck := chart.Series{Name: "stuck", Color: chart.Black, Marker: chart.Cross, Line: chart.Unjoined}
	for k, path := range slices.Concat(recovered, lost) {
		errors := path[0].Int("towards_neighbour") + path[0].Int("elsewhere")
		s := chart.Series{Color: chart.Mix(chart.Sky, chart.Mix(chart.Blue, chart.Black, 0.55), float64(min(k, 3))/3)}
		if k >= len(recovered) {
			s.Color, s.Line = chart.Hue([]int{1, 4}[(k-len(recovered))%2], 6), chart.Broken
		}
		shift := 0.055 * (float64(k) - 2.5) // so that shared steps can be told apart
		for _, step := range path {
			s.X, s.Y = append(s.X, step.Float("towards_neighbour")+shift), append(s.Y, step.Float("elsewhere")+shift)
		}
		start := s
		start.Name, start.X, start.Y, start.Marker = fmt.Sprintf("%d corrupted", errors), s.X[:1], s.Y[:1], chart.Shape(k)
		series, starts = append(series, s), append(starts, start)
		if path[0].Int("outcome") == 2 {
			stuck.X, stuck.Y = s.X[len(s.X)-1:], s.Y[len(s.Y)-1:]
		}
	}
	separation := rows.First().Float("separation")
	ends := chart.Series{X: []float64{-0.4, separation + 0.4}, Y: []float64{-0.7, -0.7}, Line: chart.Unjoined}
	f := p.Plot(b, chart.Plot{
		Title: caption(rows.First(), "n"), Series: slices.Concat(series, starts, []chart.Series{stuck, ends}),
		X: chart.Axis{Label: "Flips towards the neighbour (inputs)", Step: 1}, Y: chart.Axis{Label: "Other flips (inputs)", Step: 1},
	})
	for k, x := range []float64{0, separation} {
		p.Circle(f.At(x, 0), 4, chart.Black, chart.Pen{})
		p.Text(f.At(x, 0).Add(4*(2*float64(k)-1), 10), chart.Style{Size: 7, Align: float64(k)}, []string{"stored state", "neighbour"}[k])
	}
}

package figures

import (
	"fmt"
	"slices"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
)

var fig3 = Figure{
	Name: "fig3", Title: "Figure 3. Exponential capacity and error correction", draw: drawFig3,
	Caption: "(a) Exact counts of stable states. The inset shows small networks, where redundant constraints add states. (b) Recall, with 95% intervals. (c) One recall in time. (d) Six recalls at N = 18, each from its ring, between the stored state (left dot) and its nearest neighbour (right dot). They are chosen, not typical: each title says how many of the trials with that many errors ended in that way.",
	needs: []need{
		needResult("fig3a", "capacity", "n"), needResult("fig3b", "recall", "n", "corruption"), needResult("fig3c", "trace"), needResult("fig3d", "paths", "corruption"),
		needResult("fig3a_small", "capacity", "n").supporting(),
	},
}

func drawFig3(r table.Results) *chart.Page {
	g := newGrid(2)
	drawParityCapacity(g.Page, g.cell(0), r["fig3a"])
	g.Plot(g.cell(1), recallPlot("", curves(r["fig3b"], "recovered", "corruption", "n")))
	drawTrace(g.Page, g.cell(2), r["fig3c"])
	drawPaths(g.Page, g.cell(3), r["fig3d"])
	return g.Page
}

// counted returns a ring for each distinct exact count.
func counted(name string, rows table.Rows) chart.Series {
	s := chart.Series{Name: name, Color: chart.Black, Marker: chart.Ring, Line: chart.Unjoined}
	for _, same := range rows.Where("exact", "1").GroupBy("n", "log2_states") {
		s.X, s.Y = append(s.X, same[0].Float("n")), append(s.Y, same[0].Float("log2_states"))
	}
	return s
}

// drawParityCapacity draws the small networks again in an inset.
func drawParityCapacity(p *chart.Page, b chart.Box, rows table.Rows) {
	seriesOf := func(rows table.Rows) []chart.Series {
		theory := curve(rows, "log2_expected", "n")
		theory.Name, theory.Color, theory.Width, theory.Low = "theory, N − N_{C}", chart.Silver, 2, nil
		return []chart.Series{theory, counted("sample networks", rows)}
	}
	series := seriesOf(rows)
	p.Plot(b, chart.Plot{X: axisOf("n"), Y: chart.Axis{Label: "Stable states (log₂)"}, Series: series, NoLegend: true})
	width, height := p.LegendSize(series)
	p.Legend(chart.Rect(b.X+b.W-width, b.Y+b.H-height-4, width, height), series)
	p.Plot(chart.Rect(b.X+24, b.Y+2, b.W*0.3, b.H*0.34), chart.Plot{Series: seriesOf(upTo(rows, "n", 120)), NoLegend: true})
}

func drawTrace(p *chart.Page, b chart.Box, rows table.Rows) {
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
func examplePaths(rows table.Rows) (recovered, lost []table.Rows) {
	levels := rows.Where("instance", "0").Along("corruption")
	for _, level := range levels[:len(levels)-1] {
		recovered = append(recovered, level.Where("outcome", "0").GroupBy("trial")...)
	}
	for _, outcome := range []string{"1", "2"} {
		lost = append(lost, levels[len(levels)-1].Where("outcome", outcome).GroupBy("trial")...)
	}
	return recovered, lost
}

// drawPaths gives each path a small panel of its own.
func drawPaths(p *chart.Page, b chart.Box, rows table.Rows) {
	recovered, lost := examplePaths(rows)
	paths, separation := slices.Concat(recovered, lost), rows.First().Float("separation")
	highest := slices.Max(append(slices.Concat(paths...).Floats("elsewhere"), 1))
	const columns, gap, titleRoom = 3, 7, 19
	lines := (len(paths) + columns - 1) / columns
	width, height := (b.W+gap)/columns, (b.H+6)/float64(max(1, lines))
	for k, path := range paths {
		outcome := min(max(path[0].Int("outcome"), 0), 2)
		s := chart.Series{X: path.Floats("towards_neighbour"), Y: path.Floats("elsewhere"), Color: chart.Hue(outcome, 3)}
		box := chart.Rect(b.X+width*float64(k%columns), b.Y-6+titleRoom+height*float64(k/columns), width-gap, height-titleRoom)
		f := p.Plot(box, chart.Plot{
			X:      chart.Axis{Min: -0.8, Max: separation + 0.8, Whole: true, Bare: k+columns < len(paths)},
			Y:      chart.Axis{Min: -0.6, Max: highest + 0.6, Step: 2, Bare: k%columns > 0},
			Series: []chart.Series{s},
		})
		p.Circle(f.At(0, 0), 2.2, chart.Black, chart.Pen{})
		p.Circle(f.At(separation, 0), 2.2, chart.Black, chart.Pen{})
		p.Mark(f.At(s.X[0], s.Y[0]), chart.Ring, s.Color, 2.6)
		if outcome == 2 {
			p.Mark(f.At(s.X[len(s.X)-1], s.Y[len(s.Y)-1]), chart.Cross, s.Color, 1.9)
		}
		trials := 0
		for _, alike := range rows.Where("instance", "0").Where("corruption", path[0].Text("corruption")).GroupBy("outcome") {
			trials += alike[0].Int("trials_alike")
		}
		title, style := chart.At(box.X+box.W/2, box.Y-11), chart.Centred.Sized(6)
		p.Text(title, style.In(s.Color), fmt.Sprintf("%v wrong: %s", s.X[0]+s.Y[0], []string{"returns", "goes astray", "sticks"}[outcome]))
		p.Text(title.Add(0, 7), style, fmt.Sprintf("%d of %d", path[0].Int("trials_alike"), trials))
	}
	upright := chart.Centred
	upright.Upright = true
	p.Text(chart.At(b.X+b.W/2, b.Y+b.H+21), chart.Centred, "Flips towards the neighbour (inputs)")
	p.Text(chart.At(b.X-22, b.Y+b.H/2), upright, "Other flips (inputs)")
}

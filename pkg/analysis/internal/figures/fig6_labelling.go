package figures

import (
	"fmt"
	"math"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
)

var fig6 = Figure{
	Name: "fig6", Title: "Figure 6. Labelling noisy patterns", draw: drawFig6,
	Caption: "(a, b) Schematics: a linear map sends each long pattern near a stable state, and the network does the rest. (c) Mean label errors for 2000 patterns, with 95% intervals, on the two parity networks that the paper could mean. Beyond its threshold a network adds errors. ▽ at the foot: no errors in any trial.",
	needs:   []need{needResult("fig6c", "labelling", "map", "corruption"), needResult("fig6c_regular", "labelling", "map", "corruption").added()},
}

func drawFig6(r table.Results) *chart.Page {
	p, rows := chart.NewPage(376), r["fig6c"]
	p.Letter("a", 3, 10)
	drawLabelSpaces(p, chart.At(14, 22))
	p.Letter("b", 273, 10)
	drawLabelLayers(p, chart.Rect(284, 26, 150, 104), rows.First())

	p.Letter("c", 3, 164)
	for k, rows := range []table.Rows{rows, r["fig6c_regular"]} {
		if rows == nil {
			continue
		}
		series := labelErrors(rows)
		p.Plot(chart.Rect(46+255*float64(k), 178, 197, 132), chart.Plot{
			Title: "On the " + rows[0].Text("graph") + " graph", Series: series, NoLegend: true,
			X: chart.Axis{Label: fmt.Sprintf("Flips in the pattern (bits, of M = %d)", rows[0].Int("pattern_bits"))},
			Y: chart.Axis{Label: fmt.Sprintf("Label errors (bits, of %d)", rows[0].Int("n")), Log: true, Min: 0.01, Max: rows[0].Float("n")},
		})
		for i := 0; i < min(len(series), 4) && k == 0; i += 2 {
			p.Legend(chart.Rect(100+85*float64(i), 350, 160, 0), series[i:i+2])
		}
	}
	return p
}

func labelErrors(rows table.Rows) (series []chart.Series) {
	for k, group := range rows.GroupBy("map") {
		name := map[string]string{"hebbian": "Hebbian"}[group[0].Text("map")]
		if name == "" {
			name = group[0].Text("map")
		}
		before := styled(curve(group, "errors_before", "corruption"), name+", before correction", k, 2)
		before.Line, before.Marker = chart.Broken, chart.NoMarker
		series = append(series, before, styled(curve(group, "errors_after", "corruption"), name+", after correction", k, 2))
	}
	for _, s := range series {
		for i := range s.X {
			s.X[i] *= rows[0].Float("pattern_bits") / 100
		}
	}
	return series
}

// drawLabelSpaces is a schematic: it shows no data.
func drawLabelSpaces(p *chart.Page, corner chart.Point) {
	p.Rectangle(chart.Rect(corner.X, corner.Y, 116, 106), nil, outline)
	p.Rectangle(chart.Rect(corner.X+164, corner.Y+14, 78, 78), nil, outline)
	label := func(k int) chart.Point { return corner.Add(177+26*float64(k%3), 27+26*float64(k/3)) }
	for k := range 9 {
		p.Circle(label(k), 11.5, nil, chart.Solid(chart.Silver, 0.6))
		p.Circle(label(k), 1.6, chart.Grey, chart.Pen{})
	}
	for k, pattern := range []chart.Point{corner.Add(72, 20), corner.Add(26, 50), corner.Add(80, 84)} {
		tint, target := chart.Hue(k, 3), label([]int{1, 3, 7}[k])
		p.Circle(pattern, 16, chart.Pale(tint), chart.Pen{})
		p.Circle(target, 11.5, chart.Pale(tint), chart.Pen{})
		noisy, landing := pattern.Add(8, 7), target.Add(-5, 7.5)
		p.Arrow(chart.Solid(tint, 0.7), noisy.Towards(landing, 4), landing.Towards(noisy, 3))
		for _, at := range []chart.Point{noisy, landing} {
			p.Text(at, chart.Centred.In(tint), "×")
		}
		p.Mark(pattern, chart.Shape(k), tint, 2.6)
		p.Mark(target, chart.Shape(k), tint, 2.6)
	}
	p.Text(corner.Add(58, 115), note, "patterns and noisy copies (×)")
	p.Text(corner.Add(58, 124), note, "M dimensions")
	p.Text(corner.Add(203, 115), note, "stable states and basins")
	p.Text(corner.Add(203, 124), note, "N dimensions")
}

// drawLabelLayers is a schematic: only its sizes come from the result.
func drawLabelLayers(p *chart.Page, b chart.Box, sizes table.Row) {
	nodes, inputs, pattern := row(b.X+35, b.Y, b.W-70, 5), row(b.X+30, b.Y+b.H/2-8, b.W-60, 6), row(b.X, b.Y+b.H, b.W, 16)
	for i, input := range inputs {
		for _, at := range pattern {
			p.Line(chart.Solid(chart.Silver, 0.3), at, input)
		}
		for _, node := range []int{i, i + 1 + i%3} {
			p.Line(chart.Solid(chart.Blue, 0.8), input, nodes[node%len(nodes)])
		}
	}
	for _, at := range nodes {
		p.Square(at, 9, chart.Blue, outline)
	}
	for _, layer := range [][]chart.Point{inputs, pattern} {
		for i, at := range layer {
			drawNeuron(p, at, 3.6, math.Sin(float64(i*i+1)) > 0)
		}
	}
	right := b.X + b.W + 5
	p.Text(chart.At(right, nodes[0].Y), chart.Left.Sized(7), "constraint nodes")
	p.Text(chart.At(right, inputs[0].Y), chart.Left.Sized(7), fmt.Sprintf("label, N = %d", sizes.Int("n")))
	p.Text(chart.At(right, pattern[0].Y), chart.Left.Sized(7), fmt.Sprintf("input, M = %d", sizes.Int("pattern_bits")))
	p.Arrow(arrowPen, chart.At(right+4, pattern[0].Y-12), chart.At(right+4, inputs[0].Y+12))
	p.Text(chart.At(right+10, (pattern[0].Y+inputs[0].Y)/2), chart.Left.Sized(7), "map U")
}

package figures

import (
	"fmt"
	"math"
	"math/bits"
	"strconv"
	"strings"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
)

var fig2 = Figure{
	Name: "fig2", Title: "Figure 2. The (7,4) Hamming code as a network", draw: drawFig2,
	Caption: "(a) The three constraints and the states that meet them. (b) Each circle is one fourth-order weight. (c) The same constraints as hidden nodes. (d) After one error (the cross), one downhill path corrects it and another ends in a wrong codeword.",
	needs:   []need{needResult("fig2abcd", "codewords").with("all 128 states", hasDistinct(128, "state")), needResult("fig2_decoding", "hamming", "checks").supporting()},
}

const hammingBits, hammingChecks = 7, 3

// hammingCode is every state of the (7,4) code.
type hammingCode struct{ table.Rows }

func (c hammingCode) state(number int) table.Row {
	return c.Where("state", strconv.Itoa(number)).First()
}

// checksOf returns the constraints that an input is in: those that it violates alone.
func (c hammingCode) checksOf(input int) int { return c.state(1 << input).Int("violated") }

// terms returns symbol_i for each input of a constraint.
func (c hammingCode) terms(check int, symbol string) []string {
	var terms []string
	for input := range hammingBits {
		if hasBit(c.checksOf(input), check) {
			terms = append(terms, fmt.Sprintf("%s_{%d}", symbol, input+1))
		}
	}
	return terms
}

func drawFig2(r table.Results) *chart.Page {
	g, code := newGrid(2), hammingCode{r["fig2abcd"]}
	code.drawCodewords(g.Page, g.cell(0))
	code.drawFourthOrder(g.Page, g.cell(1))
	code.drawBipartite(g.Page, g.cell(2))
	code.drawDescents(g.Page, g.cell(3))
	return g.Page
}

func (c hammingCode) drawCodewords(p *chart.Page, b chart.Box) {
	left := b.X - 30
	for input, at := range row(left, b.Y+26, 105, hammingBits) {
		fill := chart.White
		if input >= hammingBits-hammingChecks {
			fill = chart.Pale(chart.Grey)
		}
		p.Square(at, 15, fill, outline)
		p.Text(at, chart.Centred, fmt.Sprintf("x_{%d}", input+1))
	}
	p.Text(chart.At(left+30, b.Y+10), note, "message")
	p.Text(chart.At(left+82, b.Y+10), note, "checks")
	for check := range hammingChecks {
		p.Text(chart.At(left, b.Y+66+15*float64(check)), chart.Left.Sized(8.5).In(chart.Hue(check, 3)), strings.Join(c.terms(check, "x"), " + ")+" = 0")
	}
	p.Text(chart.At(left, b.Y+113), chart.Left.Sized(7), "sums modulo 2")
	codewords := c.Where("violated", "0")
	p.Text(chart.At(b.X+146, b.Y+10), note, fmt.Sprintf("%d codewords", len(codewords)))
	for k, word := range codewords {
		p.Text(chart.At(b.X+100+50*float64(k/8), b.Y+26+13*float64(k%8)), chart.Left.Sized(9), spellBinary(word.Int("state"), hammingBits))
	}
}

// drawFourthOrder draws each weight as a circle around the four neurons that it joins.
func (c hammingCode) drawFourthOrder(p *chart.Page, b chart.Box) {
	centre := chart.At(b.X+b.W/2-16, b.Y+62)
	direction := func(check int) (float64, float64) { return math.Sincos(math.Pi + 2*math.Pi*float64(check)/3) }
	energy := "E ="
	for check := range hammingChecks {
		dx, dy := direction(check)
		p.Circle(centre.Add(25*dx, 25*dy), 43, nil, chart.Solid(chart.Hue(check, 3), 1.4))
		energy += " − " + strings.Join(c.terms(check, "s"), "")
	}
	for input := range hammingBits {
		at, checks := centre, c.checksOf(input)
		reach := []float64{0, 47, 32, 0}[bits.OnesCount(uint(checks))%4]
		for check := range hammingChecks {
			if dx, dy := direction(check); hasBit(checks, check) {
				at = at.Add(reach*dx, reach*dy)
			}
		}
		drawNeuron(p, at, 7.5, true)
		p.Text(at, chart.Centred, fmt.Sprintf("s_{%d}", input+1))
	}
	p.Text(centre.Add(0, 72), chart.Centred.Sized(8.5), energy)
}

func (c hammingCode) drawBipartite(p *chart.Page, b chart.Box) {
	inputs, nodes := row(b.X-30, b.Y+104, b.W+30, hammingBits), row(b.X-10, b.Y+26, b.W-10, hammingChecks)
	for input, at := range inputs {
		for check, node := range nodes {
			if hasBit(c.checksOf(input), check) {
				p.Line(chart.Solid(chart.Hue(check, 3), 1), at, node)
			}
		}
		drawNeuron(p, at, 7.5, true)
		p.Text(at, chart.Centred, fmt.Sprintf("x_{%d}", input+1))
	}
	for check, node := range nodes {
		p.Square(node, 15, chart.Hue(check, 3), outline)
	}
	p.Text(nodes[1].Add(0, -18), note, "constraint nodes, each a network that checks parity")
	p.Text(inputs[3].Add(0, 18), note, "input neurons")
}

// descend extends a path by the first flip that lowers the energy and leads away from
// the zero codeword, for as long as there is one.
func (c hammingCode) descend(path []int) []int {
	last := path[len(path)-1]
	for input := range hammingBits {
		if next := last | 1<<input; c.state(next).Float("energy") < c.state(last).Float("energy") {
			return c.descend(append(path, next))
		}
	}
	return path
}

func (c hammingCode) drawDescents(p *chart.Page, b chart.Box) {
	const start = 1 // the zero codeword with x1 flipped
	f := p.Plot(b, chart.Plot{
		X: chart.Axis{Label: "Distance from the original codeword (flips)", Min: -0.6, Max: 3.6, Step: 1},
		Y: chart.Axis{Label: "Energy (weight units)", Min: -4.2, Max: 2, Step: 1},
	})
	place := func(state int) chart.Point {
		return f.At(float64(bits.OnesCount(uint(state))), c.state(state).Float("energy"))
	}
	label := func(state int, dx, dy float64) {
		p.Text(place(state).Add(dx, dy), note, spellSigns(state, hammingBits, "+", "−"))
	}
	for k, path := range [][]int{{start, 0}, c.descend([]int{start})} {
		for step, state := range path[1:] {
			from, to := place(path[step]), place(state)
			p.Arrow(chart.Solid(chart.Hue(k, 2), 1.2), from.Towards(to, 6), to.Towards(from, 5))
			p.Mark(to, chart.Shape(k), chart.Hue(k, 2), 3)
			if step < len(path)-2 {
				label(state, 28, -5)
			}
		}
		end := path[len(path)-1]
		label(end, 0, 9)
		p.Text(place(end).Add(0, 18), note.In(chart.Hue(k, 2)), []string{"corrected", "wrong codeword"}[k])
	}
	p.Text(place(start), chart.Centred.Sized(12).In(chart.Purple), "✖")
	label(start, 0, -11)
}

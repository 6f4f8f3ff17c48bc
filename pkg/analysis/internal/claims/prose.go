package claims

import (
	"fmt"
	"math"
	"strings"

	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
)

// prose collects the sentences of a claim's evidence. Each must stay true whichever way the verdict
// falls, so it says what was measured, and never that something "rises" or is "only" so much.
type prose struct {
	text string
}

// say adds one or more whole sentences.
func (p *prose) say(format string, values ...any) {
	if p.text != "" && !strings.HasSuffix(p.text, "\n") {
		p.text += " "
	}
	p.text += fmt.Sprintf(format, values...)
}

// newParagraph leaves a blank line before the next sentence, unless that is the first.
func (p *prose) newParagraph() {
	if p.text != "" {
		p.text += "\n\n"
	}
}

// sayAtBothEnds adds one sentence on the smallest networks among the rows, and one on the largest.
// The format takes two strings: the number of inputs, and the estimate of the measure as write gives it.
func (p *prose) sayAtBothEnds(format string, rows table.Rows, measure string, write func(stats.Estimate) string) {
	for _, size := range []table.Rows{withLeast(rows, "n"), withGreatest(rows, "n")} {
		p.say(format, inputsOf(size), write(estimate(size, measure)))
	}
}

// sayFailures says how often recall fails in the smallest networks and in the largest.
func (p *prose) sayFailures(rows table.Rows) {
	p.sayAtBothEnds("With %s inputs, %s of recalls fail.", rows, "failed", share)
}

// sayExponent gives the exponent of a quantity, and what it means for a network of twice the size.
func (p *prose) sayExponent(quantity string, exponent stats.Estimate) {
	p.say("The exponent is %s", number(exponent))
	factor := math.Exp2(exponent.Value)
	if factor > 0 && !math.IsInf(factor, 1) {
		p.text += fmt.Sprintf(", so doubling the network multiplies %s by about %.1f", quantity, factor)
	}
	p.text += "."
}

// inputsOf writes the number of inputs of some networks of one size.
func inputsOf(size table.Rows) string { return bare(size.Mean("n")) }

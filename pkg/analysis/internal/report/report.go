// Package report writes the replication report from the stored results. Both docs/replication.md and the
// page of figures show it.
//
// The words of each section are a Markdown template in the folder text, and outline.go puts the sections in
// order. A template holds no measured number. It names values, which values.go computes from the results.
//
// The words also state conclusions, which other results might not bear out. So each section lists the claims
// that it relies on (premises.go), and has no text unless they get the verdicts that it was written for.
package report

import (
	"embed"
	"fmt"
	"math"
	"slices"
	"strings"
	"text/template"

	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/claims"
)

// Section is a part of the report under one heading.
type Section struct {
	// Level is that of its heading: 2 or 3.
	Level   int
	Heading string
	// Text is Markdown, with numbers from the given results. Its links are relative to the folder docs.
	// It is empty if a result that it needs is missing, does not fit, or does not bear out its words.
	Text string
	// Figures names the assembled figures that belong here.
	Figures []string
	// Minor names further figures that belong here, which a page folds away.
	Minor []string
}

// Needs names every result that the report reads.
func Needs() []string {
	var names []string
	for _, part := range outline {
		names = append(names, part.needs()...)
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// Sections returns the report. Every figure of the catalogue is in exactly one section.
func Sections(results table.Results) []Section { return newEvidence(results).sections() }

// sections returns the report as far as the evidence supports it.
func (known evidence) sections() []Section {
	var sections []Section
	for _, part := range outline {
		text, err := part.write(known)
		if err != nil {
			text = "" // a folder with other results is no mistake, so only the tests show the reason
		}
		sections = append(sections, Section{
			Level:   part.level,
			Heading: part.heading,
			Text:    text,
			Figures: part.figures,
			Minor:   part.minor,
		})
	}
	return sections
}

//go:embed text/*.md
var textFiles embed.FS

var templates = template.Must(template.New("").Option("missingkey=error").ParseFS(textFiles, "text/*.md"))

// part is the recipe for a section.
type part struct {
	level   int
	heading string
	// file names its template. A part without one is only a heading.
	file           string
	figures, minor []string
	// values holds the numbers that the template names.
	values map[string]value
	// hasTally says that the template also names the counts of the verdicts on the paper's claims.
	hasTally bool
	// premises holds the statements of the claims that the words rely on.
	premises []string
	// comparisons holds what the words rely on where no claim covers it.
	comparisons []comparison
}

// comparison says that one of a part's values is measurably greater than another.
type comparison struct{ greater, lesser string }

// needs names the results behind a part's values and premises.
func (p part) needs() []string {
	var names []string
	for _, v := range p.values {
		names = append(names, v.result)
	}
	for _, statement := range p.premises {
		names = append(names, claimsByStatement[statement].Needs...)
	}
	return names
}

// write returns the part's text, or an error that says why the results do not support it.
func (p part) write(known evidence) (string, error) {
	if p.file == "" {
		return "", nil
	}
	for _, statement := range p.premises {
		if err := known.checkPremise(statement); err != nil {
			return "", err
		}
	}
	numbers, err := p.numbers(known)
	if err != nil {
		return "", err
	}
	var text strings.Builder
	err = templates.ExecuteTemplate(&text, p.file, numbers)
	return text.String(), err
}

// numbers returns each number that the template may name, as it is to be printed.
func (p part) numbers(known evidence) (map[string]string, error) {
	numbers := map[string]string{}
	if p.hasTally {
		numbers = known.tally()
	}
	estimates := map[string]stats.Estimate{}
	for name, v := range p.values {
		estimate := v.measure(known)
		if math.IsNaN(estimate.Value) || math.IsInf(estimate.Value, 0) {
			return nil, fmt.Errorf("%s does not give the value %s", v.result, name)
		}
		estimates[name] = estimate
		numbers[name] = claims.WithoutInterval(estimate) + v.unit
	}
	for _, c := range p.comparisons {
		lead := estimates[c.greater].Minus(estimates[c.lesser])
		isGreater := lead.Low > 0 // false for NaN too
		if !isGreater {
			return nil, fmt.Errorf("%s is not measurably greater than %s", c.greater, c.lesser)
		}
	}
	return numbers, nil
}

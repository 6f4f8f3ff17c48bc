// Package report writes the replication report from the stored results.
package report

import "example.com/acam/internal/table"

// Section is a part of the report under one heading.
type Section struct {
	// Level is that of its heading: 2 or 3.
	Level   int
	Heading string
	// Text is Markdown, with numbers from the given results. It is empty if a result that it needs is
	// missing or does not fit.
	Text string
	// Figures names the assembled figures that belong here.
	Figures []string
	// Minor names further figures that belong here, which a page folds away.
	Minor []string
}

// Needs names every result that the report reads.
func Needs() []string { return nil }

// Sections returns the report. Every figure of the catalogue is in exactly one section.
func Sections(table.Results) []Section {
	return []Section{
		{Level: 2, Heading: "Summary", Figures: []string{"fig_overview"},
			Text: "The network corrects its own **errors**. See the [glossary](glossary.md).\n\n- One.\n- Two.\n"},
		{Level: 2, Heading: "The model"},
		{Level: 2, Heading: "The paper's figures"},
		{Level: 3, Heading: "Figure 1: the classic network", Figures: []string{"fig1"}},
		{Level: 3, Heading: "Figure 2: a code as a network", Figures: []string{"fig2"}},
		{Level: 3, Heading: "Figure 3: capacity and recall", Figures: []string{"fig3"}},
		{Level: 3, Heading: "Figure 4: the architecture", Figures: []string{"fig4"}},
		{Level: 3, Heading: "Figure 5: learning", Figures: []string{"fig5"}},
		{Level: 3, Heading: "Figure 6: labels", Figures: []string{"fig6"}},
		{Level: 3, Heading: "Figure S1: expansion", Figures: []string{"figS1"}},
		{Level: 3, Heading: "Figure S2: temperature", Figures: []string{"figS2"}},
		{Level: 2, Heading: "What holds only in the limit", Figures: []string{"figE13"}, Minor: []string{"figE14"}},
		{Level: 2, Heading: "What does not hold", Figures: []string{"figE1"}},
		{Level: 2, Heading: "Beyond the paper"},
		{Level: 3, Heading: "How much noise?", Figures: []string{"figE12"}, Minor: []string{"figE3", "figE8"}},
		{Level: 3, Heading: "How warm?", Figures: []string{"figE10"}},
		{Level: 3, Heading: "How imperfect?", Figures: []string{"figE16"}, Minor: []string{"figE2"}},
		{Level: 3, Heading: "Against what?", Figures: []string{"figE15", "figE17"},
			Minor: []string{"figE4", "figE5", "figE6"}},
		{Level: 3, Heading: "Why these numbers?", Figures: []string{"figE7"}, Minor: []string{"figE11", "figE9"}},
		{Level: 2, Heading: "How to reproduce it"},
	}
}

package analysis

import "example.com/acam/pkg/analysis/internal/report"

// indexGaps says what the page lacks, compared with one that has every result of the built-in configs.
type indexGaps struct {
	// LacksPaper reports whether one of the paper's figures is missing, or one of their results.
	LacksPaper bool
	// LacksExtras reports the same of the figures that go beyond the paper.
	LacksExtras bool
	// LacksText reports whether some of the report's text is left out.
	LacksText bool
	// Untested counts the claims that could not be judged.
	Untested int
}

// Any reports whether the page has a gap. The template calls it.
func (g indexGaps) Any() bool { return g != indexGaps{} }

// gapsAmong looks for figures that are not shown, and for results that the draft does not have.
func (d Draft) gapsAmong(shown map[string]indexFigure) indexGaps {
	var gaps indexGaps
	for _, figure := range Figures() {
		_, isShown := shown[figure.Name]
		if isShown && d.hasAll(figure.Results()) {
			continue
		}
		if figure.Extra {
			gaps.LacksExtras = true
		} else {
			gaps.LacksPaper = true
		}
	}
	return gaps
}

// lacksText reports whether a section is without its text. One that has subsections may have none of its own.
func lacksText(sections []report.Section) bool {
	for i, section := range sections {
		hasSubsections := len(subsectionsOf(sections, i)) > 0
		if section.Text == "" && !hasSubsections {
			return true
		}
	}
	return false
}

package analysis

import (
	"html/template"
	"slices"

	"example.com/acam/internal/base/markdown"
	"example.com/acam/internal/store"
	"example.com/acam/pkg/analysis/internal/report"
)

// sectionLevel is the level of the report's main headings. A greater level marks a subsection.
const sectionLevel = 2

// indexSection is a section of the report, as the page shows it.
type indexSection struct {
	Heading      string
	Anchor       string
	IsSubsection bool
	Text         template.HTML
	Figures      []indexFigure
	// Minor holds the figures that are folded away.
	Minor       []indexFigure
	Subsections []indexSection
}

// layOutSections returns the sections that have something to show, each with its subsections.
func layOutSections(
	folder store.Folder, sections []report.Section, figures map[string]indexFigure,
) ([]indexSection, error) {
	sections = withoutEmptySections(sections, figures)
	targets := linkTargets{folder: folder, anchors: map[string]bool{}}
	for _, section := range sections {
		targets.anchors[markdown.Anchor(section.Heading)] = true
	}
	for name := range figures {
		targets.anchors[name] = true
	}

	var laidOut []indexSection
	for _, section := range sections {
		text, err := renderMarkdown(section.Text, targets)
		if err != nil {
			return nil, err
		}
		shown := indexSection{
			Heading:      section.Heading,
			Anchor:       markdown.Anchor(section.Heading),
			IsSubsection: section.Level > sectionLevel,
			Text:         text,
			Figures:      pickFigures(section.Figures, figures),
			Minor:        pickFigures(section.Minor, figures),
		}
		if shown.IsSubsection {
			parent := &laidOut[len(laidOut)-1]
			parent.Subsections = append(parent.Subsections, shown)
		} else {
			laidOut = append(laidOut, shown)
		}
	}
	return laidOut, nil
}

// withoutEmptySections leaves out the sections that have neither text nor figures. A section with
// subsections is kept only for its own figures or for one of its subsections, since its text just introduces them.
func withoutEmptySections(sections []report.Section, figures map[string]indexFigure) []report.Section {
	hasFigure := func(section report.Section) bool {
		return len(pickFigures(slices.Concat(section.Figures, section.Minor), figures)) > 0
	}
	hasContent := func(section report.Section) bool { return section.Text != "" || hasFigure(section) }

	var kept []report.Section
	for i, section := range sections {
		isKept := hasContent(section)
		subsections := subsectionsOf(sections, i)
		if len(subsections) > 0 {
			isKept = hasFigure(section) || slices.ContainsFunc(subsections, hasContent)
		}
		if isKept {
			kept = append(kept, section)
		}
	}
	return kept
}

// subsectionsOf returns the subsections of the section at some position.
func subsectionsOf(sections []report.Section, position int) []report.Section {
	end := position + 1
	for end < len(sections) && sections[end].Level > sections[position].Level {
		end++
	}
	return sections[position+1 : end]
}

// pickFigures returns those of the named figures that the page shows.
func pickFigures(names []string, figures map[string]indexFigure) []indexFigure {
	var picked []indexFigure
	for _, name := range names {
		if figure, isShown := figures[name]; isShown {
			picked = append(picked, figure)
		}
	}
	return picked
}

package analysis

import (
	"strings"

	"example.com/acam/pkg/analysis/internal/claims"
)

// indexList is a list of claims on the page.
type indexList struct {
	Title  string
	Claims []indexClaim
	Tally  []verdictCount
	// IsPapers marks the paper's own claims. The other lists are folded away.
	IsPapers bool
}

// indexClaim is a claim with its verdict.
type indexClaim struct {
	Finding
	// StartsSubject marks the first claim of a group, above which the group's title stands.
	StartsSubject bool
	// Evidence holds the paragraphs of Measured.
	Evidence []string
}

// HasLongerAnswer reports whether the Answer says more than the ShortAnswer. The template calls it.
func (c indexClaim) HasLongerAnswer() bool { return c.Answer != c.ShortAnswer+"." }

func layOutLists(findings []Finding) []indexList {
	var lists []indexList
	for _, list := range Lists(findings) {
		shown := indexList{
			Title:    list.Title,
			Tally:    countVerdicts(list.Findings),
			IsPapers: list.Title == claims.Papers,
		}
		previousSubject := ""
		for _, finding := range list.Findings {
			shown.Claims = append(shown.Claims, indexClaim{
				Finding:       finding,
				StartsSubject: finding.Subject != previousSubject,
				Evidence:      strings.Split(finding.Measured, "\n\n"),
			})
			previousSubject = finding.Subject
		}
		lists = append(lists, shown)
	}
	return lists
}

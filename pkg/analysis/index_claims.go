package analysis

import (
	"strings"

	"example.com/acam/pkg/analysis/internal/claims"
)

// indexList is a list of claims on the page.
type indexList struct {
	Title  string
	Claims []indexClaim
	Tally  []indexCount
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

// indexCount says how many claims of a list have some verdict.
type indexCount struct {
	Verdict, ShortAnswer string
	Count                int
}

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

// countVerdicts counts the verdicts that occur among some findings, from the best to the worst.
func countVerdicts(findings []Finding) []indexCount {
	var counts []indexCount
	for _, verdict := range tallyOrder {
		count := indexCount{Verdict: verdict}
		for _, finding := range findings {
			if finding.Verdict == verdict {
				count.ShortAnswer = finding.ShortAnswer
				count.Count++
			}
		}
		if count.Count > 0 {
			counts = append(counts, count)
		}
	}
	return counts
}

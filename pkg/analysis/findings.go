package analysis

import (
	"fmt"
	"strings"

	"example.com/acam/pkg/analysis/internal/claims"
)

// Finding is the verdict on one claim.
type Finding struct {
	// Claim is the statement that was judged.
	Claim string
	// Question asks in plain words whether the statement is true.
	Question string
	// Answer answers the Question in whole sentences, for each reading if there are two. It follows from the Verdict.
	Answer string
	// ShortAnswer is "Yes", "Only in the limit", "It depends", "Undecided" or "No".
	ShortAnswer string
	// Where is the place in the paper, or the figure of ours, that makes the statement.
	Where string
	// Criterion says what the results must show for the statement to hold.
	Criterion string
	// Measured is the evidence: what was measured and what came out, in whole sentences.
	// A blank line parts its paragraphs. Brackets after a number give its 95% interval.
	Measured string
	// Verdict is "holds", "true in the limit, but not at the simulated sizes", "undecided" or
	// "does not hold". If two Readings give different ones, it is "depends on the reading".
	Verdict string
	// List is the title of the list that it belongs to. The paper's claims come first.
	List string
	// Subject is the title of its group within the list. A short list has no groups, and then it is empty.
	Subject string
	// Scope says whether the paper speaks of the limit, the worst case or the typical one.
	// It is empty unless the claim is the paper's.
	Scope string
	// Readings gives the verdict on each, where the claim can be read in two ways. The Answer says the same.
	Readings string
	// Central marks the few claims that carry the paper's main argument. The program's own pages do not single
	// them out, but a caller can use it to choose the claims for a short summary.
	Central bool
}

// List is a titled part of the findings.
type List struct {
	Title    string
	Findings []Finding
}

// Lists splits findings into the paper's claims, the checks of the code and our own findings.
func Lists(findings []Finding) []List {
	var lists []List
	for i, finding := range findings {
		startsList := i == 0 || finding.List != findings[i-1].List
		if startsList {
			lists = append(lists, List{Title: finding.List})
		}
		current := &lists[len(lists)-1]
		current.Findings = append(current.Findings, finding)
	}
	return lists
}

// tallyOrder lists the verdicts from the best to the worst.
var tallyOrder = []string{
	claims.Holds.String(),
	claims.InTheLimit.String(),
	claims.Ambiguous,
	claims.Undecided.String(),
	claims.Fails.String(),
}

// Tally counts the verdicts of a list, in words.
func (l List) Tally() string {
	var parts []string
	for _, count := range countVerdicts(l.Findings) {
		parts = append(parts, fmt.Sprintf("%s: %d", count.Verdict, count.Count))
	}
	return strings.Join(parts, "; ")
}

// verdictCount says how many findings have some verdict.
type verdictCount struct {
	Verdict, ShortAnswer string
	Count                int
}

// countVerdicts counts the verdicts that occur among some findings, from the best to the worst.
func countVerdicts(findings []Finding) []verdictCount {
	var counts []verdictCount
	for _, verdict := range tallyOrder {
		count := verdictCount{Verdict: verdict}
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

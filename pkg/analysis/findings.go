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
	// Where is the place in the paper, or the figure of ours, that makes the statement.
	Where string
	// Criterion says what the results must show for the statement to hold.
	Criterion string
	// Measured gives the numbers that the results do show.
	Measured string
	// Verdict is "holds", "true in the limit, but not at the simulated sizes", "undecided" or
	// "does not hold". If two Readings give different ones, it is "depends on the reading".
	Verdict string
	// List is the title of the list that it belongs to. The paper's claims come first.
	List string
	// Scope says whether the paper speaks of the limit, the worst case or the typical one.
	Scope string
	// Readings gives the verdict on each, where the claim can be read in two ways.
	Readings string
	// Central marks the claims that a summary gives.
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
	counts := map[string]int{}
	for _, finding := range l.Findings {
		counts[finding.Verdict]++
	}
	var parts []string
	for _, verdict := range tallyOrder {
		if counts[verdict] > 0 {
			parts = append(parts, fmt.Sprintf("%s: %d", verdict, counts[verdict]))
		}
	}
	return strings.Join(parts, "; ")
}

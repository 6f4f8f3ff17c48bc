// Package claims judges statements by the stored results: the paper's claims, checks of our code,
// and our own findings. Each has a fixed criterion, which is applied to a 95% interval.
package claims

import (
	"fmt"
	"slices"
	"strings"

	"example.com/acam/internal/table"
)

// Verdict is in increasing order of severity.
type Verdict int

// The verdicts.
const (
	Holds Verdict = iota
	InTheLimit
	Undecided
	Fails
)

// Ambiguous stands for the different verdicts of two readings.
const Ambiguous = "depends on the reading"

func (v Verdict) String() string {
	return [...]string{"holds", "true in the limit, but not at the simulated sizes", "undecided", "does not hold"}[v]
}

// Papers is the title of the first list.
const Papers = "The paper's claims"

// The scopes in which the paper makes a claim.
const (
	typical    = "typical"
	asymptotic = "asymptotic"
	worstCase  = "worst case, asymptotic"
)

// Claim is a statement and the way to test it.
type Claim struct {
	List, Statement, Where, Scope, Criterion string
	// Central marks the claims that a summary gives.
	Central bool
	// Readings names the two ways to read a statement, if the verdict could depend on that.
	Readings []string
	Needs    []string // results
	// Judge takes results that include all of those, and gives a verdict for each reading.
	Judge func(table.Results) (values string, verdicts []Verdict)
}

// All lists the paper's claims, the checks and the findings.
func All() []Claim {
	return slices.Concat(
		listed(Papers, capacityClaims(), recallClaims(), guaranteeClaims(), variantClaims(), applicationClaims(), rivalClaims()),
		listed("Checks of our code", sanityChecks()),
		listed("Our own findings", findings()),
	)
}

func listed(title string, parts ...[]Claim) []Claim {
	claims := slices.Concat(parts...)
	for i := range claims {
		claims[i].List = title
	}
	return claims
}

// InWords returns the verdict on the whole, and those on the readings.
func (c Claim) InWords(verdicts []Verdict) (whole, readings string) {
	for i, reading := range c.Readings {
		readings += fmt.Sprintf("%s: %v. ", reading, verdicts[i])
	}
	if whole = verdicts[0].String(); slices.Min(verdicts) != slices.Max(verdicts) {
		whole = Ambiguous
	}
	return whole, strings.TrimSpace(readings)
}

func as(verdicts ...Verdict) []Verdict { return verdicts }

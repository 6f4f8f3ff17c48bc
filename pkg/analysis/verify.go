package analysis

import (
	"slices"
	"strings"

	"example.com/acam/internal/store"
	"example.com/acam/pkg/analysis/internal/claims"
	"example.com/acam/pkg/analysis/internal/figures"
)

// Finding is the verdict on one claim.
type Finding struct {
	Claim, Where, Criterion, Measured string
	// Verdict is "holds", "does not hold" or "undecided".
	Verdict string
}

// Verify judges every claim for which the folder has the results, and counts the others.
func Verify(folder store.Folder) (findings []Finding, untested int, err error) {
	return verify(folder, store.Results{})
}

// verify leaves the results that it has read in results.
func verify(folder store.Folder, results store.Results) (findings []Finding, untested int, err error) {
	for _, claim := range claims.All() {
		if hasAll(folder, claim.Needs) {
			err = load(folder, claim.Needs, results)
		}
		if err != nil {
			return nil, 0, err
		}
		if slices.ContainsFunc(claim.Needs, func(name string) bool { return !figures.Fits(name, results[name]) }) {
			untested++
			continue
		}
		measured, verdict := claim.Judge(results)
		findings = append(findings, Finding{claim.Statement, claim.Where, claim.Criterion, strings.ReplaceAll(measured, "-%", "-"), verdict.String()})
	}
	return findings, untested, results.Err()
}

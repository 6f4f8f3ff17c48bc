package analysis

import (
	"fmt"
	"slices"
	"strings"

	"example.com/acam/internal/store"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/claims"
	"example.com/acam/pkg/analysis/internal/figures"
)

// Finding is the verdict on one claim.
type Finding struct {
	Claim, Where, Criterion, Measured string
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
func Lists(findings []Finding) (lists []List) {
	for i, f := range findings {
		if i == 0 || f.List != findings[i-1].List {
			lists = append(lists, List{Title: f.List})
		}
		lists[len(lists)-1].Findings = append(lists[len(lists)-1].Findings, f)
	}
	return lists
}

// Tally counts the verdicts of a list, in words.
func (l List) Tally() string {
	var parts []string
	for _, verdict := range []string{claims.Holds.String(), claims.InTheLimit.String(), claims.Ambiguous, claims.Undecided.String(), claims.Fails.String()} {
		if count := len(slices.DeleteFunc(slices.Clone(l.Findings), func(f Finding) bool { return f.Verdict != verdict })); count > 0 {
			parts = append(parts, fmt.Sprintf("%s: %d", verdict, count))
		}
	}
	return strings.Join(parts, "; ")
}

// Verify judges every claim for which the folder has the results, and counts the others.
func Verify(folder store.Folder) (findings []Finding, untested int, err error) {
	return verify(folder, table.Results{})
}

// verify leaves the results that it has read in results.
func verify(folder store.Folder, results table.Results) (findings []Finding, untested int, err error) {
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
		measured, verdicts := claim.Judge(results)
		verdict, readings := claim.InWords(verdicts)
		findings = append(findings, Finding{
			Claim: claim.Statement, Where: claim.Where, Criterion: claim.Criterion, Measured: strings.ReplaceAll(measured, "-%", "-"),
			Verdict: verdict, List: claim.List, Scope: claim.Scope, Readings: readings, Central: claim.Central,
		})
	}
	return findings, untested, results.Err()
}

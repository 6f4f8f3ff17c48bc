package analysis

import (
	"slices"
	"sync"

	"example.com/acam/internal/store"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/claims"
	"example.com/acam/pkg/analysis/internal/figures"
)

// Verify judges every claim for which the folder has the results, and counts the others.
func Verify(folder store.Folder) (findings []Finding, untested int, err error) {
	draft := Draft{Folder: folder}
	results, err := draft.load(draft.resultsForClaims())
	if err != nil {
		return nil, 0, err
	}
	return judgeAll(results)
}

// resultsForClaims names the results of every claim for which the draft has them all.
func (d Draft) resultsForClaims() []string {
	var names []string
	for _, claim := range claims.All() {
		if !d.hasAll(claim.Needs) {
			continue
		}
		for _, name := range claim.Needs {
			if !slices.Contains(names, name) {
				names = append(names, name)
			}
		}
	}
	return names
}

// judgeAll judges the claims side by side, and returns the findings in the order of the claims.
// A claim is untested if one of its results is missing or does not fit.
func judgeAll(results table.Results) (findings []Finding, untested int, err error) {
	all := claims.All()
	checks := newFitChecks(results)
	judged := make([]*Finding, len(all)) // nil where a claim is untested
	var judges sync.WaitGroup
	for i, claim := range all {
		judges.Go(func() {
			if checks.allFit(claim.Needs) {
				judged[i] = new(judge(claim, results))
			}
		})
	}
	judges.Wait()

	for _, finding := range judged {
		if finding == nil {
			untested++
		} else {
			findings = append(findings, *finding)
		}
	}
	return findings, untested, results.Err()
}

func judge(claim claims.Claim, results table.Results) Finding {
	evidence, byReading := claim.Judge(results)
	verdict, readings := claim.InWords(byReading)
	return Finding{
		Claim:       claim.Statement,
		Question:    claim.Question,
		Answer:      claim.Answer(byReading),
		ShortAnswer: claims.ShortAnswer(byReading),
		Where:       claim.Where,
		Criterion:   claim.Criterion,
		Measured:    claim.Background + "\n\n" + evidence,
		Verdict:     verdict,
		List:        claim.List,
		Subject:     claim.Subject,
		Scope:       claim.Scope,
		Readings:    readings,
		Central:     claim.Central,
	}
}

// fitChecks says of each result that was read whether it fits: whether it is what the claims take
// it for. One from an edited config may not be. Many claims share a result, so each check runs once.
type fitChecks map[string]func() bool

func newFitChecks(results table.Results) fitChecks {
	checks := fitChecks{}
	for name, rows := range results {
		checks[name] = sync.OnceValue(func() bool { return figures.Fits(name, rows) })
	}
	return checks
}

// allFit reports whether all the named results were read, and fit.
func (checks fitChecks) allFit(names []string) bool {
	for _, name := range names {
		fits, wasRead := checks[name]
		if !wasRead || !fits() {
			return false
		}
	}
	return true
}

package report

import (
	"fmt"
	"slices"
	"strconv"
	"sync"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/claims"
	"example.com/acam/pkg/analysis/internal/figures"
)

// evidence is what some results show.
type evidence struct {
	// results holds only those that fit, which means that they are what the figures take them for.
	results table.Results
	// verdicts holds the verdict on each reading of the premises, by statement. A premise whose
	// results are not all there has none.
	verdicts map[string][]claims.Verdict
}

// newEvidence judges every premise of the report once.
func newEvidence(results table.Results) evidence {
	known := evidence{results: table.Results{}, verdicts: map[string][]claims.Verdict{}}
	for _, name := range Needs() {
		rows := results[name]
		if len(rows) > 0 && figures.Fits(name, rows) {
			known.results[name] = rows
		}
	}

	statements := allPremises()
	verdicts := make([][]claims.Verdict, len(statements))
	var judges sync.WaitGroup
	for i, statement := range statements {
		judges.Go(func() { verdicts[i] = known.judge(statement) })
	}
	judges.Wait()
	for i, statement := range statements {
		known.verdicts[statement] = verdicts[i]
	}
	return known
}

// allPremises returns the premises of all parts, each once.
func allPremises() []string {
	var statements []string
	for _, part := range outline {
		statements = append(statements, part.premises...)
	}
	slices.Sort(statements)
	return slices.Compact(statements)
}

// judge returns the verdict on each reading of a claim, or nil if it cannot be judged.
func (known evidence) judge(statement string) []claims.Verdict {
	claim, exists := claimsByStatement[statement]
	isMissing := func(result string) bool { return known.results[result] == nil }
	if !exists || slices.ContainsFunc(claim.Needs, isMissing) {
		return nil
	}
	_, byReading := claim.Judge(known.results)
	return byReading
}

// checkPremise returns an error unless a claim has the verdicts that the report was written for.
func (known evidence) checkPremise(statement string) error {
	got := known.verdicts[statement]
	want := expectedVerdicts(statement)
	if !slices.Equal(got, want) {
		return fmt.Errorf("the text takes the verdict on %q to be %q, but it is %q", statement, want, got)
	}
	return nil
}

// tally counts the verdicts on the paper's claims, which must all have been judged.
func (known evidence) tally() map[string]string {
	statements := papersStatements()
	counts := map[string]int{}
	for _, statement := range statements {
		verdict, _ := claimsByStatement[statement].InWords(known.verdicts[statement])
		counts[verdict]++
	}
	return map[string]string{
		"Claims":     strconv.Itoa(len(statements)),
		"Holding":    strconv.Itoa(counts[claims.Holds.String()]),
		"InTheLimit": strconv.Itoa(counts[claims.InTheLimit.String()]),
		"Ambiguous":  strconv.Itoa(counts[claims.Ambiguous]),
		"Failing":    strconv.Itoa(counts[claims.Fails.String()]),
	}
}

// Package claims judges statements by the stored results: the paper's claims, checks of our code,
// and our own findings. Each has a fixed criterion, which is applied to a 95% interval.
//
// Each claim is a variable, followed by the function that judges it. Such a function picks its
// rows, estimates what it needs from them (estimates.go), applies the criterion (criteria.go) and
// puts the numbers (numbers.go) in sentences (prose.go). To add a claim, write such a pair, name it in the
// list at the top of its file, and give it made-up results that turn its verdict in worlds_test.go.
package claims

import (
	"fmt"
	"slices"
	"strings"

	"example.com/acam/internal/table"
)

// Verdict says whether the results bear a statement out. A greater verdict is a worse one.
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

var verdictWords = [...]string{
	Holds:      "holds",
	InTheLimit: "true in the limit, but not at the simulated sizes",
	Undecided:  "undecided",
	Fails:      "does not hold",
}

func (v Verdict) String() string { return verdictWords[v] }

// verdicts lists the verdict on each reading of a claim. Most claims have only one.
func verdicts(byReading ...Verdict) []Verdict { return byReading }

// The scopes in which the paper makes a claim.
const (
	typical            = "the typical case"
	asymptotic         = "the limit of large networks"
	worstCase          = "the worst case, in the limit of large networks"
	typicalOrWorstCase = "either the typical case or the worst one"
)

// Claim is a statement and the way to test it.
type Claim struct {
	// List is the title of the list that the claim belongs to. All fills it in.
	List string
	// Subject is the title of the claim's group within its list. All fills it in.
	Subject string
	// Statement says the claim in one sentence, which no other claim shares. It is the claim's name: the report's
	// premises and the made-up results of the tests find a claim by it. Users get it as analysis.Finding.Claim,
	// and the page of figures shows it below the evidence.
	Statement string
	// Question asks whether the statement is true, so that "holds" means yes.
	Question string
	// Where is the place in the paper, or the figure of ours, that makes the statement.
	Where string
	// Scope says whether the paper speaks of the limit, the worst case or the typical one.
	Scope string
	// Background explains the terms and the experiment. The evidence follows it.
	Background string
	// Criterion says in words what Judge demands.
	Criterion string
	// Central marks the few claims that carry the paper's main argument. No page shows it, but users of
	// the library read it as analysis.Finding.Central.
	Central bool
	// Readings names the two ways to read a statement, if the verdict could depend on that.
	Readings []string
	// Needs names the results that Judge reads.
	Needs []string
	// Judge returns the evidence, which is the measured numbers in whole sentences, and a verdict
	// for each reading. It changes nothing, so several claims can be judged at once.
	Judge func(table.Results) (evidence string, byReading []Verdict)
}

// Papers is the title of the first list.
const Papers = "The paper's claims"

// All lists the paper's claims, the checks of our code and our own findings.
func All() []Claim {
	const checks, ours = "Checks of our code", "Our own findings"
	return slices.Concat(
		inList(Papers, "How many memories there are", capacityClaims),
		inList(Papers, "Recall from random errors", recallClaims),
		inList(Papers, "The steps of the paper's proof", guaranteeClaims),
		inList(Papers, "Variants of the network and of the cue", variantClaims),
		inList(Papers, "Labelling patterns, and Hamming codes", applicationClaims),
		inList(Papers, "Other decoders and other memories", rivalClaims),
		inList(checks, "", sanityChecks),
		inList(ours, "What moves the threshold", thresholdFindings),
		inList(ours, "Rare failures below the threshold", failureFindings),
		inList(ours, "Imperfect networks", damageFindings),
		inList(ours, "The network against its rivals", comparisonFindings),
	)
}

// inList returns copies of some claims that carry the titles of their list and their subject.
func inList(title, subject string, claims []Claim) []Claim {
	titled := slices.Clone(claims)
	for i := range titled {
		titled[i].List = title
		titled[i].Subject = subject
	}
	return titled
}

// InWords turns the verdicts that Judge gave into the verdict on the whole claim, and a sentence
// for each reading. A claim without Readings has no such sentences.
func (c Claim) InWords(byReading []Verdict) (whole, readings string) {
	var sentences []string
	for i, reading := range c.Readings {
		sentences = append(sentences, fmt.Sprintf("%s: %v.", reading, byReading[i]))
	}
	readings = strings.Join(sentences, " ")
	if !agree(byReading) {
		return Ambiguous, readings
	}
	return byReading[0].String(), readings
}

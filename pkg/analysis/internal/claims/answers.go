package claims

import (
	"slices"
	"strings"
)

// This file turns verdicts into answers. Each question is put so that "holds" means yes.

var answerWords = [...]string{
	Holds:      "Yes",
	InTheLimit: "Yes in the limit of large networks, but not in small ones such as the paper's",
	Undecided:  "We cannot tell from these results",
	Fails:      "No",
}

var shortAnswerWords = [...]string{
	Holds:      "Yes",
	InTheLimit: "Only in the limit",
	Undecided:  "Undecided",
	Fails:      "No",
}

// Answer answers the claim's question in whole sentences, given the verdicts that Judge gave.
// Each reading gets a sentence of its own.
func (c Claim) Answer(byReading []Verdict) string {
	if len(c.Readings) == 0 {
		return answerWords[byReading[0]] + "."
	}
	sentences := []string{"It depends on how the paper is read."}
	if agree(byReading) {
		sentences = []string{answerWords[byReading[0]] + ", on both readings of the paper."}
	}
	for i, reading := range c.Readings {
		answer := answerWords[byReading[i]]
		sentences = append(sentences, reading+": "+withSmallInitial(answer)+".")
	}
	return strings.Join(sentences, " ")
}

// withSmallInitial lowers the first letter of an answer, so that it can follow a colon.
func withSmallInitial(answer string) string { return strings.ToLower(answer[:1]) + answer[1:] }

// ShortAnswer answers a question in a word or a few, for a list of contents.
func ShortAnswer(byReading []Verdict) string {
	if !agree(byReading) {
		return "It depends"
	}
	return shortAnswerWords[byReading[0]]
}

// agree reports whether every reading has the same verdict.
func agree(byReading []Verdict) bool { return slices.Min(byReading) == slices.Max(byReading) }

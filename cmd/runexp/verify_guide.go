package main

import (
	"fmt"
	"strings"

	"example.com/acam/pkg/analysis"
)

// This file holds the words that verify prints both in a terminal and in Markdown.

// guideEntry explains one thing that a reader of the findings needs.
type guideEntry struct {
	topic, text string
}

var readersGuide = []guideEntry{
	{
		topic: "The network",
		text: "It has input neurons, and nodes that each watch a few of them. A node is a group of hidden " +
			"neurons, and is satisfied if its inputs obey a constraint, such as that an even number are on. " +
			"A memory is a state of the inputs that satisfies every node. The input degree is the number of " +
			"nodes that watch an input, and the node degree is the number of inputs that a node watches.",
	},
	{
		topic: "Recall",
		text: "We start the network from a cue, which is a memory with some inputs wrong. Their share is the " +
			"corruption. The recall succeeds if the network returns to the memory. The threshold is the " +
			"corruption at which half of the recalls succeed. Time is counted in sweeps, and in one sweep " +
			"each neuron gets about one chance to change.",
	},
	{
		topic: "Energy",
		text: "Each state of the network has an energy, and the memories have the lowest. At zero temperature, " +
			"no neuron flips if that would raise the energy, so recall runs downhill. That is our usual setting.",
	},
	{
		topic: "Intervals",
		text: `In "8.7% (8.6 to 8.8)", the brackets give the 95% interval: the range in which the true value ` +
			`very likely lies. The answer is yes if the whole interval meets the criterion, and no if none of it ` +
			`does. Otherwise it is undecided. "Most" means more than half. "Not measurably lower" is a weaker ` +
			`demand, which fails only if the whole interval is lower.`,
	},
	{
		topic: "Exponents",
		text: "An exponent says how a quantity changes with the size of the network: it goes as the size to " +
			"that power. When the network doubles, a quantity with exponent 1 doubles too. With exponent 1/2 " +
			"it grows by about 40%, with 0 it stays the same, and with -1 it halves. Where theory offers two " +
			"exponents, we ask which is nearer to the measured one.",
	},
	{
		topic: "Controls",
		text: "A control is a case that ought to fail the criterion, and so shows that the test is not too easy. " +
			"Unless the control clearly fails, a yes becomes undecided.",
	},
	{
		topic: "Limits",
		text: `Some claims are about ever larger networks, which no simulation can prove. "Only in the limit" ` +
			`means that we find exceptions in small networks, but that they dwindle with size as the claim ` +
			`implies.`,
	},
}

// placeOf says where a finding's statement is made, and gives the label to print before that.
// Only the paper's claims have a scope.
func placeOf(finding analysis.Finding) (label, text string) {
	if finding.Scope == "" {
		return "See", finding.Where + "."
	}
	return "In the paper", fmt.Sprintf("%s. The claim is about %s.", finding.Where, finding.Scope)
}

// shortAnswers lists every value that Finding.ShortAnswer can have, from the best to the worst.
var shortAnswers = []string{"Yes", "Only in the limit", "It depends", "Undecided", "No"}

// countAnswers says how often each answer is given, such as "Yes: 23. No: 2."
func countAnswers(list analysis.List) string {
	counts := map[string]int{}
	for _, finding := range list.Findings {
		counts[finding.ShortAnswer]++
	}
	var parts []string
	for _, answer := range shortAnswers {
		if counts[answer] > 0 {
			parts = append(parts, fmt.Sprintf("%s: %d.", answer, counts[answer]))
		}
	}
	return strings.Join(parts, " ")
}

// startsSubject reports whether a finding of a list is the first of a titled group.
func startsSubject(list analysis.List, i int) bool {
	subject := list.Findings[i].Subject
	return subject != "" && (i == 0 || subject != list.Findings[i-1].Subject)
}

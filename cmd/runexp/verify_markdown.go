package main

import (
	"fmt"
	"io"

	"example.com/acam/internal/base/markdown"
	"example.com/acam/pkg/analysis"
)

const markdownPreface = `# The claims, question by question

Does the paper hold up? This page puts each of its claims as a question, and answers it from our stored results. It
does the same for some checks of our code, and for our own findings. [replication.md](replication.md) tells the story
in brief, and [glossary.md](glossary.md) explains the terms. The figures, among them our own "Extras", are
in [figures/index.html](../figures/index.html). The config of each result, in [configs](../configs), opens with its
method. ` + "`make docs`" + ` generates this page.
`

const markdownUntested = `
## What we have not judged

The rule by which inputs flip (supplement section 8) has no question here, because the tests of our code cover it.
We have not tested these statements of the paper:

- that any two memories are uncorrelated;
- how labelling scales with the length of the patterns;
- what it says of steepest descent in Hamming codes;
- how the clique network fares under errors that are chosen to do harm.
`

// printMarkdown prints the findings as a page: a guide, the answers at a glance, and then the evidence.
func printMarkdown(out io.Writer, lists []analysis.List) {
	fmt.Fprint(out, markdownPreface)
	fmt.Fprint(out, "\n## How to read this page\n\n")
	for _, entry := range readersGuide {
		fmt.Fprintf(out, "- **%s.** %s\n", entry.topic, entry.text)
	}
	fmt.Fprint(out, "\n## The answers at a glance\n")
	for _, list := range lists {
		printContents(out, list)
	}
	for _, list := range lists {
		fmt.Fprintf(out, "\n## %s\n", list.Title)
		for i, finding := range list.Findings {
			if startsSubject(list, i) {
				fmt.Fprintf(out, "\n### %s\n", finding.Subject)
			}
			printMarkdownFinding(out, finding)
		}
	}
	fmt.Fprint(out, markdownUntested)
}

// printContents lists the questions of a list with their short answers, each linked to its evidence.
func printContents(out io.Writer, list analysis.List) {
	fmt.Fprintf(out, "\n**%s.** %s\n\n", list.Title, countAnswers(list))
	for i, finding := range list.Findings {
		if startsSubject(list, i) {
			fmt.Fprintf(out, "- %s\n", finding.Subject)
		}
		if finding.Subject != "" {
			fmt.Fprint(out, "  ")
		}
		anchor := markdown.Anchor(finding.Question)
		fmt.Fprintf(out, "- [%s](#%s) **%s.**\n", finding.Question, anchor, finding.ShortAnswer)
	}
}

func printMarkdownFinding(out io.Writer, finding analysis.Finding) {
	heading := "####"
	if finding.Subject == "" {
		heading = "###"
	}
	label, where := placeOf(finding)
	fmt.Fprintf(out, "\n%s %s\n\n", heading, finding.Question)
	fmt.Fprintf(out, "**%s**\n\n%s\n\n", finding.Answer, finding.Measured)
	fmt.Fprintf(out, "- *Criterion:* %s\n", finding.Criterion)
	fmt.Fprintf(out, "- *%s:* %s\n", label, where)
}

package main

import (
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"example.com/acam/pkg/analysis"
)

// terminalColumns is the width that the findings fit in a terminal.
const terminalColumns = 80

// printFindings prints the findings for a terminal. The count of the answers comes last, where it stays in view.
func printFindings(out io.Writer, lists []analysis.List) {
	fmt.Fprint(out, "== How to read this ==\n\n")
	for _, entry := range readersGuide {
		printParagraphs(out, "", entry.topic+". "+entry.text)
	}
	for _, list := range lists {
		fmt.Fprintf(out, "== %s ==\n\n", list.Title)
		for i, finding := range list.Findings {
			if startsSubject(list, i) {
				fmt.Fprintf(out, "-- %s --\n\n", finding.Subject)
			}
			printFinding(out, finding)
		}
	}
	fmt.Fprint(out, "== The answers ==\n")
	for _, list := range lists {
		fmt.Fprintf(out, "\n%s\n    %s\n", list.Title, countAnswers(list))
	}
}

func printFinding(out io.Writer, finding analysis.Finding) {
	const indent = "    "
	label, where := placeOf(finding)
	printParagraphs(out, "", finding.Question)
	printParagraphs(out, indent, "Answer: "+finding.Answer)
	printParagraphs(out, indent, finding.Measured)
	printParagraphs(out, indent, "Criterion: "+finding.Criterion)
	printParagraphs(out, indent, label+": "+where)
}

// printParagraphs indents a text, breaks its lines to fit a terminal, and leaves a blank line after each paragraph.
func printParagraphs(out io.Writer, indent, text string) {
	for paragraph := range strings.SplitSeq(text, "\n\n") {
		line := ""
		for word := range strings.FieldsSeq(paragraph) {
			switch {
			case line == "":
				line = indent + word
			case utf8.RuneCountInString(line+" "+word) <= terminalColumns:
				line += " " + word
			default:
				fmt.Fprintln(out, line)
				line = indent + word
			}
		}
		fmt.Fprint(out, line+"\n\n")
	}
}

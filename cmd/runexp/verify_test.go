package main

import (
	"strings"
	"testing"
	"unicode/utf8"

	"example.com/acam/pkg/analysis"
)

var madeUpLists = analysis.Lists([]analysis.Finding{
	{
		List:        "Claims",
		Subject:     "Recall",
		Question:    "Is 4% of a well-made cue's length enough?",
		Answer:      "No.",
		ShortAnswer: "No",
		Measured:    strings.Repeat("At β = 4 it fails. ", 20) + "\n\nSo does the control.",
	},
	{List: "Claims", Subject: "Recall", Question: "Is it fast?", Answer: "Yes.", ShortAnswer: "Yes"},
})

func TestFindingsFitATerminal(t *testing.T) {
	var out strings.Builder
	printFindings(&out, madeUpLists)
	for line := range strings.SplitSeq(out.String(), "\n") {
		if utf8.RuneCountInString(line) > 80 {
			t.Errorf("this line is too long: %s", line)
		}
	}
	for _, want := range []string{"-- Recall --", "enough?\n\n    Answer: No.", "\n\n    So does the", "Yes: 1. No: 1."} {
		if strings.Count(out.String(), want) != 1 {
			t.Errorf("want %q once in:\n%s", want, &out)
		}
	}
}

func TestContentsOfTheClaimsLinkToTheirHeadings(t *testing.T) {
	var out strings.Builder
	printMarkdown(&out, madeUpLists)
	for _, want := range []string{
		"(#is-4-of-a-well-made-cues-length-enough) **No.**",
		"#### Is 4% of a well-made cue's length enough?\n\n**No.**",
		"### Recall\n",
	} {
		if strings.Count(out.String(), want) != 1 {
			t.Errorf("want %q once in:\n%s", want, &out)
		}
	}
}

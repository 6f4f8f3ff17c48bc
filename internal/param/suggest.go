package param

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"
)

const (
	// maxWordLength spares the search for a text that is far too long to be a misspelt word.
	maxWordLength = 100
	// typingSlip is the distance, in characters changed, at which any word counts as near.
	typingSlip = 2
	// minAbbreviation is the length from which a part of a word may stand for the whole.
	minAbbreviation = 3
)

// Suggest returns "; did you mean ...?" for the nearest known word, or "" if none is near. A word
// is near if it takes a slip of typing, or a change of at most half the characters, to reach it.
// Of equally near words, the first wins.
func Suggest(word string, known []string) string {
	if len(word) > maxWordLength {
		return ""
	}
	farthest := max(typingSlip, utf8.RuneCountInString(word)/2)
	best := ""
	bestDistance := farthest + 1
	for _, candidate := range known {
		distance := wordDistance(word, candidate)
		// Any two short words are close, even with no character in common.
		sharesSomething := distance < max(len(word), len(candidate))
		if distance < bestDistance && sharesSomething {
			best = candidate
			bestDistance = distance
		}
	}
	if best == "" {
		return ""
	}
	return fmt.Sprintf("; did you mean %q?", best)
}

// wordDistance counts the characters to insert, delete or replace to turn a word into a
// candidate. An abbreviation counts as no more than a slip.
func wordDistance(word, candidate string) int {
	distance := levenshtein.ComputeDistance(word, candidate)
	if len(word) >= minAbbreviation && strings.Contains(candidate, word) {
		return min(distance, typingSlip)
	}
	return distance
}

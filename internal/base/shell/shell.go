// Package shell spells commands for a POSIX shell.
package shell

import (
	"regexp"
	"strings"
)

// plainWord matches a word in which no character means anything to a shell.
var plainWord = regexp.MustCompile(`^[\w@%+=:,./-]+$`)

// Quote spells a word so that a POSIX shell reads it back unchanged.
func Quote(word string) string {
	if plainWord.MatchString(word) {
		return word
	}
	return "'" + strings.ReplaceAll(word, "'", `'\''`) + "'"
}

// QuoteAll quotes each word, and joins them with spaces.
func QuoteAll(words []string) string {
	quoted := make([]string, len(words))
	for i, word := range words {
		quoted[i] = Quote(word)
	}
	return strings.Join(quoted, " ")
}

// Package markdown names the headings of a Markdown page for the links that lead to them.
package markdown

import (
	"strings"
	"unicode"
)

// Anchor returns the name by which a link finds a heading, such as "how-warm" for "How warm?".
// It follows GitHub's rule for a heading that occurs only once on its page.
func Anchor(heading string) string {
	var anchor strings.Builder
	for _, character := range strings.ToLower(heading) {
		switch {
		case character == ' ':
			anchor.WriteByte('-')
		case character == '-', character == '_', unicode.IsLetter(character), unicode.IsDigit(character):
			anchor.WriteRune(character)
		}
	}
	return anchor.String()
}

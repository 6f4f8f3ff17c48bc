package sweep

import (
	"regexp"
	"strings"

	"gopkg.in/yaml.v3"
)

// Many people write 0,05 for 0.05, or 12,500 for 12500. Between brackets or braces YAML takes such a
// comma for a separator, and the config would run with values that nobody meant. This file spots them.

// isRestOfNumber reports whether an entry of a mapping is what follows the comma in {to: 0,1},
// which YAML takes for the key "1" without a value.
func isRestOfNumber(mapping *yaml.Node, entry entry) bool {
	key := normalKey(entry.key.Value)
	// In ASCII, letters come after the digits, and signs and points before them.
	startsLikeANumber := key != "" && key[0] <= '9'
	return mapping.Style == yaml.FlowStyle && startsLikeANumber && isEmpty(resolveAlias(entry.value))
}

// neighbours is the items of a list on either side of a comma.
type neighbours struct{ before, after *yaml.Node }

func (n neighbours) text() string { return n.before.Value + "," + n.after.Value }

// touch reports whether nothing but the comma stands between the items.
func (n neighbours) touch() bool {
	afterComma := n.before.Column + len(n.before.Value) + len(",")
	return n.after.Line == n.before.Line && n.after.Column == afterComma
}

var digitsOnly = regexp.MustCompile(`^\d+%?$`)

func (n neighbours) couldBeOneNumber() bool {
	return digitsOnly.MatchString(n.before.Value) && digitsOnly.MatchString(n.after.Value)
}

// mustBeOneNumber reports whether the items make no sense apart, as in 0,05 and 2,5%.
func (n neighbours) mustBeOneNumber() bool {
	hasLeadingZero := len(n.after.Value) > 1 && n.after.Value[0] == '0'
	sharePercentSign := isPercentage(n.after) && !isPercentage(n.before)
	return hasLeadingZero || sharePercentSign
}

func isPercentage(node *yaml.Node) bool { return strings.HasSuffix(node.Value, "%") }

// findSplitNumber looks in a list for two items that were meant as one number. Two whole numbers
// with a bare comma between them are suspect. They are taken for one if they make no sense apart,
// or if other commas of the list have a space after them: [100, 12,500], but not [250,500].
func findSplitNumber(items []*yaml.Node) (suspect neighbours, found bool) {
	var hasSuspect, isCertain, usesSpaces bool
	for i := 1; i < len(items); i++ {
		pair := neighbours{before: items[i-1], after: items[i]}
		if !pair.touch() {
			usesSpaces = true
			continue
		}
		// No number goes on after its percent sign, so a bare comma there is a separator. The writer
		// then separates without spaces, and [0,2%,4%] is three numbers. But a suspect with a zero after
		// its comma, as in [0,05%,1%], stays one.
		suspectHasZero := hasSuspect && strings.HasPrefix(suspect.after.Value, "0")
		if isPercentage(pair.before) && !usesSpaces && !suspectHasZero {
			return neighbours{}, false
		}
		if !isCertain && pair.couldBeOneNumber() {
			suspect = pair
			hasSuspect = true
			isCertain = pair.mustBeOneNumber()
		}
	}
	return suspect, hasSuspect && (isCertain || usesSpaces)
}

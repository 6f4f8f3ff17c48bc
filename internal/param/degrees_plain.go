package param

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

// PlainDegrees puts a degree distribution into words that can follow "input degree", such as "3 (50%) or 4 (50%)"
// for weights(3:1 4:1). Any other text, such as a single degree, comes back as it is.
func PlainDegrees(text string) string {
	if match := geometricForm.FindStringSubmatch(text); match != nil {
		probability, err := Probability.parseFloat(match[1])
		if err != nil {
			return text
		}
		return fmt.Sprintf("%s to %s (geometric, %s)", match[2], match[3], FormatNumber(probability))
	}
	if match := fillForm.FindStringSubmatch(text); match != nil {
		return match[1] + " to " + match[2]
	}
	if match := weightsForm.FindStringSubmatch(text); match != nil {
		return plainWeights(match[1], "")
	}
	if match := edgeWeightsForm.FindStringSubmatch(text); match != nil {
		return plainWeights(match[1], " of edges")
	}
	return text
}

// plainWeights lists the degrees of a text such as "3:1 4:1", each with its share and what that is a share of.
func plainWeights(pairs, whole string) string {
	weights, err := parsePairs(pairs)
	if err != nil {
		return pairs
	}
	degrees := slices.Sorted(maps.Keys(weights))
	total := 0.0
	for _, degree := range degrees {
		total += weights[degree]
	}
	if total == 0 {
		return pairs
	}
	var terms []string
	for _, degree := range degrees {
		terms = append(terms, fmt.Sprintf("%d (%.3g%%%s)", degree, 100*weights[degree]/total, whole))
	}
	last := len(terms) - 1
	if last == 0 {
		return terms[0]
	}
	return strings.Join(terms[:last], ", ") + " or " + terms[last]
}

package pipeline

import (
	"fmt"
	"slices"
	"strings"

	"example.com/acam/internal/param"
	"example.com/acam/pkg/analysis"
)

// allExtras is the name that stands for every figure that goes beyond the paper.
const allExtras = "extras"

// PaperNames returns the names that Paper takes, in order: those of the assembled figures, those
// of their results, and "extras".
func PaperNames() []string {
	names := []string{allExtras}
	for _, figure := range analysis.Figures() {
		names = append(names, figure.Name)
		names = append(names, figure.Results()...)
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// canonicalNames respells names, which may have been typed in any case, as PaperNames has them.
func canonicalNames(typed []string) ([]string, error) {
	known := PaperNames()
	var names []string
	for _, name := range typed {
		i := slices.IndexFunc(known, func(candidate string) bool { return strings.EqualFold(candidate, name) })
		if i < 0 {
			return nil, fmt.Errorf("there is no built-in figure or config %q%s\nThe names are %s",
				name, param.Suggest(name, known), strings.Join(known, ", "))
		}
		names = append(names, known[i])
	}
	return names, nil
}

// resultsAskedFor returns the results that some names stand for, each once, in the order of the figures.
func resultsAskedFor(names []string) []string {
	var results []string
	for _, figure := range analysis.Figures() {
		for _, result := range figure.Results() {
			wanted := asksForFigure(names, figure) || slices.Contains(names, result)
			if wanted && !slices.Contains(results, result) {
				results = append(results, result)
			}
		}
	}
	return results
}

func asksForFigure(names []string, figure analysis.Figure) bool {
	if slices.Contains(names, figure.Name) {
		return true
	}
	if figure.Extra {
		return slices.Contains(names, allExtras)
	}
	return len(names) == 0
}

package measured

import (
	"fmt"
	"strconv"
	"strings"

	"example.com/acam/internal/table"
)

// PapersDegrees is the input_degree of the ensemble of Figure 3.
const PapersDegrees = "geometric(0.85 5..10)"

// papersNodeDegrees is the node_degree of that ensemble.
const papersNodeDegrees = "fill(2..6)"

// EnsembleName puts a row's input and node degrees in few words, for a verdict. Plots use param.PlainDegrees.
func EnsembleName(row table.Row) string {
	inputs := row.Text("input_degree")
	nodes := row.Text("node_degree")
	if inputs == PapersDegrees && nodes == papersNodeDegrees {
		return "the paper's"
	}
	return "inputs " + degreesInWords(inputs) + "; nodes " + degreesInWords(nodes)
}

// degreesInWords shortens a rule for degrees to what a verdict needs. For example, "fill(2..6)"
// becomes "2–6". A plain number stays as it is.
func degreesInWords(rule string) string {
	name, arguments, _ := strings.Cut(strings.TrimSuffix(rule, ")"), "(")
	terms := strings.Fields(strings.ReplaceAll(arguments, "..", "–"))
	switch {
	case name == "fill" && len(terms) > 0:
		return terms[len(terms)-1]
	case name == "geometric" && len(terms) == 2:
		return terms[1] // the range, which follows the ratio
	case name == "weights":
		return weightsInWords(terms)
	}
	return rule
}

// weightsInWords turns terms such as "3:1" and "8:3" into "3 (25%), 8". The last degree needs
// no share, since it takes what is left.
func weightsInWords(terms []string) string {
	degrees := make([]string, len(terms))
	weights := make([]float64, len(terms))
	total := 0.0
	for i, term := range terms {
		degree, weight, _ := strings.Cut(term, ":")
		degrees[i] = degree
		weights[i], _ = strconv.ParseFloat(weight, 64) // reading the result has checked it
		total += weights[i]
	}
	for i := range len(degrees) - 1 {
		degrees[i] += fmt.Sprintf(" (%.0f%%)", 100*weights[i]/total)
	}
	return strings.Join(degrees, ", ")
}

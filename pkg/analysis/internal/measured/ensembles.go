package measured

import (
	"fmt"
	"strconv"
	"strings"

	"example.com/acam/internal/table"
)

// PapersDegrees is the input_degree of the ensemble of Figure 3.
const PapersDegrees = "geometric(0.85 5..10)"

// EnsembleName puts a row's input and node degrees in words.
func EnsembleName(row table.Row) string {
	inputs, nodes := row.Text("input_degree"), row.Text("node_degree")
	if inputs == PapersDegrees && nodes == "fill(2..6)" {
		return "the paper's"
	}
	return "inputs " + degreesInWords(inputs) + "; nodes " + degreesInWords(nodes)
}

func degreesInWords(rule string) string {
	name, arguments, _ := strings.Cut(strings.TrimSuffix(rule, ")"), "(")
	terms := strings.Fields(strings.ReplaceAll(arguments, "..", "–"))
	switch {
	case name == "fill" || name == "geometric" && len(terms) == 2:
		return strings.Join(terms[max(0, len(terms)-1):], "")
	case name != "weights":
		return rule
	}
	weights, total := make([]float64, len(terms)), 0.0
	for i, term := range terms {
		degree, weight, _ := strings.Cut(term, ":")
		terms[i] = degree
		weights[i], _ = strconv.ParseFloat(weight, 64) // reading the result has checked it
		total += weights[i]
	}
	for i := range len(terms) - 1 {
		terms[i] += fmt.Sprintf(" (%.0f%%)", 100*weights[i]/total)
	}
	return strings.Join(terms, ", ")
}

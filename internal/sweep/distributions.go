package sweep

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"example.com/acam/internal/param"
)

var distributionKeys = []string{"constant", "geometric", "weights", "edge_weights", "min", "max"}

// readDistribution reads a degree distribution that is given by keys, such as {min: 2, max: 6}.
// It returns its canonical text, here "fill(2..6)", or "" after a mistake.
func (r *reader) readDistribution(node *yaml.Node, p *param.Param) string {
	failuresBefore := r.failures
	given := r.readMapping(node, section{name: p.Name, keys: distributionKeys})
	compact, isKnownForm := r.compactForm(given, p.Name)
	// A misspelt key spoils the form too, and has had a better message.
	if !isKnownForm && r.failures == failuresBefore {
		r.fail(node, "%s: a distribution is {constant: 5}, {geometric: 0.85, min: 5, max: 10}, "+
			"{weights: {3: 0.5, 4: 0.5}}, the same with edge_weights or, for nodes, {min: 2, max: 6}", p.Name)
	}
	if r.failures > failuresBefore {
		return ""
	}
	return r.readScalar(&yaml.Node{Kind: yaml.ScalarNode, Value: compact, Line: node.Line}, p)
}

// compactForm rewrites the keys of a distribution as the text that param.ParseDegrees reads.
func (r *reader) compactForm(given fields, parameter string) (compact string, isKnownForm bool) {
	readPart := func(key string, part param.Param) string {
		return r.readScalar(given[key], renamed(part, parameter+": "+key))
	}
	keys := slices.Sorted(maps.Keys(given))
	form := strings.Join(keys, " ")
	switch form {
	case "constant":
		return readPart("constant", param.Degree), true
	case "geometric max min":
		probability := readPart("geometric", param.Probability)
		least := readPart("min", param.Degree)
		most := readPart("max", param.Degree)
		return fmt.Sprintf("geometric(%s %s..%s)", probability, least, most), true
	case "max min":
		least := readPart("min", param.Degree)
		most := readPart("max", param.Degree)
		return fmt.Sprintf("fill(%s..%s)", least, most), true
	case "weights", "edge_weights":
		pairs := r.readWeights(given[form], parameter+": "+form)
		return fmt.Sprintf("%s( %s )", form, pairs), true
	default:
		return "", false
	}
}

// readWeights rewrites {3: 0.5, 4: 0.5} as "3:0.5 4:0.5". A message starts with the subject.
func (r *reader) readWeights(node *yaml.Node, subject string) string {
	weights := r.readMapping(node, section{name: subject})
	var pairs []string
	for _, degree := range slices.Sorted(maps.Keys(weights)) {
		weight := r.readScalar(weights[degree], renamed(param.Weight, subject))
		pairs = append(pairs, degree+":"+weight)
	}
	return strings.Join(pairs, " ")
}

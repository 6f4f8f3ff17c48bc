package sweep

import (
	"slices"
	"strconv"
	"strings"

	"gopkg.in/yaml.v3"

	"example.com/acam/internal/param"
)

// readScalar returns the canonical text of a single value, or "" after a mistake or for a
// nil node.
func (r *reader) readScalar(node *yaml.Node, p *param.Param) string {
	if node == nil {
		return ""
	}
	if node.Kind != yaml.ScalarNode {
		r.fail(node, "%s: expected a single value, but found %s", p.Name, describeNode(node))
		return ""
	}
	canonical, err := p.Parse(node.Value)
	if err != nil {
		r.fail(node, "%s: %v", p.Name, err)
		return ""
	}
	return canonical
}

// readScalars returns the canonical text of each value in a list. A single value needs no brackets.
func (r *reader) readScalars(node *yaml.Node, p *param.Param) []string {
	var values []string
	for _, item := range itemsOf(node) {
		values = append(values, r.readScalar(resolveAlias(item), p))
	}
	return values
}

// readNumber returns a single number, or the fallback after a mistake or for a nil node.
func (r *reader) readNumber(node *yaml.Node, p *param.Param, fallback float64) float64 {
	canonical := r.readScalar(node, p)
	number, err := strconv.ParseFloat(canonical, 64)
	if err != nil {
		return fallback
	}
	return number
}

// readCount is readNumber for a whole number.
func (r *reader) readCount(node *yaml.Node, p *param.Param, fallback int) int {
	return int(r.readNumber(node, p, float64(fallback)))
}

// readName returns one of the known names, or "" after a mistake or for a nil node. A message
// starts with the subject.
func (r *reader) readName(node *yaml.Node, subject string, known []string) string {
	if node == nil {
		return ""
	}
	name := normalKey(node.Value)
	if node.Kind != yaml.ScalarNode || !slices.Contains(known, name) {
		r.fail(node, "%s: %s is not one of %s%s",
			subject, describeNode(node), strings.Join(known, ", "), param.Suggest(name, known))
		return ""
	}
	return name
}

// renamed returns a copy of a parameter with the name by which messages should call it.
func renamed(p param.Param, name string) *param.Param {
	p.Name = name
	return &p
}

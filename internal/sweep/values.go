package sweep

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"example.com/acam/internal/param"
)

// values reads a parameter: a value, a range, or a list of those.
func (r *reader) values(node *yaml.Node, p *param.Param) axis {
	items := []*yaml.Node{node}
	if node.Kind == yaml.SequenceNode {
		if items = node.Content; len(items) == 0 {
			r.fail(node, "%s: the list is empty", p.Name)
		}
		if r.splitsNumbers(node, p) {
			return axis{}
		}
	}
	var a axis
	seen := map[string]bool{}
	for _, item := range items {
		for _, value := range r.item(resolve(item), p) {
			if seen[value] {
				r.fail(item, "%s: the value %s is given twice", p.Name, value)
				return a
			}
			seen[value] = true
			a.values, a.places = append(a.values, value), append(a.places, place(item.Line))
		}
		if len(a.values) > MaxValues {
			r.fail(item, "%s: more than the limit of %d values", p.Name, MaxValues)
			break
		}
	}
	return a
}

func (r *reader) item(node *yaml.Node, p *param.Param) []string {
	switch {
	case isEmpty(node):
		r.fail(node, "%s: the list has an empty entry", p.Name)
		return nil
	case node.Kind != yaml.MappingNode:
	case p.Numeric():
		return r.sequence(node, p)
	case p.Kind == param.Degrees && isRange(node):
		degree := param.Degree
		degree.Name = p.Name
		return r.sequence(node, &degree)
	case p.Kind == param.Degrees:
		if node = r.compactDegrees(node, p.Name); node == nil {
			return nil
		}
	}
	if value := r.scalar(node, p); value != "" {
		return []string{value}
	}
	return nil
}

func isRange(node *yaml.Node) bool {
	return len(node.Content) > 0 && slices.Contains(rangeKeys, normalKey(node.Content[0].Value))
}

var digitsOnly = regexp.MustCompile(`^\d+%?$`)

// splitsNumbers catches decimal commas and thousands separators in a list such as
// [0,05, 0,1], which YAML takes for four numbers.
func (r *reader) splitsNumbers(list *yaml.Node, p *param.Param) bool {
	var suspect *yaml.Node
	text, spaced, certain := "", false, false
	for i := 1; i < len(list.Content) && p.Numeric(); i++ {
		a, b := list.Content[i-1], list.Content[i]
		switch {
		case a.Line != b.Line || b.Column != a.Column+len(a.Value)+1:
			spaced = true
		case strings.HasSuffix(a.Value, "%") && !spaced && !strings.Contains(text, ",0"):
			return false // a list without any spaces, such as [0,2%,4%]
		case !certain && digitsOnly.MatchString(a.Value) && digitsOnly.MatchString(b.Value):
			suspect, text = a, a.Value+","+b.Value
			certain = len(b.Value) > 1 && b.Value[0] == '0' || strings.HasSuffix(b.Value, "%") && !strings.HasSuffix(a.Value, "%")
		}
	}
	if suspect == nil || !certain && !spaced {
		return false
	}
	r.fail(suspect, "%s: %q looks like one number with a comma; write decimals with a point, thousands without a separator, and a space after each comma of a list", p.Name, text)
	return true
}

// compactDegrees rewrites a distribution given by keys in its compact form. It returns
// nil after a mistake.
func (r *reader) compactDegrees(node *yaml.Node, name string) *yaml.Node {
	before := len(r.mistakes)
	f := r.mapping(node, name, degreeKeys, nil)
	part := func(node *yaml.Node, key string, p param.Param) string {
		p.Name = name + ": " + key
		return r.scalar(node, &p)
	}
	degree := func(key string) string { return part(f[key], key, param.Degree) }
	text := ""
	switch form := strings.Join(slices.Sorted(maps.Keys(f)), " "); form {
	case "constant":
		text = degree("constant")
	case "geometric max min":
		text = fmt.Sprintf("geometric(%s %s..%s)", part(f["geometric"], "geometric", param.Probability), degree("min"), degree("max"))
	case "max min":
		text = fmt.Sprintf("fill(%s..%s)", degree("min"), degree("max"))
	case "weights", "edge_weights":
		weights := r.mapping(f[form], name+": "+form, nil, nil)
		for _, key := range slices.Sorted(maps.Keys(weights)) {
			text += " " + key + ":" + part(weights[key], form, param.Weight)
		}
		text = form + "(" + text + " )"
	default:
		if len(r.mistakes) == before {
			r.fail(node, "%s: a distribution is {constant: 5}, {geometric: 0.85, min: 5, max: 10}, {weights: {3: 0.5, 4: 0.5}}, the same with edge_weights or, for nodes, {min: 2, max: 6}", name)
		}
	}
	if len(r.mistakes) > before {
		return nil
	}
	return &yaml.Node{Kind: yaml.ScalarNode, Value: text, Line: node.Line}
}

package sweep

import (
	"gopkg.in/yaml.v3"

	"example.com/acam/internal/param"
)

// readAxis reads the values of a parameter: a value, a range, or a list of those.
func (r *reader) readAxis(node *yaml.Node, p *param.Param) axis {
	items := itemsOf(node)
	if len(items) == 0 {
		r.fail(node, "%s: the list is empty", p.Name)
		return axis{}
	}
	split, isSplit := findSplitNumber(items)
	if isSplit && p.Numeric() {
		r.fail(split.before, "%s: %q looks like one number with a comma; write decimals with a point, "+
			"thousands without a separator, and a space after each comma of a list", p.Name, split.text())
		return axis{}
	}

	var read axis
	seen := map[string]bool{}
	for _, item := range items {
		for _, value := range r.readItem(resolveAlias(item), p) {
			if seen[value] {
				r.fail(item, "%s: the value %s is given twice", p.Name, value)
				return read
			}
			seen[value] = true
			read.values = append(read.values, value)
			read.places = append(read.places, placeOf(item))
		}
		if len(read.values) > MaxValues {
			r.fail(item, "%s: more than the limit of %d values", p.Name, MaxValues)
			return read
		}
	}
	return read
}

// readItem returns the canonical text of one value, or of each value in a range. It returns nil
// after a mistake.
func (r *reader) readItem(node *yaml.Node, p *param.Param) []string {
	hasKeys := node.Kind == yaml.MappingNode
	switch {
	case isEmpty(node):
		r.fail(node, "%s: the list has an empty entry", p.Name)
		return nil
	case hasKeys && p.Numeric():
		return r.readRange(node, p)
	case hasKeys && p.Kind == param.Degrees && isRange(node):
		return r.readRange(node, renamed(param.Degree, p.Name))
	case hasKeys && p.Kind == param.Degrees:
		return listOfOne(r.readDistribution(node, p))
	default:
		return listOfOne(r.readScalar(node, p))
	}
}

// listOfOne returns a list that holds the value, or nil for the "" that a mistake gives.
func listOfOne(value string) []string {
	if value == "" {
		return nil
	}
	return []string{value}
}

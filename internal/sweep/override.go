package sweep

import (
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"example.com/acam/internal/param"
)

// applyOverrides writes the --set arguments into the tree, which is then checked as a whole.
func (r *reader) applyOverrides(root *yaml.Node) {
	for i, argument := range r.overrides {
		r.applyOverride(root, argument, placeOfOverride(i))
	}
}

// applyOverride writes one "key=value" into the tree. A parameter that is given so replaces that
// parameter in every case too.
func (r *reader) applyOverride(root *yaml.Node, argument string, at place) {
	key, text, hasValue := strings.Cut(argument, "=")
	if !hasValue || strings.TrimSpace(key) == "" {
		r.failAt(at, "expected key=value")
		return
	}
	path := pathOfKey(key)
	lastKey := path[len(path)-1]
	value := r.parseOverrideValue(normalKey(lastKey), text, at)
	if value == nil || root.Kind != yaml.MappingNode {
		return
	}
	if len(path) > MaxDepth {
		r.failAt(at, "nested more than %d deep", MaxDepth)
		return
	}

	isParameter := len(path) == 2 && normalKey(path[0]) == "params"
	if isParameter {
		removeFromCases(root, lastKey)
	}
	setAtPath(root, path, value, at)
}

// pathOfKey returns the keys that lead from the top level to an override such as plot.log_x. A
// bare key that is not a top-level one is a parameter.
func pathOfKey(key string) []string {
	path := strings.Split(key, ".")
	if len(path) == 1 && !slices.Contains(topKeys, normalKey(key)) {
		return []string{"params", key}
	}
	return path
}

// parseOverrideValue returns the tree of an override's value, with every node at the place of the
// override. It returns nil after a mistake.
func (r *reader) parseOverrideValue(key, text string, at place) *yaml.Node {
	if !needsYAML(key, text) {
		return &yaml.Node{Kind: yaml.ScalarNode, Value: text, Line: int(at)}
	}
	var valueReader reader
	value := valueReader.parseDocument(strings.TrimSpace(text))
	if len(valueReader.mistakes) > 0 {
		r.failAt(at, "%s", valueReader.mistakes[0].text)
		return nil
	}
	for _, node := range allNodes(value) {
		node.Line = int(at)
	}
	return value
}

// needsYAML reports whether an override's value is a list, a mapping or in quotes. Any other is
// taken as it stands, so that "#" or ":" in a path is text. So is every title and label.
func needsYAML(key, text string) bool {
	if key == "title" || strings.HasSuffix(key, param.LabelName) {
		return false
	}
	text = strings.TrimSpace(text)
	return text != "" && strings.ContainsAny(text[:1], `[{"'`)
}

func removeFromCases(root *yaml.Node, parameter string) {
	cases := valueOfKey(root, "cases")
	if cases == nil {
		return
	}
	for _, oneCase := range cases.Content {
		removeKey(resolveAlias(oneCase), parameter)
	}
}

// setAtPath puts a value at the end of a path of keys, and makes the mappings that are missing
// on the way.
func setAtPath(root *yaml.Node, path []string, value *yaml.Node, at place) {
	last := len(path) - 1
	mapping := root
	for _, key := range path[:last] {
		inner := valueOfKey(mapping, key)
		if inner == nil || inner.Kind != yaml.MappingNode {
			inner = &yaml.Node{Kind: yaml.MappingNode, Line: int(at)}
			setKey(mapping, key, inner, at)
		}
		mapping = inner
	}
	setKey(mapping, path[last], value, at)
}

func setKey(mapping *yaml.Node, key string, value *yaml.Node, at place) {
	removeKey(mapping, key)
	keyNode := &yaml.Node{Kind: yaml.ScalarNode, Value: key, Line: int(at)}
	mapping.Content = append(mapping.Content, keyNode, value)
}

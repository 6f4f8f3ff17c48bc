package sweep

import (
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"example.com/acam/internal/param"
)

// override writes the --set arguments into the tree, which is then checked as a whole.
// A bare key that is not a top-level one is a parameter, and it replaces that parameter
// in every case too.
func (r *reader) override(root *yaml.Node) {
	for i, argument := range r.overrides {
		at := place(-i - 1)
		key, text, found := strings.Cut(argument, "=")
		if !found || strings.TrimSpace(key) == "" {
			r.failAt(at, "expected key=value")
			continue
		}
		path := strings.Split(key, ".")
		if len(path) == 1 && !slices.Contains(topKeys, normalKey(key)) {
			path = []string{"params", key}
		}
		value := r.overrideValue(normalKey(path[len(path)-1]), text, at)
		if value == nil || root.Kind != yaml.MappingNode {
			continue
		}
		if cases := child(root, "cases"); cases != nil && len(path) == 2 && normalKey(path[0]) == "params" {
			for _, one := range cases.Content {
				remove(resolve(one), path[1])
			}
		}
		r.put(root, path, value, at)
	}
}

func (r *reader) overrideValue(key, text string, at place) *yaml.Node {
	value := &yaml.Node{Kind: yaml.ScalarNode, Value: text}
	// Only lists and mappings need YAML, so that "#" or ":" in a path or title is text.
	if trimmed := strings.TrimSpace(text); key != "title" && !strings.HasSuffix(key, param.LabelName) && trimmed != "" && strings.ContainsRune(`[{"'`, rune(trimmed[0])) {
		inner := reader{}
		if value = inner.document(trimmed); inner.mistakes != nil {
			r.failAt(at, "%s", inner.mistakes[0].text)
			return nil
		}
	}
	var mark func(*yaml.Node)
	mark = func(node *yaml.Node) {
		node.Line = int(at)
		for _, child := range node.Content {
			mark(child)
		}
	}
	mark(value)
	return value
}

func (r *reader) put(node *yaml.Node, path []string, value *yaml.Node, at place) {
	if len(path) > MaxDepth {
		r.failAt(at, "nested more than %d deep", MaxDepth)
		return
	}
	for i, key := range path {
		next := child(node, key)
		if last := i == len(path)-1; last || next == nil || next.Kind != yaml.MappingNode {
			if next = value; !last {
				next = &yaml.Node{Kind: yaml.MappingNode, Line: int(at)}
			}
			remove(node, key)
			node.Content = append(node.Content, &yaml.Node{Kind: yaml.ScalarNode, Value: key, Line: int(at)}, next)
		}
		node = next
	}
}

func indexOfKey(mapping *yaml.Node, key string) int {
	for i := 0; i < len(mapping.Content) && mapping.Kind == yaml.MappingNode; i += 2 {
		if normalKey(mapping.Content[i].Value) == normalKey(key) {
			return i
		}
	}
	return -1
}

func child(mapping *yaml.Node, key string) *yaml.Node {
	if i := indexOfKey(mapping, key); i >= 0 {
		return resolve(mapping.Content[i+1])
	}
	return nil
}

func remove(mapping *yaml.Node, key string) {
	if i := indexOfKey(mapping, key); i >= 0 {
		mapping.Content = slices.Delete(mapping.Content, i, i+2)
	}
}

package sweep

import (
	"fmt"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"
)

// A YAML node is a scalar, a list, a mapping or an alias. The Content of a mapping holds each key
// and then its value.

// entry is a key of a mapping and its value.
type entry struct{ key, value *yaml.Node }

// entriesOf returns the entries of a mapping in their order. Other nodes have none.
func entriesOf(node *yaml.Node) []entry {
	if node.Kind != yaml.MappingNode {
		return nil
	}
	var entries []entry
	for pair := range slices.Chunk(node.Content, 2) {
		entries = append(entries, entry{key: pair[0], value: pair[1]})
	}
	return entries
}

// itemsOf returns the items of a list, and takes any other node for a list of one.
func itemsOf(node *yaml.Node) []*yaml.Node {
	if node.Kind == yaml.SequenceNode {
		return node.Content
	}
	return []*yaml.Node{node}
}

// allNodes returns the nodes of a tree, each before its content. It does not follow aliases.
func allNodes(root *yaml.Node) []*yaml.Node {
	nodes := []*yaml.Node{root}
	for _, inner := range root.Content {
		nodes = append(nodes, allNodes(inner)...)
	}
	return nodes
}

// resolveAlias returns the node that an alias such as *base stands for, or else the node itself.
func resolveAlias(node *yaml.Node) *yaml.Node {
	if node.Kind == yaml.AliasNode {
		return node.Alias
	}
	return node
}

func isEmpty(node *yaml.Node) bool {
	if node.Kind != yaml.ScalarNode {
		return false
	}
	return node.Tag == "!!null" || strings.TrimSpace(node.Value) == ""
}

// describeNode says, for a message, what the user has written.
func describeNode(node *yaml.Node) string {
	switch node.Kind {
	case yaml.SequenceNode:
		return "a list"
	case yaml.MappingNode:
		return "keys and values"
	default:
		return fmt.Sprintf("%.60q", node.Value)
	}
}

var keySeparators = strings.NewReplacer("-", "_", " ", "_")

// normalKey returns the spelling by which keys are compared, so that "Log-X" is log_x.
func normalKey(key string) string {
	lowerCase := strings.ToLower(strings.TrimSpace(key))
	return keySeparators.Replace(lowerCase)
}

// indexOfKey returns the index of a key in the Content of a mapping, or -1.
func indexOfKey(mapping *yaml.Node, key string) int {
	if mapping.Kind != yaml.MappingNode {
		return -1
	}
	wanted := normalKey(key)
	for i := 0; i < len(mapping.Content); i += 2 {
		if normalKey(mapping.Content[i].Value) == wanted {
			return i
		}
	}
	return -1
}

// valueOfKey returns the value that a mapping has under a key, or nil.
func valueOfKey(mapping *yaml.Node, key string) *yaml.Node {
	i := indexOfKey(mapping, key)
	if i < 0 {
		return nil
	}
	return resolveAlias(mapping.Content[i+1])
}

func removeKey(mapping *yaml.Node, key string) {
	if i := indexOfKey(mapping, key); i >= 0 {
		mapping.Content = slices.Delete(mapping.Content, i, i+2)
	}
}

package sweep

import (
	"slices"

	"gopkg.in/yaml.v3"
)

// mostMergedKeys is far above the keys that a config can have in one place.
const mostMergedKeys = 1000

// merge rewrites a tree so that its keys are plain: it resolves aliases that stand as keys,
// and replaces each "<<" with the entries that it brings and the mapping does not override.
// It notes the mappings that it has finished, and only those can be merged.
func (r *reader) merge(node *yaml.Node, finished map[*yaml.Node]bool) {
	for _, child := range node.Content {
		r.merge(child, finished)
	}
	if node.Kind != yaml.MappingNode {
		return
	}
	var own, sources []*yaml.Node
	for entry := range slices.Chunk(node.Content, 2) {
		key := *resolve(entry[0])
		switch key.Line = entry[0].Line; {
		case key.Tag != "!!merge":
			own = append(own, &key, entry[1])
		case resolve(entry[1]).Kind == yaml.SequenceNode:
			sources = append(sources, resolve(entry[1]).Content...)
		default:
			sources = append(sources, entry[1])
		}
	}
	node.Content = own
	for _, source := range sources {
		if !finished[resolve(source)] || len(node.Content)+len(resolve(source).Content) > 2*mostMergedKeys {
			r.fail(source, "<<: expected keys and values from elsewhere to merge, such as *base, and at most %d of them", mostMergedKeys)
			break
		}
		taken := map[string]bool{}
		for entry := range slices.Chunk(node.Content, 2) {
			taken[normalKey(entry[0].Value)] = true
		}
		for entry := range slices.Chunk(resolve(source).Content, 2) {
			if !taken[normalKey(entry[0].Value)] {
				node.Content = append(node.Content, entry...)
			}
		}
	}
	finished[node] = true
}

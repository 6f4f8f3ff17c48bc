package sweep

import "gopkg.in/yaml.v3"

// maxMergedKeys is far above the keys that a config can have in one place.
const maxMergedKeys = 1000

// expandMerges rewrites a tree so that its keys are plain. It resolves aliases that stand as
// keys, and replaces each merge key, as in "<<: *base", with the entries that it brings.
//
// It notes the mappings that it has finished. Only those can be merged, so that no mapping can
// take in itself.
func (r *reader) expandMerges(node *yaml.Node, finished map[*yaml.Node]bool) {
	for _, inner := range node.Content {
		r.expandMerges(inner, finished)
	}
	if node.Kind != yaml.MappingNode {
		return
	}
	sources := removeMergeKeys(node)
	for _, source := range sources {
		mapping := resolveAlias(source)
		keys := (len(node.Content) + len(mapping.Content)) / 2
		if !finished[mapping] || keys > maxMergedKeys {
			r.fail(source, "<<: expected keys and values from elsewhere to merge, such as *base, "+
				"and at most %d of them", maxMergedKeys)
			break
		}
		addMissingEntries(node, mapping)
	}
	finished[node] = true
}

// removeMergeKeys leaves a mapping with only its own entries, under plain keys. It returns the
// nodes that its merge keys named.
func removeMergeKeys(mapping *yaml.Node) (sources []*yaml.Node) {
	var own []*yaml.Node
	for _, entry := range entriesOf(mapping) {
		key := *resolveAlias(entry.key)
		key.Line = entry.key.Line // a mistake belongs where the alias stands

		value := resolveAlias(entry.value)
		switch {
		case key.Tag != "!!merge":
			own = append(own, &key, entry.value)
		case value.Kind == yaml.SequenceNode:
			sources = append(sources, value.Content...)
		default:
			sources = append(sources, entry.value)
		}
	}
	mapping.Content = own
	return sources
}

// addMissingEntries gives a mapping those entries of a source whose keys it does not have.
func addMissingEntries(mapping, source *yaml.Node) {
	present := map[string]bool{}
	for _, entry := range entriesOf(mapping) {
		present[normalKey(entry.key.Value)] = true
	}
	for _, entry := range entriesOf(source) {
		if !present[normalKey(entry.key.Value)] {
			mapping.Content = append(mapping.Content, entry.key, entry.value)
		}
	}
}

package sweep

import (
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"example.com/acam/internal/param"
)

// fields is the values of a mapping, by their keys as normalKey spells them. A key that was not given has nil.
type fields map[string]*yaml.Node

// section describes a mapping that a config may have.
type section struct {
	// name is what messages call the mapping.
	name string
	// keys lists the keys that it may have. If it is nil, any key will do.
	keys []string
	// hint, which may be nil, returns advice about an unknown key, starting with "; ", or "".
	hint func(key string) string
}

// readMapping returns the fields of a mapping. It reports and drops those whose keys are unknown
// or repeated, and those without a value. A nil node has no fields.
func (r *reader) readMapping(node *yaml.Node, expected section) fields {
	found := fields{}
	if node == nil {
		return found
	}
	if node.Kind != yaml.MappingNode {
		r.fail(node, "%s: expected lines of \"key: value\", with a space after the colon, but found %s",
			expected.name, describeNode(node))
		return found
	}

	lineOfKey := map[string]int{}
	entries := entriesOf(node)
	for i, entry := range entries {
		typed := entry.key.Value
		key := normalKey(typed)
		value := resolveAlias(entry.value)
		firstLine, repeated := lineOfKey[key]
		switch {
		case i > 0 && isRestOfNumber(node, entry):
			r.fail(entry.key,
				"%s: \"%s,%s\" has a comma; write decimals with a point and thousands without a separator",
				expected.name, entries[i-1].value.Value, typed)
		case !expected.allows(key):
			r.fail(entry.key, "unknown key %.60q in %s%s", typed, expected.name, expected.advise(key))
		case repeated:
			r.fail(entry.key, "the key %q is repeated; it was first given on line %d", typed, firstLine)
		case isEmpty(value):
			r.fail(entry.key, "%q has no value", typed)
			lineOfKey[key] = entry.key.Line
		default:
			found[key] = value
			lineOfKey[key] = entry.key.Line
		}
	}
	return found
}

func (s section) allows(key string) bool { return s.keys == nil || slices.Contains(s.keys, key) }

// advise returns the most helpful end for the message about an unknown key.
func (s section) advise(key string) string {
	if strings.Contains(key, ":") {
		return "; put a space after the colon"
	}
	if s.hint != nil {
		if hint := s.hint(key); hint != "" {
			return hint
		}
	}
	if suggestion := param.Suggest(key, s.keys); suggestion != "" {
		return suggestion
	}
	return "; the keys are " + strings.Join(s.keys, ", ")
}

// wasSetByOverride reports whether the value that a mapping has under a key came from --set.
func wasSetByOverride(mapping *yaml.Node, key string) bool {
	value := valueOfKey(mapping, key)
	return value != nil && placeOf(value).isOverride()
}

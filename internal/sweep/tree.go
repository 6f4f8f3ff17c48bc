package sweep

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"gopkg.in/yaml.v3"

	"example.com/acam/internal/base/textfile"
	"example.com/acam/internal/param"
	"example.com/acam/internal/progress"
)

// place is where something was typed: a line of the file, or minus the number of a
// --set argument.
type place int

// reader walks a YAML tree and collects every mistake in it. It works on nodes, which
// keep the text as typed and its line; decoding into Go values would turn 2.7 into 2.
type reader struct {
	path      string
	overrides []string
	mistakes  []mistake
	stage     *progress.Stage
	expanded  int // values that ranges have given
}

type mistake struct {
	at   place
	text string
}

func (r *reader) failAt(at place, format string, args ...any) {
	if m := (mistake{at, fmt.Sprintf(format, args...)}); len(r.mistakes) <= mostMistakes && !slices.Contains(r.mistakes, m) {
		r.mistakes = append(r.mistakes, m)
	}
}

func (r *reader) fail(node *yaml.Node, format string, args ...any) {
	r.failAt(place(node.Line), format, args...)
}

const mostMistakes = 40

// err returns all mistakes, one to a line, or nil.
func (r *reader) err() error {
	slices.SortStableFunc(r.mistakes, func(a, b mistake) int { return cmp.Compare(a.at, b.at) })
	var all []error
	for _, m := range r.mistakes {
		if m.at < 0 {
			all = append(all, fmt.Errorf("%s: --set %.80s: %s", r.path, r.overrides[-m.at-1], m.text))
		} else {
			all = append(all, fmt.Errorf("%s:%d: %s", r.path, max(m.at, 1), m.text))
		}
	}
	if len(all) > mostMistakes {
		all = append(all, errors.New("(and perhaps more)"))
	}
	return errors.Join(all...)
}

var yamlError = regexp.MustCompile(`^yaml: (?:line (\d+): )?(.*)`)

var versionDirective = regexp.MustCompile(`(?m)^%YAML[ \t]+1\.2\b`)

// document parses the one YAML document of a text. It returns nil after a mistake.
func (r *reader) document(text string) *yaml.Node {
	// The parser knows only version 1.1, but since values are read as typed, the two agree.
	decoder := yaml.NewDecoder(strings.NewReader(versionDirective.ReplaceAllString(text, "%YAML 1.1")))
	root := &yaml.Node{Kind: yaml.MappingNode, Line: 1}
	for found := false; ; {
		var document yaml.Node
		switch err := decoder.Decode(&document); {
		case errors.Is(err, io.EOF):
			return root
		case err != nil:
			r.failSyntax(text, err)
			return nil
		case isEmpty(document.Content[0]):
		case found:
			r.fail(&document, "a second YAML document starts here; give each config its own file")
			return nil
		case r.shallow(&document, 0):
			root, found = document.Content[0], true
			r.merge(root, map[*yaml.Node]bool{})
		default:
			return nil
		}
	}
}

func (r *reader) failSyntax(text string, err error) {
	line, cause := 1, err.Error()
	if m := yamlError.FindStringSubmatch(cause); m != nil {
		line, _ = strconv.Atoi(cmp.Or(m[1], "1"))
		cause = m[2]
	}
	lines := strings.Split(text, "\n")
	if tabbed := slices.IndexFunc(lines, func(l string) bool {
		return strings.HasPrefix(strings.TrimLeft(l, " "), "\t") && strings.TrimSpace(l) != ""
	}); tabbed >= 0 {
		line, cause = tabbed+1, "YAML is indented with spaces, not tabs"
	}
	r.failAt(place(line), "not valid YAML at or after %.60q: %s", strings.TrimSpace(lines[min(line, len(lines))-1]), cause)
}

func (r *reader) shallow(node *yaml.Node, depth int) bool {
	if depth > MaxDepth {
		r.fail(node, "nested more than %d deep", MaxDepth)
		return false
	}
	return !slices.ContainsFunc(node.Content, func(child *yaml.Node) bool { return !r.shallow(child, depth+1) })
}

func isEmpty(node *yaml.Node) bool {
	return node.Kind == yaml.ScalarNode && (node.Tag == "!!null" || strings.TrimSpace(node.Value) == "")
}

func resolve(node *yaml.Node) *yaml.Node {
	if node.Kind == yaml.AliasNode {
		return node.Alias
	}
	return node
}

var keySeparators = strings.NewReplacer("-", "_", " ", "_")

func normalKey(key string) string {
	return keySeparators.Replace(strings.ToLower(strings.TrimSpace(key)))
}

// fields is the entries of a mapping, by their normal keys.
type fields map[string]*yaml.Node

// mapping returns the entries of a node whose keys must be among known. It reports and
// drops the unknown, repeated and empty ones. A nil node has none.
func (r *reader) mapping(node *yaml.Node, what string, known []string, hint func(key string) string) fields {
	entries := fields{}
	if node == nil {
		return entries
	}
	if node.Kind != yaml.MappingNode {
		r.fail(node, "%s: expected lines of \"key: value\", with a space after the colon, but found %s", what, describe(node))
		return entries
	}
	lines := map[string]int{}
	for i := 0; i < len(node.Content); i += 2 {
		keyNode, value := node.Content[i], resolve(node.Content[i+1])
		key := normalKey(keyNode.Value)
		_, repeated := lines[key]
		switch {
		case i > 0 && isEmpty(value) && key != "" && key[0] <= '9' && node.Style == yaml.FlowStyle:
			r.fail(keyNode, "%s: \"%s,%s\" has a comma; write decimals with a point and thousands without a separator", what, node.Content[i-1].Value, keyNode.Value)
		case known != nil && !slices.Contains(known, key):
			r.fail(keyNode, "unknown key %.60q in %s%s", keyNode.Value, what, advise(key, known, hint))
		case repeated:
			r.fail(keyNode, "the key %q is repeated; it was first given on line %d", keyNode.Value, lines[key])
		case isEmpty(value):
			r.fail(keyNode, "%q has no value", keyNode.Value)
			lines[key] = keyNode.Line
		default:
			entries[key], lines[key] = value, keyNode.Line
		}
	}
	return entries
}

func advise(key string, known []string, hint func(string) string) string {
	advice := ""
	if strings.Contains(key, ":") {
		return "; put a space after the colon"
	}
	if hint != nil {
		advice = hint(key)
	}
	return cmp.Or(advice, param.Suggest(key, known), "; the keys are "+cmp.Or(strings.Join(known, ", "), "none"))
}

func describe(node *yaml.Node) string {
	switch node.Kind {
	case yaml.SequenceNode:
		return "a list"
	case yaml.MappingNode:
		return "keys and values"
	default:
		return fmt.Sprintf("%.60q", node.Value)
	}
}

// scalar returns the canonical text of a single value, or "" after a mistake or for a
// nil node.
func (r *reader) scalar(node *yaml.Node, p *param.Param) string {
	if node == nil {
		return ""
	}
	if node.Kind != yaml.ScalarNode {
		r.fail(node, "%s: expected a single value, but found %s", p.Name, describe(node))
		return ""
	}
	canonical, err := p.Parse(node.Value)
	if err != nil {
		r.fail(node, "%s: %v", p.Name, err)
		return ""
	}
	return canonical
}

// number returns a single number, or fallback after a mistake or for a nil node.
func (r *reader) number(node *yaml.Node, p param.Param, fallback float64) float64 {
	if value, err := strconv.ParseFloat(r.scalar(node, &p), 64); err == nil {
		return value
	}
	return fallback
}

// name returns one of the known names, or "" after a mistake or for a nil node.
func (r *reader) name(node *yaml.Node, what string, known []string) string {
	if node == nil {
		return ""
	}
	name := normalKey(node.Value)
	if node.Kind != yaml.ScalarNode || !slices.Contains(known, name) {
		r.fail(node, "%s: %s is not one of %s%s", what, describe(node), strings.Join(known, ", "), param.Suggest(name, known))
		return ""
	}
	return name
}

// garbled returns a warning about the first text in a tree that a wrong guess of the file's
// encoding would have changed, or "".
func (r *reader) garbled(node *yaml.Node) string {
	if warning := textfile.Garbled(node.Value); warning != "" {
		return fmt.Sprintf("%s:%d: warning: %s", r.path, node.Line, warning)
	}
	for _, child := range node.Content {
		if warning := r.garbled(child); warning != "" {
			return warning
		}
	}
	return ""
}

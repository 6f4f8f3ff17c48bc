package sweep

import (
	"errors"
	"io"
	"regexp"
	"strconv"
	"strings"

	"gopkg.in/yaml.v3"
)

var version12Directive = regexp.MustCompile(`(?m)^%YAML[ \t]+1\.2\b`)

// parseDocument returns the tree of the one YAML document in a text, with its merge keys
// expanded. An empty text gives an empty mapping. It returns nil if there is no tree to read.
func (r *reader) parseDocument(text string) *yaml.Node {
	// The parser knows only version 1.1, but since values are read as typed, the two agree.
	asVersion11 := version12Directive.ReplaceAllString(text, "%YAML 1.1")
	decoder := yaml.NewDecoder(strings.NewReader(asVersion11))

	first, err := nextDocument(decoder)
	if errors.Is(err, io.EOF) {
		return &yaml.Node{Kind: yaml.MappingNode, Line: 1}
	}
	if err != nil {
		r.failSyntax(text, err)
		return nil
	}
	if node := firstTooDeep(first, 0); node != nil {
		r.fail(node, "nested more than %d deep", MaxDepth)
		return nil
	}
	root := first.Content[0]
	r.expandMerges(root, map[*yaml.Node]bool{})

	second, err := nextDocument(decoder)
	switch {
	case errors.Is(err, io.EOF):
		return root
	case err != nil:
		r.failSyntax(text, err)
	default:
		r.fail(second, "a second YAML document starts here; give each config its own file")
	}
	return nil
}

// nextDocument returns the next document that is not empty, or io.EOF.
func nextDocument(decoder *yaml.Decoder) (*yaml.Node, error) {
	for {
		var document yaml.Node
		if err := decoder.Decode(&document); err != nil {
			return nil, err
		}
		if !isEmpty(document.Content[0]) {
			return &document, nil
		}
	}
}

// firstTooDeep returns the first node of a tree that lies deeper than MaxDepth, or nil. The depth
// is that of the tree's own root.
func firstTooDeep(node *yaml.Node, depth int) *yaml.Node {
	if depth > MaxDepth {
		return node
	}
	for _, inner := range node.Content {
		if tooDeep := firstTooDeep(inner, depth+1); tooDeep != nil {
			return tooDeep
		}
	}
	return nil
}

// failSyntax reports an error of the YAML parser, and quotes the line.
func (r *reader) failSyntax(text string, err error) {
	lineNumber, cause := splitParserError(err)
	lines := strings.Split(text, "\n")
	// The parser's own message for a tab names neither the tab nor, often, its line.
	for i, line := range lines {
		if isIndentedWithTab(line) {
			lineNumber = i + 1
			cause = "YAML is indented with spaces, not tabs"
			break
		}
	}
	line := lines[min(lineNumber, len(lines))-1]
	r.failAt(place(lineNumber), "not valid YAML at or after %.60q: %s", strings.TrimSpace(line), cause)
}

var parserError = regexp.MustCompile(`^yaml: (?:line (\d+): )?(.*)`)

// splitParserError takes apart "yaml: line 3: cause". An error without a line is put on the first.
func splitParserError(err error) (lineNumber int, cause string) {
	match := parserError.FindStringSubmatch(err.Error())
	if match == nil {
		return 1, err.Error()
	}
	if number, err := strconv.Atoi(match[1]); err == nil {
		return number, match[2]
	}
	return 1, match[2]
}

func isIndentedWithTab(line string) bool {
	afterSpaces := strings.TrimLeft(line, " ")
	return strings.HasPrefix(afterSpaces, "\t") && strings.TrimSpace(line) != ""
}

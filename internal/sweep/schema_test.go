package sweep

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"
	"gopkg.in/yaml.v3"

	"example.com/acam/experiments"
)

// asJSON converts YAML as an editor does: keys are strings, and so is infinity.
func asJSON(node *yaml.Node) any {
	switch node.Kind {
	case yaml.DocumentNode:
		return asJSON(node.Content[0])
	case yaml.MappingNode:
		entries := map[string]any{}
		for _, entry := range entriesOf(node) {
			entries[entry.key.Value] = asJSON(entry.value)
		}
		return entries
	case yaml.SequenceNode:
		var items []any
		for _, item := range node.Content {
			items = append(items, asJSON(item))
		}
		return items
	default:
		if value, err := jsonschema.UnmarshalJSON(strings.NewReader(node.Value)); err == nil {
			return value
		}
		return node.Value
	}
}

func compileSchema(t *testing.T) *jsonschema.Schema {
	t.Helper()
	document, err := jsonschema.UnmarshalJSON(bytes.NewReader(Schema()))
	if err != nil {
		t.Fatal(err)
	}
	compiler := jsonschema.NewCompiler()
	if err := compiler.AddResource("schema.json", document); err != nil {
		t.Fatal(err)
	}
	return compiler.MustCompile("schema.json")
}

// validate returns what an editor would say of a config.
func validate(t *testing.T, schema *jsonschema.Schema, text string) error {
	t.Helper()
	var node yaml.Node
	if err := yaml.Unmarshal([]byte(text), &node); err != nil {
		t.Fatal(err)
	}
	return schema.Validate(asJSON(&node))
}

// shippedConfigs returns the paths of the paper's configs and of those in the folders below.
func shippedConfigs(t *testing.T) []string {
	t.Helper()
	var paths []string
	for _, pattern := range []string{"../../configs/*.yaml", "../../configs/*/*.yaml"} {
		matches, err := filepath.Glob(pattern)
		if err != nil || len(matches) == 0 {
			t.Fatalf("found no configs at %s: %v", pattern, err)
		}
		paths = append(paths, matches...)
	}
	return paths
}

func TestShippedConfigsLoad(t *testing.T) {
	for _, path := range shippedConfigs(t) {
		if _, err := (Loader{}).Load(path); err != nil {
			t.Error(err)
		}
	}
}

func TestSchema(t *testing.T) {
	schema := compileSchema(t)

	t.Run("accepts shipped configs", func(t *testing.T) {
		for _, path := range shippedConfigs(t) {
			text, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			if err := validate(t, schema, string(text)); err != nil {
				t.Errorf("%s: %v", path, err)
			}
		}
	})

	t.Run("accepts starting configs", func(t *testing.T) {
		for _, kind := range experiments.Kinds() {
			if err := validate(t, schema, starterOf(kind)); err != nil {
				t.Errorf("%s: %v", kind.Name, err)
			}
		}
	})

	t.Run("refuses mistakes", func(t *testing.T) {
		mistakes := []string{
			"params: {n: 100.5}",
			"params: {corruption: 4}",
			"params: {vertices: 10}",
			"params: {n: {from: 1, to: 2}}",
			"cases: [{graph: round}]",
			"plot: {y: energy}",
			"plot: {series: recovered}",
			"plot: {log_x: 2}",
			"trails: 3",
			"stop: {}",
		}
		for _, text := range mistakes {
			if validate(t, schema, "experiment: recall\n"+text) == nil {
				t.Errorf("the schema accepts %s", text)
			}
		}
	})
}

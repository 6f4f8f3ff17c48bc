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
		for i := 0; i < len(node.Content); i += 2 {
			entries[node.Content[i].Value] = asJSON(node.Content[i+1])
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

func TestSchemaAcceptsShippedConfigsAndRefusesMistakes(t *testing.T) {
	document, err := jsonschema.UnmarshalJSON(bytes.NewReader(Schema()))
	compiler := jsonschema.NewCompiler()
	if err != nil || compiler.AddResource("schema.json", document) != nil {
		t.Fatal(err)
	}
	schema := compiler.MustCompile("schema.json")
	validate := func(text string) error {
		var node yaml.Node
		if err := yaml.Unmarshal([]byte(text), &node); err != nil {
			t.Fatal(err)
		}
		return schema.Validate(asJSON(&node))
	}

	top, _ := filepath.Glob("../../configs/*.yaml")
	below, _ := filepath.Glob("../../configs/*/*.yaml")
	if len(top) == 0 || len(below) == 0 {
		t.Fatal("found no configs")
	}
	for _, path := range append(top, below...) {
		text, _ := os.ReadFile(path)
		if err := validate(string(text)); err != nil {
			t.Errorf("%s: %v", path, err)
		}
		if _, err := (Loader{}).Load(path); err != nil {
			t.Error(err)
		}
	}
	for _, kind := range experiments.Kinds() {
		var text strings.Builder
		WriteStarter(&text, kind)
		if err := validate(text.String()); err != nil {
			t.Errorf("the starting config of %s: %v", kind.Name, err)
		}
	}
	for _, text := range []string{
		"params: {n: 100.5}", "params: {corruption: 4}", "params: {vertices: 10}", "cases: [{graph: round}]",
		"params: {n: {from: 1, to: 2}}", "plot: {y: energy}", "trails: 3", "stop: {}",
	} {
		if validate("experiment: recall\n"+text) == nil {
			t.Errorf("the schema accepts %s", text)
		}
	}
}

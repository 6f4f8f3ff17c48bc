package store

import (
	"testing"

	"gopkg.in/yaml.v3"
)

func TestAConfigWithControlCharactersIsValidYAML(t *testing.T) {
	const label = "a\u007f\u0080\u0085\uffff\u200b\t\u03b2"
	config := Config{Params: map[string]Values{"label": {label}}}
	var read struct{ Params struct{ Label string } }
	mustSucceed(t, yaml.Unmarshal([]byte(config.YAML()), &read))
	if read.Params.Label != label {
		t.Errorf("the label came back as %q", read.Params.Label)
	}
}

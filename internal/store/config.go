package store

import (
	"encoding/json"
	"fmt"
	"strings"

	"example.com/acam/internal/plotblock"
)

// Config is a config as a manifest holds it, with its defaults filled in and its ranges written out.
// As JSON it is itself a valid config.
type Config struct {
	Experiment string `json:"experiment"`
	Seed       uint64 `json:"seed"`
	Instances  int    `json:"instances"`
	Trials     int    `json:"trials"`
	// Params and each of the Cases give the canonical values of parameters.
	Params map[string]Values   `json:"params"`
	Cases  []map[string]Values `json:"cases,omitempty"`
	Stop   *Stop               `json:"stop,omitempty"`
	Plot   plotblock.Plot      `json:"plot,omitzero"`
}

// YAML returns the config as the text of a config file. The text is JSON, which is also YAML.
func (c Config) YAML() string {
	text, _ := json.MarshalIndent(c, "", "  ") // its types always marshal
	var escaped strings.Builder
	for _, character := range string(text) {
		// JSON may hold these as they are, but YAML may not. They can only stand inside strings.
		isControl := character >= 0x7f && character <= 0x9f
		if isControl || character == 0xfffe || character == 0xffff {
			fmt.Fprintf(&escaped, `\u%04x`, character)
		} else {
			escaped.WriteRune(character)
		}
	}
	return escaped.String()
}

// Stop ends a point early, once it meets each of the conditions that are not 0: the 95% interval
// of a measure is narrow enough, and enough trials have failed.
type Stop struct {
	IntervalWidth float64 `json:"interval_width,omitempty"`
	Measure       string  `json:"measure"`
	MinInstances  int     `json:"min_instances"`
	Failures      int     `json:"failures,omitempty"`
}

// Values is the values of one parameter. In JSON a single one needs no list.
type Values []string

// MarshalJSON implements json.Marshaler.
func (v Values) MarshalJSON() ([]byte, error) {
	if len(v) == 1 {
		return json.Marshal(v[0])
	}
	return json.Marshal([]string(v))
}

// UnmarshalJSON implements json.Unmarshaler.
func (v *Values) UnmarshalJSON(data []byte) error {
	var single string
	if err := json.Unmarshal(data, &single); err == nil {
		*v = Values{single}
		return nil
	}
	var list []string
	if err := json.Unmarshal(data, &list); err != nil {
		return err
	}
	*v = list
	return nil
}

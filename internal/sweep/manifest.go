package sweep

import (
	"encoding/json"
	"slices"

	"example.com/acam/internal/store"
)

// Manifest returns the manifest of a CSV with the given checksum.
func (c *Config) Manifest(checksum string) store.Manifest {
	return store.Manifest{Format: store.Format, Config: c.Config, GraphFiles: c.hashes, PatternFiles: c.patternHashes, SHA256: checksum}
}

// Differences lists the settings in which the config differs from that of a stored result.
func (c *Config) Differences(stored store.Manifest) []string {
	var found []string
	compare := func(name string, a, b any) {
		// These are the parts of a manifest, which always marshal.
		before, _ := json.Marshal(a)
		after, _ := json.Marshal(b)
		if string(before) != string(after) {
			found = append(found, name+" was "+string(before)+" and is now "+string(after))
		}
	}
	a, b := stored.Config, c.Config
	compare("experiment", a.Experiment, b.Experiment)
	compare("seed", a.Seed, b.Seed)
	compare("instances", a.Instances, b.Instances)
	compare("trials", a.Trials, b.Trials)
	for _, p := range c.Kind.Params() {
		orDefault := func(values store.Values) store.Values {
			return append(slices.Clip(values), p.Default)[:max(1, len(values))]
		}
		compare(p.Name, orDefault(a.Params[p.Name]), orDefault(b.Params[p.Name]))
	}
	compare("cases", a.Cases, b.Cases)
	compare("stop", a.Stop, b.Stop)
	compare("the graph in graph_file", stored.GraphFiles, c.hashes)
	compare("the content of patterns_file", stored.PatternFiles, c.patternHashes)
	return found
}

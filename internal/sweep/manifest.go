package sweep

import (
	"encoding/json"
	"fmt"

	"example.com/acam/internal/param"
	"example.com/acam/internal/store"
)

// Manifest returns the manifest of a CSV with the given checksum.
func (c *Config) Manifest(checksum string) store.Manifest {
	manifest := store.Manifest{Format: store.Format, Config: c.Config, SHA256: checksum}
	for _, parameter := range fileParameters {
		*parameter.hashesIn(&manifest) = c.fileHashes[parameter.name]
	}
	return manifest
}

// Differences lists the settings in which the config differs from that of a stored result. The
// plot block does not count, since it changes no row.
func (c *Config) Differences(stored store.Manifest) []string {
	var found differences
	found.compare("experiment", stored.Config.Experiment, c.Experiment)
	found.compare("seed", stored.Config.Seed, c.Seed)
	found.compare("instances", stored.Config.Instances, c.Instances)
	found.compare("trials", stored.Config.Trials, c.Trials)
	for _, p := range c.Kind.Params() {
		found.compare(p.Name, valuesOrDefault(stored.Config, p), valuesOrDefault(c.Config, p))
	}
	found.compare("cases", stored.Config.Cases, c.Cases)
	found.compare("stop", stored.Config.Stop, c.Stop)
	for _, parameter := range fileParameters {
		found.compare(parameter.content, *parameter.hashesIn(&stored), c.fileHashes[parameter.name])
	}
	return found
}

// differences holds a sentence for each setting that has changed.
type differences []string

// compare adds a sentence if a setting has changed. It shows the values as a manifest would.
func (d *differences) compare(setting string, before, now any) {
	// These are the parts of a manifest, which always marshal.
	beforeJSON, _ := json.Marshal(before)
	nowJSON, _ := json.Marshal(now)
	if string(beforeJSON) != string(nowJSON) {
		*d = append(*d, fmt.Sprintf("%s was %s and is now %s", setting, beforeJSON, nowJSON))
	}
}

// valuesOrDefault makes a config that leaves a parameter out equal to one that gives its default.
func valuesOrDefault(config store.Config, p param.Param) store.Values {
	if values := config.Params[p.Name]; len(values) > 0 {
		return values
	}
	return store.Values{p.Default}
}

package sweep

import (
	"encoding/json"
	"fmt"
	"maps"
	"slices"

	"example.com/acam/internal/param"
	"example.com/acam/internal/plotblock"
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
	if len(found) > 0 {
		return found // the parameters of two experiments cannot be compared
	}
	found.compare("seed", stored.Config.Seed, c.Seed)
	found.compare("instances", stored.Config.Instances, c.Instances)
	found.compare("trials", stored.Config.Trials, c.Trials)
	for _, p := range c.Kind.Params() {
		found.compare(p.Name, valuesOrDefault(stored.Config, p), valuesOrDefault(c.Config, p))
	}
	found.compare("cases", stored.Config.Cases, c.Cases)
	found.compare("stop", stored.Config.Stop, c.Stop)
	for _, parameter := range fileParameters {
		found.compareFiles(parameter.content, *parameter.hashesIn(&stored), c.comparableHashes(parameter, stored))
	}
	return found
}

// PlotDifferences lists the keys in which the plot block differs from that of a stored result.
func (c *Config) PlotDifferences(stored store.Manifest) []string {
	before := choicesByKey(stored.Config.Plot)
	now := choicesByKey(c.Plot)
	var found differences
	for _, key := range plotblock.Params().Names() {
		found.compare("plot."+key, before[key], now[key])
	}
	return found
}

// choicesByKey returns the choices of a plot block that are not automatic.
func choicesByKey(plot plotblock.Plot) map[string]any {
	var choices map[string]any
	_ = json.Unmarshal(plot.JSON(), &choices) // it is always an object
	return choices
}

// differences holds a sentence for each setting that has changed.
type differences []string

// compare adds a sentence if a setting has changed. It shows the values as a manifest would.
func (d *differences) compare(setting string, before, now any) {
	// These are the parts of a manifest, which always marshal.
	beforeJSON, _ := json.Marshal(before)
	nowJSON, _ := json.Marshal(now)
	if string(beforeJSON) == string(nowJSON) {
		return
	}
	beforeText := excerpt(string(beforeJSON), string(nowJSON))
	nowText := excerpt(string(nowJSON), string(beforeJSON))
	*d = append(*d, fmt.Sprintf("%s was %s and is now %s", setting, beforeText, nowText))
}

// compareFiles adds a sentence for each file whose content has changed. A file that only one side
// names needs none, if another sentence may already tell of it.
func (d *differences) compareFiles(content string, before, now hashesByPath) {
	for _, path := range slices.Sorted(maps.Keys(now)) {
		hashBefore, wasNamed := before[path]
		isExplained := !wasNamed && len(*d) > 0
		if hashBefore != now[path] && !isExplained {
			*d = append(*d, fmt.Sprintf("%s %s has changed", content, path))
		}
	}
}

// excerpt returns the JSON of a setting for a message. Of a long one it keeps the part around its
// first difference from another.
func excerpt(text, other string) string {
	const (
		longest = 100
		leadIn  = 30
	)
	if text == "null" {
		return "not set"
	}
	letters := []rune(text)
	if len(letters) <= longest {
		return text
	}
	otherLetters := []rune(other)
	common := 0
	for common < min(len(letters), len(otherLetters)) && letters[common] == otherLetters[common] {
		common++
	}
	start := max(0, common-leadIn)
	end := min(len(letters), start+longest)
	part := string(letters[start:end])
	if start > 0 {
		part = "..." + part
	}
	if end < len(letters) {
		part += "..."
	}
	return part
}

// valuesOrDefault makes a config that leaves a parameter out equal to one that gives its default.
func valuesOrDefault(config store.Config, p param.Param) store.Values {
	if values := config.Params[p.Name]; len(values) > 0 {
		return values
	}
	return store.Values{p.Default}
}

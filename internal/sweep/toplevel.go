package sweep

import (
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"example.com/acam/experiments"
	"example.com/acam/internal/param"
)

// readConfig fills in a config from the root of its tree, and checks it.
func (r *reader) readConfig(root *yaml.Node, c *Config) {
	top := r.readMapping(root, section{
		name: "the config",
		keys: topKeys,
		hint: func(key string) string { return hintAtTopLevel(root, key) },
	})
	c.Experiment = r.readName(top["experiment"], "experiment", experiments.Names())
	if valueOfKey(root, "experiment") == nil {
		r.fail(root, "the key \"experiment\" is missing; it is one of %s", strings.Join(experiments.Names(), ", "))
	}
	c.Seed = uint64(r.readNumber(top[seedKey.Name], &seedKey, defaultSeed))
	c.Instances = r.readCount(top[instancesKey.Name], &instancesKey, 0)
	c.Trials = r.readCount(top[trialsKey.Name], &trialsKey, 0)

	// All the rest depends on the experiment.
	c.Kind = experiments.Find(c.Experiment)
	if c.Kind == nil {
		return
	}
	if c.Instances == 0 {
		c.Instances = c.Kind.Instances
	}
	if c.Trials == 0 {
		c.Trials = c.Kind.Trials
	}
	c.Stop = r.readStop(top["stop"], c.Kind, c.Instances)
	c.Plot = r.readPlot(top["plot"], c.Kind)

	// A combination is judged only if its parts are as the user meant them.
	failuresBefore := r.failures
	r.readBlocks(top, c)
	if r.failures == failuresBefore {
		r.checkPoints(top, c)
	}
}

// hintAtTopLevel returns advice about an unknown key at the top level, or "".
func hintAtTopLevel(root *yaml.Node, key string) string {
	if wasSetByOverride(root, key) {
		// Only an override with a dot, such as n.from=5, can put an unknown key here.
		if suggestion := param.Suggest(key, topKeys); suggestion != "" {
			return suggestion
		}
		return "; --set takes a parameter's whole value, not a part of it"
	}
	if len(experimentsWithParameter(key)) > 0 {
		return "; it belongs under params, indented"
	}
	return ""
}

func experimentsWithParameter(name string) []string {
	var found []string
	for _, kind := range experiments.Kinds() {
		if slices.Contains(kind.Params().Names(), name) {
			found = append(found, kind.Name)
		}
	}
	return found
}

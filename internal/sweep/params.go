package sweep

import (
	"cmp"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"example.com/acam/experiments"
	"example.com/acam/internal/param"
	"example.com/acam/internal/store"
)

// axesByName holds the parameters that the params block, or one case, gives.
type axesByName map[string]axis

// readBlocks reads params and cases. It gives the config a block of points for each case, the
// values that its manifest records, and the columns of its CSV.
func (r *reader) readBlocks(top fields, c *Config) {
	common := r.readAxes(top["params"], "the params of "+c.Experiment, c.Kind)
	cases := []axesByName{{}} // a sweep without cases is like one with a single, empty case
	if top["cases"] != nil {
		cases = r.readCases(top["cases"], c.Kind)
		c.Cases = recordedCases(cases)
	}

	params := c.Kind.Params()
	c.Params = map[string]store.Values{}
	points := 0
	for _, own := range cases {
		block := block{axes: combineAxes(params, own, common), first: points}
		tasks := (float64(points) + block.size()) * float64(c.Instances)
		if tasks > MaxTasks {
			likeliestCause := cmp.Or(top[instancesKey.Name], top["params"], top["cases"])
			r.fail(likeliestCause, "the sweep has at least %.0f tasks (points × instances); the limit is %d",
				tasks, MaxTasks)
			return
		}
		points += int(block.size())
		block.end = points
		c.blocks = append(c.blocks, block)
		c.recordCommonValues(params, block, own)
	}
	c.columns = columnsOf(params, c.blocks)
}

// combineAxes returns an axis for each parameter: the case's own, or else the one that is common
// to all cases, or else the default.
func combineAxes(params param.Set, own, common axesByName) []axis {
	axes := make([]axis, len(params))
	for i, p := range params {
		ownAxis, isOwn := own[p.Name]
		switch {
		case isOwn:
			axes[i] = ownAxis
		case len(common[p.Name].values) > 0:
			axes[i] = common[p.Name]
		default:
			axes[i] = axis{values: []string{p.Default}}
		}
	}
	return axes
}

// recordCommonValues adds to Params the values that a block has from elsewhere than its own case.
// Defaults are written out too, but not empty ones, nor those of optional parameters, which would
// change the manifests of older configs.
func (c *Config) recordCommonValues(params param.Set, block block, own axesByName) {
	for i, p := range params {
		if _, isOwn := own[p.Name]; isOwn {
			continue
		}
		axis := block.axes[i]
		hasDefaultToRecord := p.Default != "" && !p.Optional
		if axis.wasTyped() || hasDefaultToRecord {
			c.Params[p.Name] = axis.values
		}
	}
}

// recordedCases returns the cases as a manifest records them.
func recordedCases(cases []axesByName) []map[string]store.Values {
	var recorded []map[string]store.Values
	for _, own := range cases {
		values := map[string]store.Values{}
		for name, axis := range own {
			values[name] = axis.values
		}
		recorded = append(recorded, values)
	}
	return recorded
}

// columnsOf returns the indices of the parameters that get a column. An optional one gets it only
// if the config names it.
func columnsOf(params param.Set, blocks []block) []int {
	var columns []int
	for i, p := range params {
		namesParameter := func(b block) bool { return b.axes[i].wasTyped() }
		if !p.Optional || slices.ContainsFunc(blocks, namesParameter) {
			columns = append(columns, i)
		}
	}
	return columns
}

func (r *reader) readCases(list *yaml.Node, kind *experiments.Kind) []axesByName {
	if list.Kind != yaml.SequenceNode || len(list.Content) == 0 {
		r.fail(list, "cases: expected a list of parameter sets, such as \"- {n: 240, corruption: 4%%}\"")
		return nil
	}
	var cases []axesByName
	values := 0
	for _, node := range list.Content {
		own := r.readAxes(resolveAlias(node), "a case of "+kind.Name, kind)
		cases = append(cases, own)
		for _, axis := range own {
			values += len(axis.values)
		}
		if values > maxCaseValues {
			r.fail(node, "the cases list more than %d values", maxCaseValues)
			return nil
		}
	}
	return cases
}

// readAxes reads the params block or one case. Messages call it by the section's name.
func (r *reader) readAxes(node *yaml.Node, sectionName string, kind *experiments.Kind) axesByName {
	params := kind.Params()
	names := params.Names()
	given := r.readMapping(node, section{
		name: sectionName,
		keys: names,
		hint: func(key string) string { return hintAmongParameters(node, key, names) },
	})
	axes := axesByName{}
	for i, name := range names {
		if given[name] != nil {
			axes[name] = r.readAxis(given[name], &params[i])
		}
	}
	return axes
}

// hintAmongParameters returns advice about a key that is not among the names of an experiment's
// parameters, or "".
func hintAmongParameters(mapping *yaml.Node, key string, names []string) string {
	if slices.Contains(topKeys, key) {
		return "; it belongs at the top level, not indented, and takes one value"
	}
	if others := experimentsWithParameter(key); len(others) > 0 {
		return "; it is a parameter of " + strings.Join(others, ", ")
	}
	if key == "temperature" && slices.Contains(names, "beta") {
		return "; give its inverse, beta"
	}
	if wasSetByOverride(mapping, key) {
		// An override whose top-level key is misspelt ends up here.
		return param.Suggest(key, slices.Concat(names, topKeys))
	}
	return ""
}

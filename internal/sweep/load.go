package sweep

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"example.com/acam/configs"
	"example.com/acam/experiments"
	"example.com/acam/internal/base/paths"
	"example.com/acam/internal/base/textfile"
	"example.com/acam/internal/param"
	"example.com/acam/internal/progress"
	"example.com/acam/internal/stats"
	"example.com/acam/internal/store"
)

// Loader reads configs.
type Loader struct {
	// Overrides holds "key=value" settings that replace those of the file.
	Overrides []string
	// Progress, which may be nil, is told how far the checking of a large sweep has come.
	Progress *progress.Reporter
}

// Load reads a config file. Its error lists every mistake with file and line.
func (l Loader) Load(path string) (*Config, error) {
	text, guessed, err := textfile.ReadGuessing(path, MaxFileBytes)
	if err != nil {
		return nil, err
	}
	return l.parse(path, text, guessed)
}

// BuiltIn returns an embedded config, or nil.
func (l Loader) BuiltIn(name string) (*Config, error) {
	for _, path := range []string{name + ".yaml", "extras/" + name + ".yaml"} {
		if text, err := configs.Files.ReadFile(path); err == nil {
			return l.Parse("configs/"+path, string(text))
		}
	}
	return nil, nil
}

// Parse is Load for text that has been read. The path names the result and locates
// graph files.
func (l Loader) Parse(path, text string) (*Config, error) { return l.parse(path, text, false) }

func (l Loader) parse(path, text string, guessed bool) (*Config, error) {
	name := strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))
	if name == "" || name[0] == '.' || strings.HasSuffix(name, store.SummarySuffix) {
		return nil, fmt.Errorf("%s: the file's name names the results, so it must not start with a dot or end in %s", path, store.SummarySuffix)
	}
	c := &Config{Name: name, Path: path, files: &experiments.GraphFiles{Folders: []string{paths.Dir(path)}}}
	if slices.ContainsFunc(l.Overrides, func(o string) bool { return strings.Contains(normalKey(o), param.FileSuffix) }) {
		c.files.Folders = append(c.files.Folders, ".") // as the shell completed it
	}
	r := &reader{path: path, overrides: l.Overrides, stage: l.Progress.Begin(path + ": reading")}
	defer r.stage.End()
	if root := r.document(text); root != nil {
		if warning := r.garbled(root); guessed && warning != "" {
			c.warnings = append(c.warnings, warning)
		}
		r.override(root)
		r.config(root, c)
	}
	if err := r.err(); err != nil && guessed && c.warnings != nil {
		return nil, fmt.Errorf("%s\n%w", c.warnings[0], err)
	} else if err != nil {
		return nil, err
	}
	return c, nil
}

func (r *reader) config(root *yaml.Node, c *Config) {
	top := r.mapping(root, "the config", topKeys, func(key string) string {
		if node := child(root, key); node != nil && node.Line < 0 {
			return cmp.Or(param.Suggest(key, topKeys), "; --set takes a parameter's whole value, not a part of it")
		}
		if len(takers(key)) > 0 {
			return "; it belongs under params, indented"
		}
		return ""
	})
	c.Experiment = r.name(top["experiment"], "experiment", experiments.Names())
	if child(root, "experiment") == nil {
		r.fail(root, "the key \"experiment\" is missing; it is one of %s", strings.Join(experiments.Names(), ", "))
	}
	c.Seed = uint64(r.number(top["seed"], seedKey, 1))
	c.Instances, c.Trials = int(r.number(top["instances"], instancesKey, 0)), int(r.number(top["trials"], trialsKey, 0))
	if c.Kind = experiments.Find(c.Experiment); c.Kind == nil {
		return
	}
	c.Instances, c.Trials = cmp.Or(c.Instances, c.Kind.Instances), cmp.Or(c.Trials, c.Kind.Trials)
	r.stop(top["stop"], c)
	c.Plot = r.plot(top["plot"], c.Kind)
	// A combination is judged only if its parts are as the user meant them.
	others := len(r.mistakes)
	if r.blocks(top, c); len(r.mistakes) == others {
		r.checkPoints(c, top)
	}
}

// takers returns the experiments that have a parameter.
func takers(name string) []string {
	return slices.DeleteFunc(experiments.Names(), func(kind string) bool { return !slices.Contains(experiments.Find(kind).Params().Names(), name) })
}

// axes reads the params block or one case.
func (r *reader) axes(node *yaml.Node, what string, kind *experiments.Kind) map[string]axis {
	params := kind.Params()
	f := r.mapping(node, what, params.Names(), func(key string) string {
		if slices.Contains(topKeys, key) {
			return "; it belongs at the top level, not indented, and takes one value"
		}
		if others := takers(key); len(others) > 0 {
			return "; it is a parameter of " + strings.Join(others, ", ")
		}
		if key == "temperature" && slices.Contains(params.Names(), "beta") {
			return "; give its inverse, beta"
		}
		if node := child(node, key); node != nil && node.Line < 0 {
			return param.Suggest(key, slices.Concat(params.Names(), topKeys))
		}
		return ""
	})
	axes := map[string]axis{}
	for i := range params {
		if node := f[params[i].Name]; node != nil {
			axes[params[i].Name] = r.values(node, &params[i])
		}
	}
	return axes
}

func (r *reader) blocks(top fields, c *Config) {
	common, cases := r.axes(top["params"], "the params of "+c.Experiment, c.Kind), r.cases(top["cases"], c.Kind)
	c.Params = map[string]store.Values{}
	tasks := 0.0
	for _, own := range cases {
		var b block
		size, stored := 1.0, map[string]store.Values{}
		for _, p := range c.Kind.Params() {
			a, isOwn := own[p.Name]
			if isOwn {
				stored[p.Name] = a.values
			} else if a = common[p.Name]; a.values == nil {
				a.values = []string{p.Default}
			}
			if !isOwn && a.values[0] != "" && (a.places != nil || !p.Optional) {
				c.Params[p.Name] = a.values
			}
			b.axes, size = append(b.axes, a), size*float64(len(a.values))
		}
		if tasks += float64(size * float64(c.Instances)); tasks > MaxTasks {
			r.fail(cmp.Or(top["instances"], top["params"], top["cases"]), "the sweep has at least %.0f tasks (points × instances); the limit is %d", tasks, MaxTasks)
			return
		}
		if len(c.blocks) > 0 {
			b.first = c.Points()
		}
		b.end = b.first + int(size)
		if c.blocks = append(c.blocks, b); own != nil {
			c.Cases = append(c.Cases, stored)
		}
	}
	for i, p := range c.Kind.Params() {
		if !p.Optional || slices.ContainsFunc(c.blocks, func(b block) bool { return b.axes[i].places != nil }) {
			c.columns = append(c.columns, i)
		}
	}
}

// cases returns one nil case if there are none.
func (r *reader) cases(node *yaml.Node, kind *experiments.Kind) []map[string]axis {
	if node == nil {
		return []map[string]axis{nil}
	}
	if node.Kind != yaml.SequenceNode || len(node.Content) == 0 {
		r.fail(node, "cases: expected a list of parameter sets, such as \"- {n: 240, corruption: 4%%}\"")
		return nil
	}
	var cases []map[string]axis
	values := 0
	for _, one := range node.Content {
		cases = append(cases, r.axes(resolve(one), "a case of "+kind.Name, kind))
		for _, a := range cases[len(cases)-1] {
			values += len(a.values)
		}
		if values > MaxTasks/5 {
			r.fail(one, "the cases list more than %d values", MaxTasks/5)
			return nil
		}
	}
	return cases
}

func (r *reader) stop(node *yaml.Node, c *Config) {
	if node == nil {
		return
	}
	f, measures := r.mapping(node, "stop", stopKeys.Names(), nil), c.Kind.Measures
	if measures[0].Along != "" {
		r.fail(node, "stop: %s gives a curve for each point, not one value with an interval", c.Experiment)
	} else if child(node, widthKey.Name) == nil && child(node, failuresKey.Name) == nil {
		r.fail(node, "stop: %s is missing, and so is %s; give one", widthKey.Name, failuresKey.Name)
	} else if _, ok := stats.Pick(measures, "failed"); !ok && f[failuresKey.Name] != nil {
		r.fail(f[failuresKey.Name], "stop: %s has no trials that fail", c.Experiment)
	}
	c.Stop = &store.Stop{
		IntervalWidth: r.number(f[widthKey.Name], widthKey, 0),
		Measure:       cmp.Or(r.name(f[measureKey.Name], "stop: measure", stats.Names(measures)), measures[0].Name),
		Failures:      int(r.number(f[failuresKey.Name], failuresKey, 0)),
		MinInstances:  int(r.number(f[minInstancesKey.Name], minInstancesKey, float64(min(10, c.Instances)))),
	}
	if m, _ := stats.Pick(measures, c.Stop.Measure); (m.Rate || m.Percent) && c.Stop.IntervalWidth >= 1 {
		r.fail(f[widthKey.Name], "stop: %s is a fraction, so a width of %v would stop at once; for percent, write %[2]v%%", m.Name, c.Stop.IntervalWidth)
	}
	if c.Stop.MinInstances > c.Instances {
		r.fail(f[minInstancesKey.Name], "stop: min_instances, %d, is above instances, %d, which is the most that a point may get", c.Stop.MinInstances, c.Instances)
	}
}

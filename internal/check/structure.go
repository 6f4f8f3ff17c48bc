package check

import (
	"encoding/json"
	"maps"
	"slices"
	"strings"

	"example.com/acam/internal/runner"
	"example.com/acam/internal/store"
	"example.com/acam/internal/sweep"
)

// storedTask is the rows that a CSV has for one task.
type storedTask struct {
	runner.Task
	rows store.Rows
}

// match pairs the rows of a table with the tasks of its config, in sweep order, and
// reports whether the two have exactly the same tasks.
func (c *Checker) match(config *sweep.Config, table *store.Table) (tasks []storedTask, complete bool) {
	if want := config.Kind.Header(); !slices.Equal(table.Header(), want) {
		c.fail("%s:1: the columns are %s, but %s gives %s", table.Path, strings.Join(table.Header(), ","), config.Path, strings.Join(want, ","))
		return nil, false
	}
	before, names := len(c.Problems), table.Params()
	key := func(row store.Row) string {
		cells := make([]string, len(names))
		for i, name := range names {
			cells[i] = row.Text(name)
		}
		return strings.Join(cells, "\x00")
	}
	groups, byCells := table.Rows().GroupBy(table.Swept()...), map[string]store.Rows{}
	for _, rows := range groups {
		byCells[key(rows[0])] = rows
	}
	for number := range config.Points() {
		cells := strings.Join(config.Point(number).Cells, "\x00")
		tasks = append(tasks, c.matchPoint(config, number, byCells[cells])...)
		delete(byCells, cells)
	}
	for _, rows := range groups {
		if byCells[key(rows[0])] != nil {
			c.fail("%s:%d: %s: the point is not in %s", table.Path, rows[0].Line(), rows[0].Describe(table.Swept()), config.Path)
		}
	}
	return tasks, len(c.Problems) == before
}

func (c *Checker) matchPoint(config *sweep.Config, number int, rows store.Rows) (tasks []storedTask) {
	path, byInstance := c.Folder.CSV(config.Name), map[int]store.Rows{}
	for _, instance := range rows.GroupBy(store.InstanceColumn) {
		byInstance[instance[0].Int(store.InstanceColumn)] = instance
	}
	var sofar store.Rows
	for done := 0; done < config.Instances && (done == 0 || !runner.Satisfied(config, sofar)); {
		for due := runner.NextLook(config.Config, done); done < due; done++ {
			if byInstance[done] == nil {
				c.fail("%s: %s instance=%d: the row is missing, although %s has this task", path, config.Describe(number), done, config.Path)
				return nil
			}
			tasks, sofar = append(tasks, storedTask{runner.Task{Point: number, Instance: done}, byInstance[done]}), append(sofar, byInstance[done]...)
			delete(byInstance, done)
		}
	}
	if len(byInstance) > 0 {
		instance := slices.Min(slices.Collect(maps.Keys(byInstance)))
		c.fail("%s:%d: %s instance=%d: the task is not in %s", path, byInstance[instance][0].Line(), config.Describe(number), instance, config.Path)
	}
	return tasks
}

// manifest compares the manifest with the config, and reports whether the CSV is still
// the one that it describes.
func (c *Checker) manifest(config *sweep.Config) bool {
	path := c.Folder.Manifest(config.Name)
	stored, err := store.ReadManifest(path)
	if err != nil {
		c.fail("%v", err)
		return true
	}
	for _, difference := range Differences(stored, config.Manifest("")) {
		c.fail("%s: no longer matches %s: %s", c.Folder.CSV(config.Name), config.Path, difference)
	}
	sum, err := store.Checksum(c.Folder.CSV(config.Name))
	if err != nil || sum != stored.SHA256 {
		c.fail("%s: changed since it was computed: its SHA-256 is %.12s, but %s has %.12s", c.Folder.CSV(config.Name), sum, path, stored.SHA256)
	}
	return sum == stored.SHA256
}

// Differences lists the settings in which two manifests differ.
func Differences(stored, current store.Manifest) []string {
	var found []string
	compare := func(name string, a, b any) {
		// These are the parts of a manifest, which always marshal.
		before, _ := json.Marshal(a)
		after, _ := json.Marshal(b)
		if string(before) != string(after) {
			found = append(found, name+" was "+string(before)+" and is now "+string(after))
		}
	}
	a, b := stored.Config, current.Config
	compare("experiment", a.Experiment, b.Experiment)
	compare("seed", a.Seed, b.Seed)
	compare("instances", a.Instances, b.Instances)
	compare("trials", a.Trials, b.Trials)
	for _, name := range slices.Sorted(maps.Keys(a.Params)) {
		compare(name, a.Params[name], b.Params[name])
	}
	compare("cases", a.Cases, b.Cases)
	compare("stop", a.Stop, b.Stop)
	compare("the graph in graph_file", stored.GraphFiles, current.GraphFiles)
	return found
}

package check

import (
	"maps"
	"slices"
	"strings"

	"example.com/acam/internal/runner"
	"example.com/acam/internal/store"
	"example.com/acam/internal/sweep"
	"example.com/acam/internal/table"
)

// storedTask is the rows that a CSV has for one task.
type storedTask struct {
	runner.Task
	rows table.Rows
}

// match pairs the rows of a table with the tasks of its config, in sweep order, and
// reports whether the two have exactly the same tasks.
func (c *Checker) match(config *sweep.Config, data *table.Table) (tasks []storedTask, complete bool) {
	if foreign := slices.DeleteFunc(slices.Clone(data.Header()), func(name string) bool { return slices.Contains(config.Kind.Header(), name) }); len(foreign) > 0 {
		c.fail("%s:1: %s gives no columns %s", data.Path, config.Path, strings.Join(foreign, ", "))
		return nil, false
	}
	before, params := len(c.Problems), config.Kind.Params()
	key := func(row table.Row) string {
		cells := make([]string, len(params))
		for i, p := range params {
			if cells[i] = p.Default; data.Has(p.Name) { // otherwise it is older than the parameter
				cells[i] = row.Text(p.Name)
			}
		}
		return strings.Join(cells, "\x00")
	}
	groups, byCells := data.Rows().GroupBy(data.Swept()...), map[string]table.Rows{}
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
			c.fail("%s:%d: %s: the point is not in %s", data.Path, rows[0].Line(), rows[0].Describe(data.Swept()), config.Path)
		}
	}
	return tasks, len(c.Problems) == before
}

func (c *Checker) matchPoint(config *sweep.Config, number int, rows table.Rows) (tasks []storedTask) {
	path, byInstance := c.Folder.CSV(config.Name), map[int]table.Rows{}
	for _, instance := range rows.GroupBy(table.InstanceColumn) {
		byInstance[instance[0].Int(table.InstanceColumn)] = instance
	}
	var sofar table.Rows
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
	for _, difference := range config.Differences(stored) {
		c.fail("%s: no longer matches %s: %s", c.Folder.CSV(config.Name), config.Path, difference)
	}
	sum, err := store.Checksum(c.Folder.CSV(config.Name))
	if err != nil || sum != stored.SHA256 {
		c.fail("%s: changed since it was computed: its SHA-256 is %.12s, but %s has %.12s", c.Folder.CSV(config.Name), sum, path, stored.SHA256)
	}
	return sum == stored.SHA256
}

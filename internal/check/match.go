package check

import (
	"maps"
	"slices"
	"strings"

	"example.com/acam/internal/runner"
	"example.com/acam/internal/sweep"
	"example.com/acam/internal/table"
)

// storedTask is the rows that a CSV has for one task.
type storedTask struct {
	runner.Task
	rows table.Rows
}

// matchTasks pairs the rows of a stored result with the tasks of its config, in sweep order, and
// reports whether the two have exactly the same tasks.
func (c *Checker) matchTasks(config *sweep.Config, stored *table.Table) (tasks []storedTask, complete bool) {
	if foreign := foreignColumns(config, stored); len(foreign) > 0 {
		c.addProblem("%s:1: %s gives no columns %s", stored.Path, config.Path, strings.Join(foreign, ", "))
		return nil, false
	}
	earlierProblems := len(c.Problems)

	storedPoints := stored.Rows().GroupBy(stored.Swept()...)
	unmatched := map[pointKey]table.Rows{}
	for _, rows := range storedPoints {
		unmatched[keyOfStoredPoint(config, rows)] = rows
	}
	for number := range config.Points() {
		key := keyOfCells(config.Point(number).Cells)
		tasks = append(tasks, c.matchPoint(config, number, unmatched[key])...)
		delete(unmatched, key)
	}
	for _, rows := range storedPoints {
		if _, isLeftOver := unmatched[keyOfStoredPoint(config, rows)]; isLeftOver {
			first := rows.First()
			c.addProblem("%s:%d: %s: the point is not in %s",
				stored.Path, first.Line(), first.Describe(stored.Swept()), config.Path)
		}
	}
	return tasks, len(c.Problems) == earlierProblems
}

// foreignColumns returns the columns of a stored result that its experiment does not have. The
// reverse is no fault: a result lacks the columns that were added after it was stored.
func foreignColumns(config *sweep.Config, stored *table.Table) []string {
	known := config.Kind.Header()
	var foreign []string
	for _, column := range stored.Header() {
		if !slices.Contains(known, column) {
			foreign = append(foreign, column)
		}
	}
	return foreign
}

// pointKey identifies a point by the values of all its parameters.
type pointKey string

func keyOfCells(cells []string) pointKey { return pointKey(strings.Join(cells, "\x00")) }

// keyOfStoredPoint returns the key of the point that some stored rows belong to. A parameter that
// is newer than the result counts as having its default.
func keyOfStoredPoint(config *sweep.Config, rows table.Rows) pointKey {
	var cells []string
	for _, parameter := range config.Kind.Params() {
		if rows.Table().Has(parameter.Name) {
			cells = append(cells, rows.First().Text(parameter.Name))
		} else {
			cells = append(cells, parameter.Default)
		}
	}
	return keyOfCells(cells)
}

// matchPoint pairs the stored rows of one point with its tasks. It replays the stopping rule on
// those rows, to learn how many instances the point should have.
func (c *Checker) matchPoint(config *sweep.Config, number int, rows table.Rows) []storedTask {
	path := c.Folder.CSV(config.Name)
	unmatched := map[int]table.Rows{} // by instance
	for _, instanceRows := range rows.GroupBy(table.InstanceColumn) {
		unmatched[instanceRows.First().Int(table.InstanceColumn)] = instanceRows
	}

	var tasks []storedTask
	var matchedRows table.Rows
	for len(tasks) < config.Instances {
		look := runner.NextLook(config.Config, len(tasks))
		for instance := len(tasks); instance < look; instance++ {
			instanceRows, isStored := unmatched[instance]
			if !isStored {
				c.addProblem("%s: %s instance=%d: the row is missing, although %s has this task",
					path, config.Describe(number), instance, config.Path)
				return nil
			}
			task := runner.Task{Point: number, Instance: instance}
			tasks = append(tasks, storedTask{Task: task, rows: instanceRows})
			matchedRows = append(matchedRows, instanceRows...)
			delete(unmatched, instance)
		}
		if runner.Satisfied(config, matchedRows) {
			break
		}
	}

	if len(unmatched) > 0 {
		instance := slices.Min(slices.Collect(maps.Keys(unmatched)))
		c.addProblem("%s:%d: %s instance=%d: the task is not in %s",
			path, unmatched[instance].First().Line(), config.Describe(number), instance, config.Path)
	}
	return tasks
}

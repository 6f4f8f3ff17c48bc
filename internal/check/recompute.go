package check

import (
	"context"
	"fmt"
	"strings"
	"sync"

	"example.com/acam/internal/runner"
	"example.com/acam/internal/sweep"
	"example.com/acam/internal/table"
)

// recompute computes stored tasks afresh. It returns, for each, the cells of its result columns row by row.
func (c *Checker) recompute(
	ctx context.Context, config *sweep.Config, stored []storedTask,
) (map[runner.Task][][]string, error) {
	tasks := make([]runner.Task, len(stored))
	for i, task := range stored {
		tasks[i] = task.Task
	}
	runner.SortByInstance(tasks)

	var mutex sync.Mutex
	fresh := map[runner.Task][][]string{}
	keep := func(task runner.Task, _ sweep.Point, results [][]string) error {
		mutex.Lock()
		defer mutex.Unlock()
		fresh[task] = results
		return nil
	}
	const noneCached = 0
	if err := c.Pool.Execute(ctx, config, tasks, noneCached, keep); err != nil {
		return nil, err
	}
	return fresh, nil
}

// compareExactly recomputes some tasks, and adds a problem for each that does not give its stored rows.
func (c *Checker) compareExactly(ctx context.Context, config *sweep.Config, tasks []storedTask) error {
	fresh, err := c.recompute(ctx, config, tasks)
	if err != nil {
		return err
	}
	for _, task := range tasks {
		line, difference := firstDifference(task.rows, fresh[task.Task], config.Kind.ResultNames())
		if difference != "" {
			c.addProblem("%s:%d: %s instance=%d: %s",
				c.Folder.CSV(config.Name), line, config.Describe(task.Point), task.Instance, difference)
		}
	}
	return nil
}

// firstDifference describes the first stored row of a task that differs from its fresh results, and
// gives its line. The description is empty if there is none. Columns that are newer than the
// stored result are passed over.
func firstDifference(stored table.Rows, fresh [][]string, columns []string) (line int, difference string) {
	for i := range min(len(stored), len(fresh)) {
		row := stored[i]
		var differences []string
		for j, column := range columns {
			if stored.Table().Has(column) && row.Text(column) != fresh[i][j] {
				inCell := fmt.Sprintf("%s: stored %s, new %s", column, row.Text(column), fresh[i][j])
				differences = append(differences, inCell)
			}
		}
		if len(differences) > 0 {
			return row.Line(), strings.Join(differences, "; ")
		}
	}
	if len(stored) != len(fresh) {
		return stored.Last().Line(), fmt.Sprintf("rows: stored %d, new %d", len(stored), len(fresh))
	}
	return 0, ""
}

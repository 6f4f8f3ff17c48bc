package check

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"sync"

	"example.com/acam/internal/runner"
	"example.com/acam/internal/stats"
	"example.com/acam/internal/store"
	"example.com/acam/internal/sweep"
	"example.com/acam/internal/table"
)

// choose returns the indices of the tasks to recompute: an even spread over points and
// instances. In a CSV that was edited it looks for the edit: at the points whose summary
// has changed or, failing that, everywhere.
func (c *Checker) choose(stored []storedTask, edited bool, suspects []string) []int {
	everything := c.Tasks == 0 || c.Tasks >= len(stored) || edited && len(suspects) == 0
	var chosen []int
	for i, task := range stored {
		if everything || edited && slices.Contains(suspects, task.rows[0].Describe(task.rows.Table().Params())) {
			chosen = append(chosen, i)
		}
	}
	const golden = 0.6180339887498949
	for k, position := 0, golden/2; k < c.Tasks && !everything; k, position = k+1, position+golden {
		// One task from each equal stretch of the file, at a varying place within it.
		within := position - float64(int(position))
		chosen = append(chosen, int((float64(k)+within)*float64(len(stored))/float64(c.Tasks)))
	}
	slices.Sort(chosen)
	return slices.Compact(chosen)
}

// recompute returns the result cells of the chosen tasks.
func (c *Checker) recompute(ctx context.Context, config *sweep.Config, stored []storedTask, chosen []int) (map[runner.Task][][]string, error) {
	tasks := make([]runner.Task, len(chosen))
	for k, i := range chosen {
		tasks[k] = stored[i].Task
	}
	slices.SortStableFunc(tasks, func(a, b runner.Task) int { return a.Instance - b.Instance })
	var mutex sync.Mutex
	fresh := map[runner.Task][][]string{}
	return fresh, c.Pool.Execute(ctx, config, tasks, 0, func(task runner.Task, _ sweep.Point, rows [][]string) error {
		mutex.Lock()
		defer mutex.Unlock()
		fresh[task] = rows
		return nil
	})
}

func (c *Checker) compareExactly(ctx context.Context, config *sweep.Config, stored []storedTask, chosen []int) error {
	fresh, err := c.recompute(ctx, config, stored, chosen)
	if err != nil {
		return err
	}
	for _, i := range chosen {
		task := stored[i]
		if row, difference := firstDifference(task.rows, fresh[task.Task], config.Kind.ResultNames()); difference != "" {
			c.fail("%s:%d: %s instance=%d: %s", c.Folder.CSV(config.Name), row.Line(), config.Describe(task.Point), task.Instance, difference)
		}
	}
	return nil
}

func firstDifference(stored table.Rows, fresh [][]string, names []string) (table.Row, string) {
	for r, row := range stored[:min(len(stored), len(fresh))] {
		var parts []string
		for i, name := range names {
			if stored.Table().Has(name) && row.Text(name) != fresh[r][i] {
				parts = append(parts, fmt.Sprintf("%s: stored %s, new %s", name, row.Text(name), fresh[r][i]))
			}
		}
		if parts != nil {
			return row, strings.Join(parts, "; ")
		}
	}
	if len(stored) != len(fresh) {
		return stored.Last(), fmt.Sprintf("rows: stored %d, new %d", len(stored), len(fresh))
	}
	return table.Row{}, ""
}

func (c *Checker) compareSamples(ctx context.Context, config *sweep.Config, data *table.Table, stored []storedTask) error {
	all := make([]int, len(stored))
	for i := range all {
		all[i] = i
	}
	results, err := c.recompute(ctx, config, stored, all)
	if err != nil {
		return err
	}
	fresh := table.New(data.Path, config.Header())
	for _, task := range stored {
		point := config.Point(task.Point)
		for _, row := range results[task.Task] {
			fresh.Append(point.Row(task.Instance, row), 0)
		}
	}
	found, tests := stats.Compare(config.Result(data), fresh, c.Share)
	for _, discrepancy := range found {
		c.fail("%s: %v", data.Path, discrepancy)
	}
	if tests == 0 {
		c.Uncompared++
		fmt.Fprintf(c.Pool.Progress, "%s: not compared, because it has fewer than three instances\n", config.Name)
	}
	return nil
}

// Replaceable returns an error if a folder holds a sound result of this very config which
// a fresh table contradicts, beyond its share of false alarms.
func Replaceable(folder store.Folder, config *sweep.Config, fresh *table.Table, freshChecksum string, share float64) error {
	manifest, err := store.ReadManifest(folder.Manifest(config.Name))
	sum, _ := store.Checksum(folder.CSV(config.Name)) // a missing file matches nothing
	if err != nil || sum != manifest.SHA256 || sum == freshChecksum || len(config.Differences(manifest)) > 0 {
		return nil //nolint:nilerr // there is no result to protect
	}
	stored, err := table.Read(folder.CSV(config.Name))
	if err != nil {
		return err
	}
	if found, _ := stats.Compare(config.Result(stored), fresh, share); len(found) > 0 {
		return fmt.Errorf("%s: kept, because the new result differs by more than chance: %v\nIf the stored result is the wrong one, pass --replace", stored.Path, found[0])
	}
	return nil
}

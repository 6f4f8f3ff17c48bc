package runner

import (
	"context"
	"fmt"
	"time"

	"golang.org/x/sync/errgroup"

	"example.com/acam/experiments"
	"example.com/acam/internal/param"
	"example.com/acam/internal/progress"
	"example.com/acam/internal/sweep"
)

// Task is one instance of one point of a sweep.
type Task struct{ Point, Instance int }

// Pool computes tasks.
type Pool struct {
	Workers  int
	Limit    Limit
	Progress *progress.Reporter
}

// Execute computes tasks on as many of the workers as fit in memory, without any cache.
// It hands each result to finished, which must be safe for concurrent use. It announces the
// tasks, and the number that were cached.
//
// When ctx ends, it returns at once. A worker that is inside a step which cannot be
// cancelled, such as a large elimination, is left to end with the process.
func (p Pool) Execute(ctx context.Context, config *sweep.Config, tasks []Task, cached int, finished func(Task, sweep.Point, [][]string) error) error {
	workers, err := p.Limit.Workers(config, p.Workers)
	if err != nil && len(tasks) > 0 {
		return err
	}
	fmt.Fprintf(p.Progress, "%s: %d tasks to compute, %d cached, %d workers\n", config.Name, len(tasks), cached, workers)
	if workers < min(p.Workers, len(tasks)) {
		fmt.Fprintf(p.Progress, "%s: a task needs about %s, so %d workers do not fit in %s, %s\n", config.Name, Bytes(config.Memory), p.Workers, p.Limit.Source, Bytes(p.Limit.Bytes))
	}
	// Tasks run instance by instance, so cheap and dear points are mixed, and the pace is even.
	start, stage := time.Now(), p.Progress.BeginCounted(config.Name, len(tasks), "tasks")
	defer stage.End()
	err = execute(ctx, config, workers, tasks, func(task Task, point sweep.Point, rows [][]string) error {
		stage.Advance()
		return finished(task, point, rows)
	})
	if elapsed := time.Since(start); err == nil && elapsed > time.Second {
		fmt.Fprintf(p.Progress, "%s: done in %v\n", config.Name, elapsed.Round(time.Second/10))
	}
	return err
}

func execute(ctx context.Context, config *sweep.Config, workers int, tasks []Task, finished func(Task, sweep.Point, [][]string) error) error {
	group, groupCtx := errgroup.WithContext(ctx)
	shared, queue := experiments.NewShared(workers), make(chan Task, workers)
	group.Go(func() error {
		defer close(queue)
		for _, task := range tasks {
			select {
			case queue <- task:
			case <-groupCtx.Done():
				return groupCtx.Err()
			}
		}
		return nil
	})
	for range workers {
		group.Go(func() error {
			for task := range queue {
				point := config.Point(task.Point)
				rows, err := point.Run(groupCtx, point.Task(task.Instance, shared))
				if err != nil {
					return fmt.Errorf("%s: %s instance=%d: %w", config.Path, config.Describe(task.Point), task.Instance, err)
				}
				if err := finished(task, point, format(rows)); err != nil {
					return err
				}
			}
			return nil
		})
	}
	done := make(chan error, 1)
	go func() { done <- group.Wait() }()
	select {
	case err := <-done:
		return err
	case <-ctx.Done():
		return ctx.Err()
	}
}

func format(rows []experiments.Row) [][]string {
	cells := make([][]string, len(rows))
	for i, row := range rows {
		for _, value := range row {
			cells[i] = append(cells[i], param.FormatNumber(value))
		}
	}
	return cells
}

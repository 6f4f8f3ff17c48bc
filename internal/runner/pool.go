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

// Pool computes tasks on several workers at once.
type Pool struct {
	// Workers is the number wanted. Fewer run if they do not all fit in the Limit.
	Workers int
	Limit   Limit
	// Progress, which may be nil, is told what the pool is doing.
	Progress *progress.Reporter
}

// Receiver takes the results of a finished task: the cells of the result columns, row by row.
// It must be safe for concurrent use. An error from it ends the work.
type Receiver func(task Task, point sweep.Point, results [][]string) error

// Execute computes tasks on as many of the workers as fit in memory, and hands the results to
// receive. It uses no cache: the number of cached tasks only appears in its announcement.
//
// When ctx ends, it returns at once. A worker that is inside a step which cannot be
// cancelled, such as a large elimination, is left to end with the process.
func (p Pool) Execute(ctx context.Context, config *sweep.Config, tasks []Task, cached int, receive Receiver) error {
	workers, err := p.Limit.WorkersThatFit(config, p.Workers)
	if err != nil && len(tasks) > 0 { // a sweep that is all cached needs no room for a task
		return err
	}
	fmt.Fprintf(p.Progress, "%s: %d tasks to compute, %d cached, %d workers\n", config.Name, len(tasks), cached, workers)
	if workers < min(p.Workers, len(tasks)) {
		fmt.Fprintf(p.Progress, "%s: a task needs about %s, so %d workers do not fit in %s, %s\n",
			config.Name, FormatBytes(config.Memory), p.Workers, p.Limit.Source, FormatBytes(p.Limit.Bytes))
	}

	// Tasks come instance by instance. That mixes cheap and dear points, so the bar's pace is even.
	stage := p.Progress.BeginCounted(config.Name, len(tasks), "tasks")
	defer stage.End()
	countAndReceive := func(task Task, point sweep.Point, results [][]string) error {
		stage.Advance()
		return receive(task, point, results)
	}

	start := time.Now()
	if err := runWorkers(ctx, config, workers, tasks, countAndReceive); err != nil {
		return err
	}
	if elapsed := time.Since(start); elapsed > time.Second {
		fmt.Fprintf(p.Progress, "%s: done in %v\n", config.Name, elapsed.Round(time.Second/10))
	}
	return nil
}

// runWorkers lets so many workers take the tasks from a queue, until all are done, one fails or ctx ends.
func runWorkers(ctx context.Context, config *sweep.Config, workers int, tasks []Task, receive Receiver) error {
	group, groupCtx := errgroup.WithContext(ctx)
	queue := make(chan Task, workers)
	group.Go(func() error { return fillQueue(groupCtx, queue, tasks) })

	shared := experiments.NewShared(workers)
	for range workers {
		group.Go(func() error { return workThrough(groupCtx, queue, config, shared, receive) })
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

// fillQueue sends the tasks to a queue, and then closes it.
func fillQueue(ctx context.Context, queue chan<- Task, tasks []Task) error {
	defer close(queue)
	for _, task := range tasks {
		select {
		case queue <- task:
		case <-ctx.Done():
			return ctx.Err()
		}
	}
	return nil
}

// workThrough is one worker. It computes tasks from the queue until that is empty and closed.
func workThrough(
	ctx context.Context, queue <-chan Task, config *sweep.Config, shared *experiments.Shared, receive Receiver,
) error {
	for task := range queue {
		point := config.Point(task.Point)
		rows, err := point.Run(ctx, point.Task(task.Instance, shared))
		if err != nil {
			return fmt.Errorf("%s: %s instance=%d: %w", config.Path, config.Describe(task.Point), task.Instance, err)
		}
		if err := receive(task, point, formatResults(rows)); err != nil {
			return err
		}
	}
	return nil
}

// formatResults spells the numbers of some rows as the cache and the CSV store them.
func formatResults(rows []experiments.Row) [][]string {
	cells := make([][]string, len(rows))
	for i, row := range rows {
		for _, value := range row {
			cells[i] = append(cells[i], param.FormatNumber(value))
		}
	}
	return cells
}

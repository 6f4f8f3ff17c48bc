package runner

import (
	"context"
	"fmt"
	"time"

	"example.com/acam/experiments"
	"example.com/acam/internal/param"
	"example.com/acam/internal/progress"
	"example.com/acam/internal/sweep"
)

// batch is the tasks of one config on their way through a pool. Under a stopping rule it grows as it goes.
type batch struct {
	config  *sweep.Config
	receive Receiver
	// mostWorkers is how many of its tasks may run at once: the pool's workers, or fewer if memory is short.
	mostWorkers int
	// nextTasks, if not nil, is called when a point has no task left. It returns those that the point needs next.
	nextTasks func(point int) ([]Task, error)

	queue      queue
	unfinished map[int]int // the number of tasks that wait or run, by point

	log   *progress.Reporter
	stage *progress.Stage
	start time.Time
}

// beginBatch announces some tasks, and returns them as a batch. It fails if not even one fits in memory.
func (p Pool) beginBatch(config *sweep.Config, tasks []Task, cached int, receive Receiver) (*batch, error) {
	workers, err := p.Limit.WorkersThatFit(config, p.Workers)
	if err != nil && len(tasks) > 0 { // a sweep that is all cached needs no room for a task
		return nil, err
	}
	fmt.Fprintf(p.Progress, "%s: %d tasks to compute, %d cached, %d workers\n", config.Name, len(tasks), cached, workers)
	if workers < min(p.Workers, len(tasks)) {
		fmt.Fprintf(p.Progress, "%s: a task needs about %s, so %d workers do not fit in %s, %s\n",
			config.Name, FormatBytes(config.Memory), p.Workers, p.Limit.Source, FormatBytes(p.Limit.Bytes))
	}

	b := &batch{
		config:      config,
		receive:     receive,
		mostWorkers: workers,
		unfinished:  map[int]int{},
		log:         p.Progress,
		// Tasks come instance by instance. That mixes cheap and dear points, so the bar's pace is even.
		stage: p.Progress.BeginCounted(config.Name, 0, "tasks"),
		start: time.Now(),
	}
	b.add(tasks)
	return b, nil
}

func (b *batch) add(tasks []Task) {
	b.stage.Extend(len(tasks))
	for _, task := range tasks {
		b.queue.add(task)
		b.unfinished[task.Point]++
	}
}

// compute runs a task and hands over its results. It is the only method that workers call.
func (b *batch) compute(ctx context.Context, task Task, shared *experiments.Shared) error {
	point := b.config.Point(task.Point)
	rows, err := point.Run(ctx, point.Task(task.Instance, shared))
	if err != nil {
		return fmt.Errorf("%s: %s instance=%d: %w", b.config.Path, b.config.Describe(task.Point), task.Instance, err)
	}
	return b.receive(task, point, formatResults(rows))
}

// finish notes that a task is done, and adds the tasks that fall due because of it.
func (b *batch) finish(task Task, own *lane) error {
	b.stage.Advance()
	b.queue.finish(own)
	b.unfinished[task.Point]--
	if b.unfinished[task.Point] > 0 || b.nextTasks == nil {
		return nil
	}
	due, err := b.nextTasks(task.Point)
	if err != nil {
		return err
	}
	b.add(due)
	return nil
}

// end takes a finished batch off the progress display, and says how long it took unless it was quick.
func (b *batch) end() {
	b.stage.End()
	elapsed := time.Since(b.start)
	if elapsed > time.Second {
		fmt.Fprintf(b.log, "%s: done in %v\n", b.config.Name, elapsed.Round(time.Second/10))
	}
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

package runner

import (
	"context"
	"slices"
)

// dispatcher hands the tasks of several batches to workers, the earliest batch first. It begins the
// next batch as soon as a worker would be idle, so the last tasks of one overlap the first of the next.
//
// A worker is a goroutine that computes one task and reports back. All else happens in the goroutine
// that calls run, so nothing here needs a lock.
type dispatcher struct {
	workers int
	// upcoming holds a function to begin each batch that has not begun.
	upcoming []func() (*batch, error)
	begun    []*batch // those that have not ended
	running  int
	reports  chan report
}

// report says that a worker has ended.
type report struct {
	batch *batch
	lane  *lane
	task  Task
	err   error
}

// dispatch computes the batches that some functions begin, until all are done, a task fails or ctx ends.
func (p Pool) dispatch(ctx context.Context, upcoming ...func() (*batch, error)) error {
	// The channel has room for every worker, so that none blocks once nobody listens.
	d := dispatcher{workers: p.Workers, upcoming: upcoming, reports: make(chan report, p.Workers)}

	workersCtx, stopWorkers := context.WithCancel(ctx)
	err := d.run(workersCtx)
	stopWorkers()
	d.awaitWorkers(ctx)
	for _, unfinished := range d.begun {
		unfinished.stage.End()
	}
	return err
}

func (d *dispatcher) run(ctx context.Context) error {
	for ctx.Err() == nil {
		if err := d.employFreeWorkers(ctx); err != nil {
			return err
		}
		if d.running == 0 {
			return nil
		}
		select {
		case ended := <-d.reports:
			if err := d.accept(ctx, ended); err != nil {
				return err
			}
		case <-ctx.Done():
		}
	}
	return ctx.Err()
}

// employFreeWorkers starts tasks until the workers, the memory or the tasks run out.
func (d *dispatcher) employFreeWorkers(ctx context.Context) error {
	for d.running < d.workersThatFit() {
		next := d.firstWithWaitingTask()
		switch {
		case next != nil && d.running < next.workers:
			d.startWorker(ctx, next, next.queue.enter())
		case next == nil && len(d.upcoming) > 0:
			if err := d.beginNextBatch(); err != nil {
				return err
			}
		default:
			return nil
		}
	}
	return nil
}

// workersThatFit returns how many tasks would fit in memory if all were as large as the largest that runs.
func (d *dispatcher) workersThatFit() int {
	fitting := d.workers
	for _, b := range d.begun {
		if b.queue.isRunning() {
			fitting = min(fitting, b.workers)
		}
	}
	return fitting
}

// firstWithWaitingTask returns the earliest batch in which a task waits, or nil.
func (d *dispatcher) firstWithWaitingTask() *batch {
	for _, b := range d.begun {
		if b.queue.hasWaiting() {
			return b
		}
	}
	return nil
}

func (d *dispatcher) beginNextBatch() error {
	begin := d.upcoming[0]
	d.upcoming = d.upcoming[1:]
	b, err := begin()
	if err != nil {
		return err
	}
	d.begun = append(d.begun, b)
	d.endIfFinished(b)
	return nil
}

func (d *dispatcher) startWorker(ctx context.Context, b *batch, own *lane) {
	task := own.take()
	shared := own.shared
	d.running++
	go func() {
		err := b.compute(ctx, task, shared)
		d.reports <- report{batch: b, lane: own, task: task, err: err}
	}()
}

// accept takes the report of a worker. If another task waits in its lane, that takes its place.
func (d *dispatcher) accept(ctx context.Context, ended report) error {
	d.running--
	if ended.err != nil {
		return ended.err
	}
	if len(ended.lane.waiting) > 0 {
		d.startWorker(ctx, ended.batch, ended.lane)
	}
	if err := ended.batch.finish(ended.task, ended.lane); err != nil {
		return err
	}
	d.endIfFinished(ended.batch)
	return nil
}

func (d *dispatcher) endIfFinished(b *batch) {
	if b.queue.isFinished() {
		b.end()
		d.begun = slices.DeleteFunc(d.begun, func(other *batch) bool { return other == b })
	}
}

// awaitWorkers waits for the workers that still run, but not beyond the end of ctx.
func (d *dispatcher) awaitWorkers(ctx context.Context) {
	for range d.running {
		select {
		case <-d.reports:
		case <-ctx.Done():
			return
		}
	}
}

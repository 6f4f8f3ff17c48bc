package runner

import (
	"context"
	"slices"
)

// dispatcher hands the tasks of several batches to workers, the earliest batch first. It begins the
// next batch as soon as a worker would be idle, so the last tasks of one overlap the first of the next.
//
// Each task runs in a goroutine of its own, which reports back. A worker is the right to run one such
// goroutine. All else happens in the goroutine that calls run, so nothing here needs a lock.
type dispatcher struct {
	workers  int
	upcoming []upcomingBatch
	begun    []*batch // those that have not ended, the earliest first
	running  int      // the number of tasks whose reports have not been accepted
	reports  chan report
}

// upcomingBatch is a batch that has not begun. Calling it begins the batch. That is put off until a
// worker is free, so that the batch finds in the cache what earlier ones have finished by then.
type upcomingBatch func() (*batch, error)

// report says that a task has ended.
type report struct {
	batch *batch
	lane  *lane
	task  Task
	err   error
}

// dispatch computes some batches, until all are done, something fails or ctx ends. The first failure
// cancels the tasks that still run, and is the only one returned.
func (p Pool) dispatch(ctx context.Context, upcoming ...upcomingBatch) error {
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

// run keeps the workers busy. If it returns an error, tasks may still be running.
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

// employFreeWorkers starts tasks until the workers, the memory or the tasks run out. If the
// earliest task that waits does not fit beside those that run, no later one overtakes it.
func (d *dispatcher) employFreeWorkers(ctx context.Context) error {
	for d.running < d.workersThatFit() {
		next := d.firstWithWaitingTask()
		switch {
		case next != nil && d.running < next.mostWorkers:
			d.startTask(ctx, next, next.queue.enter())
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
			fitting = min(fitting, b.mostWorkers)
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

// startTask runs the next task of a lane on a free worker.
func (d *dispatcher) startTask(ctx context.Context, b *batch, own *lane) {
	task := own.take()
	shared := own.shared
	d.running++
	go func() {
		err := b.compute(ctx, task, shared)
		d.reports <- report{batch: b, lane: own, task: task, err: err}
	}()
}

// accept takes the report of a task. If another waits in the same lane, the worker goes on to that one.
// It is of the same batch, so it fits in the memory that has just been freed.
func (d *dispatcher) accept(ctx context.Context, ended report) error {
	d.running--
	if ended.err != nil {
		return ended.err
	}
	if len(ended.lane.waiting) > 0 {
		d.startTask(ctx, ended.batch, ended.lane)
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

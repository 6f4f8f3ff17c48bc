package runner

import (
	"slices"

	"example.com/acam/experiments"
)

// lane holds the tasks of one instance. They have things in common, such as a network, which the
// first of them builds. A second worker in the lane would stand idle until that is built. So each
// worker gets a lane of its own while there are enough, and stays in it until no task waits there.
type lane struct {
	instance int
	waiting  []Task
	running  int
	shared   *experiments.Shared
}

// take returns the next task of the lane, which then counts as running.
func (l *lane) take() Task {
	task := l.waiting[0]
	l.waiting = l.waiting[1:]
	l.running++
	return task
}

// queue holds the unfinished tasks of one config, in lanes. The zero queue is empty.
type queue struct {
	byInstance map[int]*lane
	untouched  []*lane // those that no worker has entered, the oldest first
	entered    []*lane // those in which a task runs
}

func (q *queue) add(task Task) {
	if q.byInstance == nil {
		q.byInstance = map[int]*lane{}
	}
	own, found := q.byInstance[task.Instance]
	if !found {
		own = &lane{instance: task.Instance}
		q.byInstance[task.Instance] = own
		q.untouched = append(q.untouched, own)
	}
	own.waiting = append(own.waiting, task)
}

// isFinished reports whether no task is waiting or running.
func (q *queue) isFinished() bool { return len(q.byInstance) == 0 }

// isRunning reports whether a worker is in any of the lanes.
func (q *queue) isRunning() bool { return len(q.entered) > 0 }

// hasWaiting reports whether a task waits for a worker.
func (q *queue) hasWaiting() bool { return len(q.untouched) > 0 || q.leastCrowded() != nil }

// enter returns the lane from which a free worker should take a task. One must be waiting.
func (q *queue) enter() *lane {
	if len(q.untouched) == 0 {
		return q.leastCrowded()
	}
	next := q.untouched[0]
	q.untouched = q.untouched[1:]
	next.shared = experiments.NewShared(1)
	q.entered = append(q.entered, next)
	return next
}

// leastCrowded returns, of the entered lanes in which a task waits, the one with the fewest workers, or nil.
func (q *queue) leastCrowded() *lane {
	var best *lane
	for _, candidate := range q.entered {
		if len(candidate.waiting) > 0 && (best == nil || candidate.running < best.running) {
			best = candidate
		}
	}
	return best
}

// finish notes that a task of a lane has ended. After the last, it frees what the tasks have shared.
func (q *queue) finish(own *lane) {
	own.running--
	if own.running > 0 || len(own.waiting) > 0 {
		return
	}
	own.shared = nil
	delete(q.byInstance, own.instance)
	q.entered = slices.DeleteFunc(q.entered, func(other *lane) bool { return other == own })
}

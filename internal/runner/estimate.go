package runner

import (
	"context"
	"math"
	"time"

	"example.com/acam/experiments"
	"example.com/acam/internal/sweep"
)

const (
	mostSampledTasks  = 100
	mostSampledTrials = 5 // of each sampled task
)

// EstimateWork guesses the CPU time of some tasks by running a few trials of a spread of
// them, for about the budget. If a single trial outlasts that, the figure is only a lower
// bound, and complete is false.
func EstimateWork(
	ctx context.Context, config *sweep.Config, tasks []Task, budget time.Duration,
) (work time.Duration, complete bool) {
	if len(tasks) == 0 {
		return 0, true
	}
	ctx, cancel := context.WithTimeout(ctx, budget)
	defer cancel()

	const workers = 1
	shared := experiments.NewShared(workers)
	sampled := 0
	sampledSeconds := 0.0
	for sampled < min(len(tasks), mostSampledTasks) {
		task := tasks[spreadIndex(sampled, len(tasks))]
		timing := timePoint(ctx, config, task.Point, shared)
		if ctx.Err() != nil {
			if sampled == 0 {
				return timeOfAll(tasks, timing.firstTrial), false
			}
			break
		}
		sampledSeconds += timing.secondsPerTask(config)
		sampled++
	}
	return timeOfAll(tasks, sampledSeconds/float64(sampled)), true
}

// spreadIndex returns the index of a sample among so many things. The samples start in the middle
// and go round in steps of the golden ratio, so they are evenly spread wherever they are cut off.
func spreadIndex(sample, things int) int {
	_, position := math.Modf(0.5 + float64(float64(sample)*(math.Phi-1)))
	return int(position * float64(things))
}

// timeOfAll returns the time of some tasks that each take so many seconds.
func timeOfAll(tasks []Task, secondsEach float64) time.Duration {
	const mostSeconds = 9e9 // about as many as a Duration holds
	seconds := min(secondsEach*float64(len(tasks)), mostSeconds)
	return time.Duration(seconds * float64(time.Second))
}

// pointTiming holds the seconds of three short runs of a point. The first builds the network.
// The other two reuse it, and so separate the cost of a task from that of its trials.
type pointTiming struct {
	firstTrial float64
	noTrials   float64
	fewTrials  float64
}

func sampledTrials(config *sweep.Config) int { return min(config.Trials, mostSampledTrials) }

func timePoint(ctx context.Context, config *sweep.Config, number int, shared *experiments.Shared) pointTiming {
	point := config.Point(number)
	var timing pointTiming
	timing.firstTrial = timeTrials(ctx, point, 1, shared)
	timing.noTrials = timeTrials(ctx, point, 0, shared)
	timing.fewTrials = timeTrials(ctx, point, sampledTrials(config), shared)
	return timing
}

// secondsPerTask extrapolates the short runs to a task with all its trials.
func (t pointTiming) secondsPerTask(config *sweep.Config) float64 {
	perTrial := max(0, t.fewTrials-t.noTrials) / float64(sampledTrials(config))
	running := t.noTrials + float64(perTrial*float64(config.Trials))
	// At best, all the points of an instance share the building of one network.
	building := t.firstTrial / float64(config.Points())
	return max(running, building)
}

// timeTrials returns the seconds that a point takes for so many trials. If ctx ends first, it
// abandons the run and returns the seconds until then.
func timeTrials(ctx context.Context, point sweep.Point, trials int, shared *experiments.Shared) float64 {
	if ctx.Err() != nil {
		return 0 // an abandoned run may still hold its memory, so no other may start
	}
	task := point.Task(0, shared)
	task.Trials = trials

	start := time.Now()
	done := make(chan struct{})
	go func() {
		_, _ = point.Run(ctx, task) // only its duration matters
		close(done)
	}()
	select {
	case <-done:
	case <-ctx.Done():
	}
	return time.Since(start).Seconds()
}

package runner

import (
	"context"
	"time"

	"example.com/acam/experiments"
	"example.com/acam/internal/sweep"
)

// EstimateWork guesses the CPU time of some tasks by running a few trials of a spread of
// them, for about the budget. If a single trial outlasts that, the figure is only a lower
// bound, and complete is false.
func EstimateWork(ctx context.Context, config *sweep.Config, tasks []Task, budget time.Duration) (work time.Duration, complete bool) {
	ctx, cancel := context.WithTimeout(ctx, budget)
	defer cancel()
	const mostSamples, golden = 100, 0.6180339887498949
	shared := experiments.NewShared(1)
	var seconds, sampled float64
	for position := 0.5; sampled < float64(min(len(tasks), mostSamples)); position += golden {
		// Golden-ratio steps stay evenly spread wherever the budget cuts them off.
		position -= float64(int(position))
		task := tasks[int(position*float64(len(tasks)))]
		point := config.Point(task.Point)
		timed := func(trials int) float64 {
			if ctx.Err() != nil {
				return 0 // an abandoned run may still hold its memory
			}
			start, done, short := time.Now(), make(chan struct{}), point.Task(0, shared)
			short.Trials = trials
			go func() {
				_, _ = point.Run(ctx, short) // only its duration matters
				close(done)
			}()
			select {
			case <-done:
			case <-ctx.Done():
			}
			return time.Since(start).Seconds()
		}
		// The first run builds the network, and the next two separate the cost of a task
		// from that of a trial.
		first, few := timed(1), min(config.Trials, 5)
		overhead := timed(0)
		each := overhead + max(0, timed(few)-overhead)*float64(config.Trials)/float64(few)
		if ctx.Err() != nil && sampled == 0 {
			return duration(first * float64(len(tasks))), false
		}
		if ctx.Err() != nil {
			break
		}
		seconds, sampled = seconds+max(each, first/float64(config.Points())), sampled+1
	}
	return duration(seconds / max(sampled, 1) * float64(len(tasks))), true
}

func duration(seconds float64) time.Duration {
	return time.Duration(min(seconds, 9e9) * float64(time.Second))
}

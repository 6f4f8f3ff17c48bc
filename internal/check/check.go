// Package check compares stored results with their configs, with their figures, and with
// what the code computes now. It never reads the cache.
package check

import (
	"context"
	"fmt"

	"example.com/acam/internal/runner"
	"example.com/acam/internal/store"
	"example.com/acam/internal/sweep"
	"example.com/acam/internal/table"
)

// FalseAlarm is the chance that a statistical check of any number of results fails
// although nothing but the random numbers has changed.
const FalseAlarm = 0.01

// Checker collects the problems of a folder.
type Checker struct {
	Folder store.Folder
	Pool   runner.Pool
	// Tasks is how many tasks of each result to recompute and compare exactly; 0 is all.
	Tasks int
	// Share, if not 0, replaces the exact comparison with a statistical one of every task,
	// and is each result's part of FalseAlarm.
	Share float64
	// SameRelease makes a problem of a figure that this release would draw differently.
	SameRelease bool

	// Problems fail the check, and Notes do not.
	Problems, Notes []string
	// Uncompared counts the results with too few instances for a statistical comparison.
	Uncompared int
}

const mostProblemsPerResult = 10

func (c *Checker) fail(format string, args ...any) {
	c.Problems = append(c.Problems, fmt.Sprintf(format, args...))
}

// Result checks the stored result of a config. The error is a failure to do the check.
func (c *Checker) Result(ctx context.Context, config *sweep.Config) error {
	defer c.Pool.Progress.Begin(config.Name + ": comparing").End()
	before := len(c.Problems)
	defer func() {
		if more := len(c.Problems) - before - mostProblemsPerResult; more > 0 {
			c.Problems = c.Problems[:before+mostProblemsPerResult]
			c.fail("%s: and %d more problems", c.Folder.CSV(config.Name), more)
		}
	}()
	data, err := table.Read(c.Folder.CSV(config.Name))
	if err != nil {
		c.fail("%v", err)
		return nil
	}
	edited := !c.manifest(config)
	stored, complete := c.match(config, data)
	if !complete {
		return nil
	}
	suspects := c.summary(config, data)
	if c.Share > 0 {
		return c.compareSamples(ctx, config, data, stored)
	}
	c.ownFigure(config, data)
	return c.compareExactly(ctx, config, stored, c.choose(stored, edited, suspects))
}

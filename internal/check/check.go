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

// mostProblemsPerResult keeps one result that is wrong throughout from burying the others.
const mostProblemsPerResult = 10

// Checker collects the problems of a folder.
type Checker struct {
	Folder store.Folder
	Pool   runner.Pool
	// Tasks is how many tasks of each result to recompute and compare exactly; 0 is all.
	Tasks int
	// FalseAlarmShare, if not 0, replaces the exact comparison with a statistical one of every task,
	// and is each result's part of FalseAlarm.
	FalseAlarmShare float64
	// SameRelease makes a problem of a figure that this release would draw differently.
	SameRelease bool

	// Problems fail the check, and Notes do not.
	Problems, Notes []string
	// Uncompared counts the results with too few instances for a statistical comparison.
	Uncompared int
}

// CheckResult checks the stored result of a config, and adds what is wrong with it to the Problems.
// An error means that the check itself could not be done.
func (c *Checker) CheckResult(ctx context.Context, config *sweep.Config) error {
	stage := c.Pool.Progress.Begin(config.Name + ": comparing")
	defer stage.End()

	earlier := len(c.Problems)
	err := c.checkResult(ctx, config)
	found := len(c.Problems) - earlier
	excess := found - mostProblemsPerResult
	if excess > 0 {
		c.Problems = c.Problems[:earlier+mostProblemsPerResult]
		c.addProblem("%s: and %d more problems", c.Folder.CSV(config.Name), excess)
	}
	return err
}

// checkResult compares a CSV with its manifest, its config, its summary, its plot and the code.
func (c *Checker) checkResult(ctx context.Context, config *sweep.Config) error {
	stored, err := table.Read(c.Folder.CSV(config.Name))
	if err != nil {
		c.addProblem("%v", err)
		return nil
	}
	edited := c.checkManifest(config)
	tasks, complete := c.matchTasks(config, stored)
	if !complete {
		return nil
	}
	suspects := c.checkSummary(config, stored)
	if c.FalseAlarmShare > 0 {
		return c.compareStatistically(ctx, config, stored, tasks)
	}
	c.checkOwnPlot(config, stored)

	if edited {
		return c.compareExactly(ctx, config, chooseTasksToFindEdit(tasks, c.Tasks, suspects))
	}
	return c.compareExactly(ctx, config, chooseTasks(tasks, c.Tasks))
}

// checkManifest compares a result's manifest with its config and its CSV. It reports whether the
// CSV has been edited since the manifest was written.
func (c *Checker) checkManifest(config *sweep.Config) (edited bool) {
	csvPath := c.Folder.CSV(config.Name)
	manifestPath := c.Folder.Manifest(config.Name)
	manifest, err := store.ReadManifest(manifestPath)
	if err != nil {
		c.addProblem("%v", err)
		return false
	}
	for _, difference := range config.Differences(manifest) {
		c.addProblem("%s: no longer matches %s: %s", csvPath, config.Path, difference)
	}
	checksum, err := store.Checksum(csvPath)
	if err != nil || checksum != manifest.SHA256 {
		c.addProblem("%s: changed since it was computed: its SHA-256 is %.12s, but %s has %.12s",
			csvPath, checksum, manifestPath, manifest.SHA256)
		return true
	}
	return false
}

func (c *Checker) addProblem(format string, args ...any) {
	c.Problems = append(c.Problems, fmt.Sprintf(format, args...))
}

func (c *Checker) addNote(format string, args ...any) {
	c.Notes = append(c.Notes, fmt.Sprintf(format, args...))
}

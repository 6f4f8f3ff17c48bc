// Package check compares stored results with their configs, with their figures, and with
// what the code computes now. It never reads the cache.
package check

import (
	"context"
	"fmt"
	"strings"

	"example.com/acam/internal/runner"
	"example.com/acam/internal/store"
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
	// Strict makes a problem of a result whose config is gone, and of a config that was never run.
	Strict bool

	// Problems fail the check, and Notes do not.
	Problems, Notes []string
	// Uncompared counts the results with too few instances for a statistical comparison.
	Uncompared int
	// WithoutConfig counts the results whose config is known only from their manifest.
	WithoutConfig int

	// outdated holds the names of the results that must be run again, because of their rows, their
	// manifest or their config. That also redraws their figures, so those are not checked.
	outdated []string
}

// CheckResult checks the stored result of a config, and adds what is wrong with it to the Problems.
// An error means that the check itself could not be done.
func (c *Checker) CheckResult(ctx context.Context, config FoundConfig) error {
	stage := c.Pool.Progress.Begin(config.Name + ": comparing")
	defer stage.End()

	if config.isOnlyInManifest {
		c.reportMissingConfig(config)
	}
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
func (c *Checker) checkResult(ctx context.Context, found FoundConfig) error {
	config := found.Config
	csvPath := c.Folder.CSV(config.Name)
	manifest, manifestErr := store.ReadManifest(c.Folder.Manifest(config.Name))
	checksum, checksumErr := store.Checksum(csvPath)
	edited := manifestErr == nil && checksumErr == nil && checksum != manifest.SHA256
	differences := config.Differences(manifest)
	isCurrent := manifestErr == nil && checksumErr == nil && !edited && len(differences) == 0
	if !isCurrent {
		c.outdated = append(c.outdated, config.Name)
	}

	switch {
	case checksumErr != nil:
		c.addProblem("%v; %s", checksumErr, c.remedyByRunning(found))
		return nil
	case manifestErr != nil:
		c.addProblem("%v; %s", manifestErr, c.remedyByRunning(found))
	case !manifest.IsComplete():
		c.addProblem("%s: damaged: it lacks the checksum or the config; %s",
			c.Folder.Manifest(config.Name), c.remedyByRunning(found))
	case len(differences) > 0:
		// Rows of another config differ in every way, and to list those ways would only hide the cause.
		c.reportChangedConfig(found, append(differences, config.PlotDifferences(manifest)...))
		return nil
	case edited:
		c.addProblem("%s: changed since it was computed: its SHA-256 is %.12s, but %s has %.12s; %s",
			csvPath, checksum, c.Folder.Manifest(config.Name), manifest.SHA256, c.remedyByRunning(found))
	}

	stored, err := table.Read(csvPath)
	if err != nil {
		c.addProblem("%v", err)
		return nil
	}
	tasks, complete := c.matchTasks(config, stored)
	if !complete {
		return nil
	}
	suspects := c.checkSummary(config, stored)
	if c.FalseAlarmShare > 0 {
		return c.compareStatistically(ctx, config, stored, tasks)
	}
	if isCurrent {
		c.checkOwnPlot(found, stored, config.PlotDifferences(manifest))
	}

	if edited {
		return c.compareExactly(ctx, config, chooseTasksToFindEdit(tasks, c.Tasks, suspects))
	}
	return c.compareExactly(ctx, config, chooseTasks(tasks, c.Tasks))
}

func (c *Checker) reportChangedConfig(config FoundConfig, differences []string) {
	c.addProblem("%s: no longer matches %s: %s; %s",
		c.Folder.CSV(config.Name), config.Path, strings.Join(differences, "; "), c.remedyByRunning(config))
}

func (c *Checker) addProblem(format string, args ...any) {
	c.Problems = append(c.Problems, fmt.Sprintf(format, args...))
}

func (c *Checker) addNote(format string, args ...any) {
	c.Notes = append(c.Notes, fmt.Sprintf(format, args...))
}

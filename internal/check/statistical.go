package check

import (
	"context"
	"fmt"

	"example.com/acam/internal/stats"
	"example.com/acam/internal/store"
	"example.com/acam/internal/sweep"
	"example.com/acam/internal/table"
)

// compareStatistically recomputes all the tasks of a stored result, and adds a problem for each
// difference that chance does not explain.
func (c *Checker) compareStatistically(
	ctx context.Context, config *sweep.Config, stored *table.Table, tasks []storedTask,
) error {
	recomputed, err := c.recompute(ctx, config, tasks)
	if err != nil {
		return err
	}
	fresh := table.New(stored.Path, config.Header())
	for _, task := range tasks {
		point := config.Point(task.Point)
		for _, results := range recomputed[task.Task] {
			fresh.Append(point.Row(task.Instance, results), table.NoLine)
		}
	}

	discrepancies, tests := stats.Compare(config.Result(stored), fresh, c.FalseAlarmShare)
	for _, discrepancy := range discrepancies {
		c.addProblem("%s: %v", stored.Path, discrepancy)
	}
	if tests == 0 {
		c.Uncompared++
		fmt.Fprintf(c.Pool.Progress, "%s: not compared, because it has fewer than three instances\n", config.Name)
	}
	return nil
}

// Replaceable returns an error if a fresh table differs from a config's stored result by more than
// chance explains. The share is this result's part of FalseAlarm. A stored result that has been
// edited, or that another config made, may always be replaced.
func Replaceable(
	folder store.Folder, config *sweep.Config, fresh *table.Table, freshChecksum string, share float64,
) error {
	checksum, isSound := checksumOfSoundResult(folder, config)
	if !isSound || checksum == freshChecksum {
		return nil
	}
	stored, err := table.Read(folder.CSV(config.Name))
	if err != nil {
		return err
	}
	discrepancies, _ := stats.Compare(config.Result(stored), fresh, share)
	if len(discrepancies) > 0 {
		return fmt.Errorf("%s: kept, because the new result differs by more than chance: %v\n"+
			"If the stored result is the wrong one, pass --replace", stored.Path, discrepancies[0])
	}
	return nil
}

// checksumOfSoundResult returns the checksum of a config's stored result, if that is sound: it was
// made by this very config, and has not been edited since.
func checksumOfSoundResult(folder store.Folder, config *sweep.Config) (checksum string, isSound bool) {
	manifest, err := store.ReadManifest(folder.Manifest(config.Name))
	if err != nil || len(config.Differences(manifest)) > 0 {
		return "", false
	}
	checksum, err = store.Checksum(folder.CSV(config.Name))
	if err != nil || checksum != manifest.SHA256 {
		return "", false
	}
	return checksum, true
}

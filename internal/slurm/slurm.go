// Package slurm submits a sharded command to a Slurm cluster. Submitting runs the very
// script that a user can print.
package slurm

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os/exec"
	"regexp"
	"strings"
)

// Job is an array of shards, which each compute a share of the work, and the job that
// assembles them once all have succeeded.
type Job struct {
	Name string
	// Command is run by each shard with "--shard I/N" added, and then by the assembling job as it is.
	Command []string
	// Folder is where the command runs, and Logs is the folder for its output.
	Folder, Logs string
	// Shards is the size of the array, and CPUs the number that each job gets.
	Shards, CPUs int
	// Throttle, if not 0, is the most shards that run at once.
	Throttle int
	// Partition, Time and Memory are passed on to sbatch unless they are empty.
	Partition, Time, Memory string
	// Options are further options for sbatch, each a single word such as "--account=lab".
	Options []string
}

// MaxShards is the highest array index that Slurm allows by default.
const MaxShards = 1000

var (
	// timeForm matches times such as 30, 2:00:00, 1-12 and unlimited.
	timeForm = regexp.MustCompile(`^((\d+-)?\d+(:\d+){0,2}|(?i:infinite|unlimited))$`)
	// memoryForm matches amounts such as 500, 500M and 4gb.
	memoryForm = regexp.MustCompile(`^\d+(?i:[kmgt]b?)?$`)
)

// Check refuses the settings that Slurm would refuse, and the options that would break the jobs.
func (j *Job) Check() error {
	switch {
	case j.Shards < 1 || j.Shards > MaxShards:
		return fmt.Errorf("--shards %d: give a number from 1 to %d, and use --cpus for more workers", j.Shards, MaxShards)
	case j.Throttle < 0:
		return fmt.Errorf("--throttle %d: give the most shards that may run at once, or 0 for no limit", j.Throttle)
	case j.CPUs < 1:
		return fmt.Errorf("--cpus %d: give at least 1", j.CPUs)
	case j.Time != "" && !timeForm.MatchString(j.Time):
		return fmt.Errorf("--time %q: give minutes, hours:minutes:seconds or days-hours, such as 30, 2:00:00 or 1-12",
			j.Time)
	case j.Memory != "" && !memoryForm.MatchString(j.Memory):
		return fmt.Errorf("--mem %q: give a whole number and a unit, such as 500M or 4G", j.Memory)
	case strings.Contains(j.Logs, `\`):
		return fmt.Errorf("%s: Slurm cannot write logs to a path with a backslash; choose another --out", j.Logs)
	}
	return j.checkOptions()
}

// Submit runs the script.
func (j *Job) Submit(ctx context.Context, stdout, stderr io.Writer) error {
	if _, err := exec.LookPath("sbatch"); err != nil {
		return errors.New("sbatch is not on the PATH; run this on a login node of the cluster, or use --print")
	}
	shell := exec.CommandContext(ctx, "sh", "-s")
	shell.Stdin = strings.NewReader(j.Script())
	shell.Stdout = stdout
	shell.Stderr = stderr
	if err := shell.Run(); err != nil {
		return fmt.Errorf("the submission failed: %w", err)
	}
	return nil
}

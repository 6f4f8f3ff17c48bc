// Package slurm submits a sharded command to a Slurm cluster. Submitting runs the very
// script that a user can print.
package slurm

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os/exec"
	"regexp"
	"slices"
	"strings"
)

// Job is an array of shards and the job that assembles them.
type Job struct {
	Name string
	// Command is run in Folder: with "--shard I/N" by the array, and then as it is.
	Command      []string
	Folder, Logs string
	Shards, CPUs int
	// Throttle, if not 0, is the most shards that run at once.
	Throttle int
	// These are passed on to sbatch unless they are empty.
	Partition, Time, Memory string
	Options                 []string
}

// MaxShards is the highest array index that Slurm allows by default.
const MaxShards = 1000

var (
	timeForm   = regexp.MustCompile(`^(|(\d+-)?\d+(:\d+){0,2}|(?i:infinite|unlimited))$`)
	memoryForm = regexp.MustCompile(`^(|\d+(?i:[kmgt]b?)?)$`)
	plainWord  = regexp.MustCompile(`^[\w@%+=:,./-]+$`)
)

// Check refuses settings that Slurm would.
func (j *Job) Check() error {
	switch {
	case j.Shards < 1 || j.Shards > MaxShards:
		return fmt.Errorf("--shards %d: give a number from 1 to %d, and use --cpus for more workers", j.Shards, MaxShards)
	case j.Throttle < 0:
		return fmt.Errorf("--throttle %d: give the most shards that may run at once, or 0 for no limit", j.Throttle)
	case j.CPUs < 1:
		return fmt.Errorf("--cpus %d: give at least 1", j.CPUs)
	case !timeForm.MatchString(j.Time):
		return fmt.Errorf("--time %q: give minutes, hours:minutes:seconds or days-hours, such as 30, 2:00:00 or 1-12", j.Time)
	case !memoryForm.MatchString(j.Memory):
		return fmt.Errorf("--mem %q: give a whole number and a unit, such as 500M or 4G", j.Memory)
	case strings.Contains(j.Logs, `\`):
		return fmt.Errorf("%s: Slurm cannot write logs to a path with a backslash; choose another --out", j.Logs)
	case slices.ContainsFunc(j.Options, func(option string) bool { return !strings.HasPrefix(option, "-") }):
		return errors.New("--sbatch: give each option with its value, such as --sbatch=--account=lab")
	}
	return j.checkOptions()
}

// quote joins words so that a POSIX shell reads them back unchanged.
func quote(words ...string) string {
	quoted := make([]string, len(words))
	for i, word := range words {
		if quoted[i] = word; !plainWord.MatchString(word) {
			quoted[i] = "'" + strings.ReplaceAll(word, "'", `'\''`) + "'"
		}
	}
	return strings.Join(quoted, " ")
}

// Script returns the shell script that submits the jobs.
func (j *Job) Script() string {
	options := []string{"--parsable", "--ntasks=1", fmt.Sprint("--cpus-per-task=", j.CPUs), "--open-mode=append"}
	for _, option := range [][2]string{{"--partition=", j.Partition}, {"--time=", j.Time}, {"--mem=", j.Memory}} {
		if option[1] != "" {
			options = append(options, option[0]+option[1])
		}
	}
	name, _ := j.given(jobName)
	name, array := cmp.Or(name, j.Name), fmt.Sprint("--array=1-", j.Shards)
	if j.Throttle > 0 {
		array += fmt.Sprint("%", j.Throttle)
	}
	// sbatch keeps the last of a repeated option, so these come after the user's.
	shards, assembly := []string{"--job-name=" + name, array}, []string{"--job-name=" + name + "-assemble"}
	if _, own := j.given(output); !own {
		logs := "--output=" + strings.ReplaceAll(j.Logs, "%", "%%") + "/" // Slurm expands patterns in the whole path
		shards, assembly = append(shards, logs+"%A_%a.log"), append(assembly, logs+"%j.log")
	}
	// The user's text reaches the jobs only as quoted arguments, never as a #SBATCH line.
	// With exec, the SIGTERM of a cancellation or a time limit reaches the command.
	script := fmt.Sprintf(`#!/bin/sh
set -eu
logs=%s
mkdir -p "$logs"
unset SBATCH_ARRAY_INX # it would make an array of the assembling job
submit() { sbatch %s "$@"; }
set -- %s

array=$(submit %s /dev/stdin "$@" <<'JOB'
#!/bin/sh
cd "$1" && shift && exec "$@" --shard "$SLURM_ARRAY_TASK_ID/%d"
JOB
)
`, quote(j.Logs), quote(append(options, j.Options...)...), quote(append([]string{j.Folder}, j.Command...)...), quote(shards...), j.Shards)
	if _, test := j.given(testOnly); test {
		return script + "echo 'only a test: nothing was submitted'\n"
	}
	return script + fmt.Sprintf(`# Under --clusters, sbatch chooses anew at each call, and prints "ID;CLUSTER".
case $array in *\;*) cluster=${array#*;} ;; *) cluster= ;; esac
array=${array%%%%;*}
case $array in '' | *[!0-9]*) echo "sbatch gave no job number, but: $array" >&2 && exit 1 ;; esac
echo "job $array: %d shards"

# If a shard fails or is cancelled, Slurm drops this job. Submitting again completes the sweep.
assembly=$(submit %s ${cluster:+"--clusters=$cluster"} --dependency="afterok:$array" --kill-on-invalid-dep=yes /dev/stdin "$@" <<'JOB'
#!/bin/sh
cd "$1" && shift && exec "$@"
JOB
)
echo "job ${assembly%%%%;*}: assembles the result"
printf 'logs: %%s\n' "$logs"
`, j.Shards, quote(assembly...))
}

// Submit runs the script.
func (j *Job) Submit(ctx context.Context, stdout, stderr io.Writer) error {
	if _, err := exec.LookPath("sbatch"); err != nil {
		return errors.New("sbatch is not on the PATH; run this on a login node of the cluster, or use --print")
	}
	shell := exec.CommandContext(ctx, "sh", "-s")
	shell.Stdin, shell.Stdout, shell.Stderr = strings.NewReader(j.Script()), stdout, stderr
	if err := shell.Run(); err != nil {
		return fmt.Errorf("the submission failed: %w", err)
	}
	return nil
}

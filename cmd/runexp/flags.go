package main

import (
	"fmt"
	"os"
	"runtime"
	"strconv"

	"github.com/spf13/cobra"

	"example.com/acam/internal/pipeline"
	"example.com/acam/internal/progress"
	"example.com/acam/internal/runner"
	"example.com/acam/internal/store"
)

// sharedFlags holds the flags that several commands have. Each adds those that it needs.
type sharedFlags struct {
	out       string
	workers   int
	overrides []string
}

const mostWorkers = 4096

func (f *sharedFlags) addOut(cmd *cobra.Command) {
	cmd.Flags().StringVar(&f.out, "out", ".", "keep results, figures and the cache in the folder `DIR`")
	_ = cmd.MarkFlagDirname("out") // the flag exists
}

func (f *sharedFlags) addWorkers(cmd *cobra.Command) {
	cmd.Flags().IntVar(&f.workers, "workers", grantedCPUs(), "run `N` tasks at once, which does not change any result")
}

func (f *sharedFlags) addSet(cmd *cobra.Command) {
	cmd.Flags().StringArrayVar(&f.overrides, "set", nil,
		"change the config with `key=value`, such as n=[250,500] or plot.log_x=true (repeatable)")
}

// action is what a command does with its arguments, once its flags have been read.
type action func(cmd *cobra.Command, work *pipeline.Pipeline, args []string) error

// withPipeline returns a command's RunE, which checks the shared flags and hands the action the
// pipeline that they describe.
func (f *sharedFlags) withPipeline(reporter *progress.Reporter, act action) func(*cobra.Command, []string) error {
	return func(cmd *cobra.Command, args []string) error {
		if info, err := os.Stat(f.out); err == nil && !info.IsDir() {
			return fmt.Errorf("--out %s: this is a file, not a folder", f.out)
		}
		if cmd.Flags().Changed("workers") && (f.workers < 1 || f.workers > mostWorkers) {
			return fmt.Errorf("--workers %d: give a number from 1 to %d", f.workers, mostWorkers)
		}
		limit := runner.MemoryLimit()
		limit.Apply()
		work := &pipeline.Pipeline{
			Folder: store.Folder(f.out),
			Pool:   runner.Pool{Workers: f.workers, Limit: limit, Progress: reporter},
			Out:    cmd.OutOrStdout(),
		}
		return act(cmd, work, args)
	}
}

// grantedCPUs returns the CPUs that Slurm has given this job, or else all that the
// process may use.
func grantedCPUs() int {
	for _, name := range []string{"SLURM_CPUS_PER_TASK", "SLURM_CPUS_ON_NODE"} {
		if cpus, err := strconv.Atoi(os.Getenv(name)); err == nil && cpus > 0 {
			return min(cpus, mostWorkers)
		}
	}
	return runtime.GOMAXPROCS(0)
}

package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"example.com/acam/internal/pipeline"
	"example.com/acam/internal/progress"
	"example.com/acam/internal/slurm"
)

type submitFlags struct {
	sharedFlags
	job       slurm.Job
	printOnly bool
}

func submitCommand(reporter *progress.Reporter) *cobra.Command {
	var f submitFlags
	cmd := &cobra.Command{
		Use:   "submit CONFIG",
		Short: "Run a config on a Slurm cluster",
		Long: `Split a config's tasks into shares, called shards, and submit them as a Slurm job array.
A last job assembles the result once all have succeeded. Every machine must see this
binary, the config and DIR under the same paths. Logs go to DIR/.cache/slurm.

A job that is cancelled, requeued or out of time loses only its unfinished tasks.
Submit again to compute what is missing.`,
		Example: `  runexp submit my.yaml --shards 32 --cpus 4 --time 2:00:00 --mem 4G --partition short
  runexp submit my.yaml --print > submit.sh`,
		Args:              oneConfigFile,
		ValidArgsFunction: completeFiles("yaml", "yml"),
		RunE:              f.withPipeline(reporter, f.submit),
	}
	f.addOut(cmd)
	f.addSet(cmd)
	flags := cmd.Flags()
	flags.IntVar(&f.job.Shards, "shards", 16, "the `number` of jobs in the array")
	flags.IntVar(&f.job.Throttle, "throttle", 0, "the greatest `number` of shards that run at once; 0 for no limit")
	flags.IntVar(&f.job.CPUs, "cpus", 1, "the `number` of CPUs, and so of workers, of each job")
	flags.StringVar(&f.job.Partition, "partition", "", "the Slurm `partition`")
	flags.StringVar(&f.job.Time, "time", "", "the time `limit` of each job, such as 30 or 2:00:00")
	flags.StringVar(&f.job.Memory, "mem", "", "the `memory` of each job, such as 4G")
	flags.StringArrayVar(&f.job.Options, "sbatch", nil,
		"another sbatch `option`, such as --sbatch=--account=lab (repeatable)")
	flags.BoolVar(&f.printOnly, "print", false, "print the shell script that would submit the jobs, and do nothing")
	return cmd
}

func (f *submitFlags) submit(cmd *cobra.Command, work *pipeline.Pipeline, files []string) error {
	job, err := work.PrepareJob(f.job, files[0], f.overrides)
	if err != nil {
		return err
	}
	if f.printOnly {
		_, err := fmt.Fprint(cmd.OutOrStdout(), job.Script())
		return pipeline.Failed(err)
	}
	return work.Submit(cmd.Context(), job)
}

package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"example.com/acam/internal/base/paths"
	"example.com/acam/internal/slurm"
)

func submitCommand() *cobra.Command {
	var o options
	var job slurm.Job
	var printOnly bool
	cmd := &cobra.Command{
		Use:   "submit CONFIG",
		Short: "Run a sweep on a Slurm cluster",
		Long: `Submit a Slurm job array of shards, and a job that assembles the result once all have
succeeded. This binary, the config and DIR must be visible on the nodes under the same
paths. Logs go to DIR/.cache/slurm.

A cancelled, requeued or timed-out job loses only its tasks in flight. Submit again to
complete the sweep.`,
		Example: "  runexp submit my.yaml --shards 32 --cpus 4 --time 2:00:00 --mem 4G --partition short\n  runexp submit my.yaml --print > submit.sh",
		Args:    needs("one config file", 1, 1), ValidArgsFunction: completeFiles("yaml", "yml"),
		RunE: func(cmd *cobra.Command, args []string) error {
			if err := locate(&job, &o, args[0]); err != nil {
				return failed(err)
			}
			if err := job.Check(); err != nil {
				return err
			}
			configs, err := o.load(cmd, args)
			if err != nil {
				return err
			}
			config := configs[0]
			divisible := config.Points() * config.Instances
			if config.Stop != nil {
				divisible = config.Points()
			}
			job.Name, job.Shards = config.Name, min(job.Shards, divisible)
			if printOnly {
				_, err = fmt.Fprint(cmd.OutOrStdout(), job.Script())
				return failed(err)
			}
			if err := o.folder().CheckWritable(); err != nil {
				return failed(err)
			}
			o.folder().HideCache()
			return failed(job.Submit(cmd.Context(), cmd.OutOrStdout(), cmd.ErrOrStderr()))
		},
	}
	o.addOut(cmd)
	o.addSet(cmd)
	flags := cmd.Flags()
	flags.IntVar(&job.Shards, "shards", 16, "the `number` of jobs in the array")
	flags.IntVar(&job.Throttle, "throttle", 0, "the greatest `number` of shards that run at once; 0 for no limit")
	flags.IntVar(&job.CPUs, "cpus", 1, "the `number` of CPUs, and so of workers, of each job")
	flags.StringVar(&job.Partition, "partition", "", "the Slurm `partition`")
	flags.StringVar(&job.Time, "time", "", "the time `limit` of each job, such as 30 or 2:00:00")
	flags.StringVar(&job.Memory, "mem", "", "the `memory` of each job, such as 4G")
	flags.StringArrayVar(&job.Options, "sbatch", nil, "another sbatch `option`, such as --sbatch=--account=lab (repeatable)")
	flags.BoolVar(&printOnly, "print", false, "print the shell script that would submit the jobs, and do nothing")
	return cmd
}

// locate gives the job absolute paths, which mean the same on every node.
func locate(job *slurm.Job, o *options, configPath string) error {
	binary, binaryErr := os.Executable()
	here, hereErr := os.Getwd()
	config, configErr := paths.Abs(configPath)
	out, outErr := paths.Abs(o.out)
	if err := cmp.Or(binaryErr, hereErr, configErr, outErr); err != nil {
		return err
	}
	if strings.Contains(binary, string(filepath.Separator)+"go-build") {
		return errors.New("go run deletes its binary before the jobs could start; use go install ./cmd/runexp or make build")
	}
	job.Folder, job.Logs = here, paths.Join(out, ".cache", "slurm")
	job.Command = []string{binary, "run", config, "--out", out}
	for _, override := range o.overrides {
		job.Command = append(job.Command, "--set="+override)
	}
	return nil
}

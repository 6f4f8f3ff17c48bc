package main

import (
	"fmt"
	"io"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"example.com/acam/internal/pipeline"
	"example.com/acam/internal/progress"
	"example.com/acam/internal/runner"
	"example.com/acam/internal/sweep"
)

type runFlags struct {
	sharedFlags
	dryRun     bool
	shard      string
	exactTasks int
}

func runCommand(reporter *progress.Reporter) *cobra.Command {
	var f runFlags
	cmd := &cobra.Command{
		Use:   "run CONFIG...",
		Short: "Simulate your own configs, and plot the results",
		Long: `Simulate each config, and print a short table. For NAME.yaml, the rows go to
DIR/results/NAME.csv, and their means and 95% intervals to NAME.summary.csv beside it.
The plot is DIR/figures/NAME.{png,svg,pdf}.

Only tasks that are not in the cache are computed.`,
		Example: `  runexp run my.yaml
  runexp run my.yaml --set n=[250,500] --set trials=50 --dry-run
  runexp run my.yaml --shard 2/8`,
		Args:              needsArguments("at least one config file", 1, anyNumber),
		ValidArgsFunction: completeFiles("yaml", "yml"),
		RunE:              f.withPipeline(reporter, f.run),
	}
	f.addOut(cmd)
	f.addWorkers(cmd)
	f.addSet(cmd)
	flags := cmd.Flags()
	flags.BoolVar(&f.dryRun, "dry-run", false,
		"count the tasks, see what is cached and estimate time and memory, without writing anything")
	flags.StringVar(&f.shard, "shard", "",
		"compute only share `I/N` of the tasks, such as 1/4; a run without --shard then assembles the result")
	flags.IntVar(&f.exactTasks, "against-exact", 0,
		"measure the coarse engine's error, by running about `N` tasks again with the exact one")
	flags.Lookup("against-exact").NoOptDefVal = "100"
	cmd.MarkFlagsMutuallyExclusive("against-exact", "shard")
	return cmd
}

func (f *runFlags) run(cmd *cobra.Command, work *pipeline.Pipeline, files []string) error {
	isSharded := cmd.Flags().Changed("shard")
	shard, valid := parseShard(f.shard)
	if isSharded && !valid {
		return fmt.Errorf("--shard %q: give I/N with I from 1 to N, such as 2/8", f.shard)
	}
	if f.exactTasks < 0 {
		return fmt.Errorf("--against-exact=%d: give a number of tasks", f.exactTasks)
	}
	configs, err := work.Load(files, f.overrides)
	if err != nil {
		return err
	}

	switch {
	case f.dryRun:
		return printEstimates(cmd, work, configs, shard)
	case isSharded:
		return work.RunShard(cmd.Context(), configs, shard)
	case f.exactTasks > 0:
		return work.RunAgainstExact(cmd.Context(), configs, f.exactTasks)
	default:
		return work.Run(cmd.Context(), configs)
	}
}

// parseShard reads "I/N". What is not valid gives the zero Shard, which is the whole sweep.
func parseShard(text string) (shard runner.Shard, valid bool) {
	indexText, countText, _ := strings.Cut(text, "/")
	index, indexErr := strconv.Atoi(indexText)
	count, countErr := strconv.Atoi(countText)
	if indexErr != nil || countErr != nil || index < 1 || index > count {
		return runner.Shard{}, false
	}
	return runner.Shard{Index: index, Count: count}, true
}

func printEstimates(cmd *cobra.Command, work *pipeline.Pipeline, configs []*sweep.Config, shard runner.Shard) error {
	for _, config := range configs {
		estimate, err := work.Estimate(cmd.Context(), config, shard)
		if err != nil {
			return err
		}
		printEstimate(cmd.OutOrStdout(), config, estimate, work.Pool.Limit)
	}
	return nil
}

func printEstimate(out io.Writer, config *sweep.Config, estimate pipeline.Estimate, limit runner.Limit) {
	fmt.Fprintf(out, "%s: %s, %d points × %d instances of %d trials\n",
		config.Name, config.Experiment, config.Points(), config.Instances, config.Trials)
	fmt.Fprintf(out, "  %d tasks: %d cached, %d to compute\n",
		estimate.CachedTasks+estimate.PendingTasks, estimate.CachedTasks, estimate.PendingTasks)
	fmt.Fprintf(out, "  estimated memory: %s a task; %s is %s\n",
		runner.FormatBytes(config.Memory), limit.Source, runner.FormatBytes(limit.Bytes))
	if estimate.Refusal != nil {
		fmt.Fprintf(out, "  it would be refused here: %v\n", estimate.Refusal)
		return
	}

	qualifier := "about"
	if estimate.TimeIsLowerBound {
		qualifier = "more than"
	}
	fmt.Fprintf(out, "  estimated time: %s %v on %d workers\n", qualifier, roughly(estimate.Time), estimate.Workers)
	if config.Stop != nil && estimate.PendingTasks > 0 {
		fmt.Fprintf(out, "  the stopping rule may then ask for more, up to %d tasks in all\n",
			config.Points()*config.Instances)
	}
}

// roughly rounds a duration to about the accuracy of an estimate.
func roughly(d time.Duration) time.Duration {
	for _, unit := range []time.Duration{time.Hour, time.Minute, time.Second} {
		if d > 5*unit {
			return d.Round(unit)
		}
	}
	return d.Round(time.Second / 10)
}

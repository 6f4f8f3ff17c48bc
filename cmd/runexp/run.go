package main

import (
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"example.com/acam/internal/check"
	"example.com/acam/internal/runner"
	"example.com/acam/internal/sweep"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis"
)

func runCommand() *cobra.Command {
	var o options
	var dryRun bool
	var shard string
	var exactTasks int
	cmd := &cobra.Command{
		Use:   "run CONFIG...",
		Short: "Run sweeps described in YAML",
		Long: `Run sweeps. For a config NAME.yaml this writes DIR/results/NAME.csv, with a summary
and a manifest beside it, draws DIR/figures/NAME.{png,svg,pdf} and prints a short
table. Only tasks that are not in the cache are computed.`,
		Example: `  runexp run my.yaml
  runexp run my.yaml --set n=[250,500] --set trials=50 --dry-run
  runexp run my.yaml --shard 2/8`,
		Args: needs("at least one config file", 1, anyNumber), ValidArgsFunction: completeFiles("yaml", "yml"),
		RunE: func(cmd *cobra.Command, files []string) (err error) {
			p := &pipeline{folder: o.folder(), pool: o.pool(), recordOrigins: true}
			if p.shard, err = parseShard(shard, cmd.Flags().Changed("shard")); err != nil {
				return err
			}
			configs, err := o.load(cmd, files)
			if err != nil {
				return err
			}
			each := func(step func(*cobra.Command, *pipeline, *sweep.Config) error) (err error) {
				for i := 0; i < len(configs) && err == nil; i++ {
					err = step(cmd, p, configs[i])
				}
				return failed(err)
			}
			if dryRun {
				return each(describeWork)
			}
			if err := o.fit(configs); err != nil {
				return err
			}
			if err := o.canRunExactly(configs, exactTasks); err != nil {
				return err
			}
			if p.shard.Count > 0 {
				return each(runOne)
			}
			if err := p.folder.CheckWritable(); err != nil {
				return failed(err)
			}
			var names []string
			for _, config := range configs {
				names = append(names, config.Name)
			}
			if err := update(cmd, p.folder, names, false, func() error { return each(runOne) }); err != nil || exactTasks == 0 {
				return err
			}
			return each(func(cmd *cobra.Command, p *pipeline, config *sweep.Config) error {
				return (&check.Checker{Folder: p.folder, Pool: p.pool}).Approximation(cmd.Context(), cmd.OutOrStdout(), config, exactTasks)
			})
		},
	}
	o.addOut(cmd)
	o.addWorkers(cmd)
	o.addSet(cmd)
	cmd.Flags().BoolVar(&dryRun, "dry-run", false, "count the tasks, see what is cached and estimate time and memory, without writing anything")
	cmd.Flags().StringVar(&shard, "shard", "", "compute only share `I/N` (I from 1) into the cache; a plain run then assembles the result")
	cmd.Flags().IntVar(&exactTasks, "against-exact", 0, "measure the coarse engine's error, by running about `N` tasks again with the exact one")
	cmd.Flags().Lookup("against-exact").NoOptDefVal = "100"
	cmd.MarkFlagsMutuallyExclusive("against-exact", "shard")
	return cmd
}

// canRunExactly refuses, before any work, a comparison with the exact engine that cannot be made.
func (o *options) canRunExactly(configs []*sweep.Config, tasks int) error {
	if tasks < 0 {
		return fmt.Errorf("--against-exact=%d: give a number of tasks", tasks)
	}
	for i := 0; i < len(configs) && tasks > 0; i++ {
		exact, points := configs[i].WithExactEngine()
		if points == nil {
			return fmt.Errorf("%s: --against-exact needs a point with engine: coarse whose network is small enough for the exact engine", exact.Path)
		}
		if err := o.fit([]*sweep.Config{exact}); err != nil {
			return err
		}
	}
	return nil
}

func parseShard(text string, given bool) (runner.Shard, error) {
	first, second, _ := strings.Cut(text, "/")
	index, indexErr := strconv.Atoi(first)
	count, countErr := strconv.Atoi(second)
	if given && (indexErr != nil || countErr != nil || index < 1 || index > count) {
		return runner.Shard{}, fmt.Errorf("--shard %q: give I/N with I from 1 to N, such as 2/8", text)
	}
	return runner.Shard{Index: index, Count: count}, nil
}

func runOne(cmd *cobra.Command, p *pipeline, config *sweep.Config) error {
	data, err := p.produce(cmd.Context(), config)
	if err != nil || data == nil {
		return err
	}
	defer p.pool.Progress.Begin(config.Name + ": drawing").End()
	files, err := analysis.Plot(p.folder, config.Name, data, config.Plot)
	if err == nil {
		err = analysis.Save(files)
	}
	if err == nil {
		err = config.Result(data).WriteOverview(cmd.OutOrStdout(), config.Plot.X, config.Plot.Y, config.Plot.Z)
	}
	if err == nil {
		reportStopping(p.pool.Progress, config, data)
		fmt.Fprintf(p.pool.Progress, "wrote %s, %s and %s\n", data.Path, p.folder.Summary(config.Name), p.folder.Figure(config.Name, "{png,svg,pdf}"))
	}
	return err
}

func reportStopping(w io.Writer, config *sweep.Config, data *table.Table) {
	if config.Stop == nil {
		return
	}
	points := data.Rows().GroupBy(data.Swept()...)
	wide := len(slices.DeleteFunc(points, func(rows table.Rows) bool { return runner.Satisfied(config, rows) }))
	fmt.Fprintf(w, "%s: used %d of %d tasks", config.Name, len(data.Rows().GroupBy(append(data.Swept(), table.InstanceColumn)...)), config.Points()*config.Instances)
	if wide > 0 {
		fmt.Fprintf(w, "; %d of %d points need more than %d instances to meet the stopping rule", wide, config.Points(), config.Instances)
	}
	fmt.Fprintln(w)
}

func describeWork(cmd *cobra.Command, p *pipeline, config *sweep.Config) error {
	s, err := p.open(config)
	if err != nil {
		return err
	}
	defer s.Cache.Close()
	pending, cached, err := s.Plan(cmd.Context())
	if err != nil {
		return err
	}
	out := cmd.OutOrStdout()
	fmt.Fprintf(out, "%s: %s, %d points × %d instances of %d trials\n  %d tasks: %d cached, %d to compute\n",
		config.Name, config.Experiment, config.Points(), config.Instances, config.Trials, cached+len(pending), cached, len(pending))
	workers, tooLarge := p.pool.Limit.Workers(config, p.pool.Workers)
	fmt.Fprintf(out, "  estimated memory: %s a task; %s is %s\n", runner.Bytes(config.Memory), p.pool.Limit.Source, runner.Bytes(p.pool.Limit.Bytes))
	if tooLarge != nil {
		fmt.Fprintf(out, "  it would be refused here: %v\n", tooLarge)
		return nil
	}
	work, complete := runner.EstimateWork(cmd.Context(), config, pending, 2*time.Second)
	wall := work / time.Duration(max(1, min(workers, len(pending))))
	fmt.Fprintf(out, "  estimated time: %s %v on %d workers\n", map[bool]string{true: "about", false: "more than"}[complete], roughly(wall), workers)
	if config.Stop != nil && len(pending) > 0 {
		fmt.Fprintf(out, "  the stopping rule may then ask for more, up to %d tasks in all\n", config.Points()*config.Instances)
	}
	return cmd.Context().Err()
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

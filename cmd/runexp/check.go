package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"example.com/acam/internal/check"
	"example.com/acam/internal/pipeline"
	"example.com/acam/internal/progress"
)

type checkFlags struct {
	sharedFlags
	tasks                                  int
	full, statistical, sameRelease, strict bool
}

func checkCommand(reporter *progress.Reporter) *cobra.Command {
	var f checkFlags
	cmd := &cobra.Command{
		Use:   "check [CONFIG | NAME]...",
		Short: "Check stored results against the code, their configs and their figures",
		Long: `Check stored results, by default all in DIR. A spread of each result's tasks is
recomputed, never from the cache, and must match exactly. The check also fails if a
CSV no longer matches its config or its manifest, or a figure its CSV, or if a result
has been deleted. It names the configs in DIR that were never run.

A result's config is the file that made it, which DIR/.origins records; or else a
NAME.yaml in or below DIR; or else the copy in its manifest. The --set with which a
result was run is remembered, and a --set given here goes on top of it.

--strict is for continuous integration. It also fails if the config of a result is
gone, or if a config was never run. A built-in config is never gone.

--statistical is for a deliberate change of random streams. It recomputes everything
and tests rates and times against the stored samples, with a false-alarm rate of 1%
for the whole run.`,
		Example:           "  runexp check\n  runexp check --full fig3b\n  runexp check --statistical",
		ValidArgsFunction: completeFiles("yaml", "yml"),
		RunE:              f.withPipeline(reporter, f.check),
	}
	f.addOut(cmd)
	f.addWorkers(cmd)
	f.addSet(cmd)
	flags := cmd.Flags()
	flags.IntVar(&f.tasks, "tasks", 8, "recompute `N` tasks of each result")
	flags.BoolVar(&f.full, "full", false, "recompute every task")
	flags.BoolVar(&f.statistical, "statistical", false, "recompute every task, and compare the samples statistically")
	flags.BoolVar(&f.sameRelease, "same-release", false,
		"fail on a figure or summary that this release would make differently")
	flags.BoolVar(&f.strict, "strict", false, "fail on a result without a config, and on a config that was never run")
	return cmd
}

func (f *checkFlags) check(cmd *cobra.Command, work *pipeline.Pipeline, sources []string) error {
	if f.tasks < 1 {
		return fmt.Errorf("--tasks %d: give at least 1", f.tasks)
	}
	request := pipeline.CheckRequest{
		Sources:     sources,
		Overrides:   f.overrides,
		Tasks:       f.tasks,
		Statistical: f.statistical,
		SameRelease: f.sameRelease,
		Strict:      f.strict,
	}
	if f.full {
		request.Tasks = 0 // which stands for all
	}
	report, err := work.Check(cmd.Context(), request)
	if err != nil {
		return err
	}

	for _, note := range report.Notes {
		fmt.Fprintln(cmd.ErrOrStderr(), "note:", note)
	}
	for _, problem := range report.Problems {
		fmt.Fprintln(cmd.ErrOrStderr(), problem)
	}
	if len(report.Problems) > 0 {
		return pipeline.Failed(fmt.Errorf("the check found %d problems", len(report.Problems)))
	}
	agreement := "match"
	if f.statistical {
		agreement = fmt.Sprintf("agree statistically, at an overall false-alarm rate of %v%%", 100*check.FalseAlarm)
	}
	verdict := fmt.Sprintf("ok: %d results %s", report.Compared, agreement)
	if report.WithoutConfig > 0 {
		verdict += fmt.Sprintf("; %d without a config file, checked against the manifest's copy", report.WithoutConfig)
	}
	fmt.Fprintln(cmd.OutOrStdout(), verdict)
	return nil
}

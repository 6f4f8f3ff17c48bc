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
		Long: `Check that stored results still follow from their configs and the code. Without
arguments, all in DIR are checked. A few tasks of each are computed afresh, and must
match exactly.

The check also fails if a config, a CSV or a figure has changed since the run, or if
some of a result's files are gone. It names the configs in DIR that were never run.

It uses the config and the --set of the last run, which DIR/.origins records. Failing
that, it uses a NAME.yaml in or below DIR, or the copy in the result's manifest. A --set
given here goes on top.

--strict is for continuous integration. It also fails if a config was never run, or if
a result's config is gone and is not a built-in one.

--statistical is for code that draws other random numbers, and so cannot match exactly.
It recomputes everything, and tests whether the new values agree with the stored ones.
It raises a false alarm in 1% of runs.`,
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

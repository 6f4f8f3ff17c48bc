package main

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"example.com/acam/internal/base/paths"
	"example.com/acam/internal/check"
	"example.com/acam/internal/sweep"
)

func checkCommand() *cobra.Command {
	var o options
	var tasks int
	var full, statistical, sameRelease bool
	cmd := &cobra.Command{
		Use:   "check [CONFIG | NAME]...",
		Short: "Check stored results against the code, their configs and their figures",
		Long: `Check stored results, by default all in DIR. A spread of each result's tasks is
recomputed, never from the cache, and must match exactly. The check also fails if a
CSV no longer matches its config or its manifest, or a figure its CSV, or if a result
has been deleted. It names the configs in DIR that were never run.

A result's config is the file that made it, which DIR/.origins records; or else a
NAME.yaml in or below DIR; or else the copy in its manifest.

--statistical is for a deliberate change of random streams. It recomputes everything
and tests rates and times against the stored samples, with a false-alarm rate of 1%
for the whole run.`,
		Example:           "  runexp check\n  runexp check --full fig3b\n  runexp check --statistical",
		ValidArgsFunction: completeFiles("yaml", "yml"),
		RunE: func(cmd *cobra.Command, args []string) error {
			if tasks < 1 {
				return fmt.Errorf("--tasks %d: give at least 1", tasks)
			}
			inventory := check.TakeInventory(o.folder())
			configs, err := configsToCheck(&o, inventory, args)
			if err == nil {
				err = o.fit(configs)
			}
			if err != nil {
				return err
			}
			checker := check.Checker{Folder: o.folder(), Pool: o.pool(), Tasks: tasks, SameRelease: sameRelease}
			if len(args) == 0 {
				checker.Absent(inventory)
			}
			if len(configs)+len(checker.Problems) == 0 {
				return errors.New(strings.Join(append(checker.Notes, paths.Dir(o.folder().CSV(""))+" has no results to check"), "\n"))
			}
			if full {
				checker.Tasks = 0
			}
			if statistical {
				checker.Share = check.FalseAlarm / float64(len(configs))
			}
			return failed(runCheck(cmd, &checker, configs, len(args) == 0 && !statistical))
		},
	}
	o.addOut(cmd)
	o.addWorkers(cmd)
	o.addSet(cmd)
	cmd.Flags().IntVar(&tasks, "tasks", 8, "recompute `N` tasks of each result")
	cmd.Flags().BoolVar(&full, "full", false, "recompute every task")
	cmd.Flags().BoolVar(&statistical, "statistical", false, "recompute every task, and compare the samples statistically")
	cmd.Flags().BoolVar(&sameRelease, "same-release", false, "fail on a figure that this release would draw differently")
	return cmd
}

func runCheck(cmd *cobra.Command, checker *check.Checker, configs []*sweep.Config, figures bool) error {
	for _, config := range configs {
		if err := checker.Result(cmd.Context(), config); err != nil {
			return err
		}
	}
	if figures {
		checker.Figures()
	}
	for _, note := range checker.Notes {
		fmt.Fprintln(cmd.ErrOrStderr(), "note:", note)
	}
	for _, problem := range checker.Problems {
		fmt.Fprintln(cmd.ErrOrStderr(), problem)
	}
	if len(checker.Problems) > 0 {
		return fmt.Errorf("the check found %d problems", len(checker.Problems))
	}
	how := "match"
	if checker.Share > 0 {
		how = fmt.Sprintf("agree statistically, at an overall false-alarm rate of %v%%", 100*check.FalseAlarm)
	}
	fmt.Fprintf(cmd.OutOrStdout(), "ok: %d results %s\n", len(configs)-checker.Uncompared, how)
	return nil
}

func configsToCheck(o *options, inventory check.Inventory, args []string) ([]*sweep.Config, error) {
	if len(args) == 0 {
		args = slices.DeleteFunc(o.folder().Results(), func(name string) bool { return !o.folder().Has(name) })
	}
	configs, mistakes := make([]*sweep.Config, len(args)), make([]error, len(args))
	for i, arg := range args {
		if isConfig(arg) && !o.folder().Has(arg) {
			configs[i], mistakes[i] = o.loader().Load(arg)
		} else {
			configs[i], mistakes[i] = inventory.Config(arg, o.loader())
		}
	}
	return configs, errors.Join(mistakes...)
}

func isConfig(path string) bool {
	return slices.Contains([]string{".yaml", ".yml"}, strings.ToLower(filepath.Ext(path)))
}

package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"example.com/acam/internal/check"
	"example.com/acam/internal/store"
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
CSV no longer matches its config or its manifest, or a figure its CSV.

A result's config is DIR/configs/NAME.yaml, or one in a folder below that, or
DIR/NAME.yaml, or the built-in one, or else the copy in its manifest.

--statistical is for a deliberate change of random streams. It recomputes everything
and tests rates and times against the stored samples, with a false-alarm rate of 1%
for the whole run.`,
		Example:           "  runexp check\n  runexp check --full fig3b\n  runexp check --statistical",
		ValidArgsFunction: completeFiles("yaml", "yml"),
		RunE: func(cmd *cobra.Command, args []string) error {
			if tasks < 1 {
				return fmt.Errorf("--tasks %d: give at least 1", tasks)
			}
			configs, err := configsToCheck(&o, args)
			if err != nil {
				return err
			}
			checker := check.Checker{Folder: o.folder(), Workers: o.workers, Progress: cmd.ErrOrStderr(), Tasks: tasks, SameRelease: sameRelease}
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

func configsToCheck(o *options, args []string) ([]*sweep.Config, error) {
	if len(args) == 0 {
		if args = o.folder().Results(); len(args) == 0 {
			return nil, fmt.Errorf("%s has no results to check", filepath.Dir(o.folder().CSV("")))
		}
	}
	var configs []*sweep.Config
	var mistakes []error
	for _, arg := range args {
		config, err := findConfig(o, arg)
		configs, mistakes = append(configs, config), append(mistakes, err)
	}
	return configs, errors.Join(mistakes...)
}

func findConfig(o *options, arg string) (*sweep.Config, error) {
	if extension := filepath.Ext(arg); (extension == ".yaml" || extension == ".yml") && !o.folder().Has(arg) {
		return sweep.Load(arg, o.overrides)
	}
	folders := []string{filepath.Join(o.out, "configs")}
	entries, _ := os.ReadDir(folders[0]) // it need not exist
	for _, entry := range entries {
		folders = append(folders, filepath.Join(folders[0], entry.Name()))
	}
	for _, folder := range append(folders, o.out) {
		for _, extension := range []string{".yaml", ".yml"} {
			if _, err := os.Stat(filepath.Join(folder, arg+extension)); err == nil {
				return sweep.Load(filepath.Join(folder, arg+extension), o.overrides)
			}
		}
	}
	if config, err := builtIn(arg, o.overrides); config != nil || err != nil {
		return config, err
	}
	manifest, err := store.ReadManifest(o.folder().Manifest(arg))
	if err != nil {
		return nil, fmt.Errorf("found no config for the result %q: %w", arg, err)
	}
	config, err := sweep.Parse(filepath.Join(o.out, arg+".yaml"), manifest.Config.YAML(), o.overrides)
	if err != nil {
		return nil, fmt.Errorf("cannot use the config in %s; name the config file instead:\n%w", o.folder().Manifest(arg), err)
	}
	config.Path = o.folder().Manifest(arg)
	return config, nil
}

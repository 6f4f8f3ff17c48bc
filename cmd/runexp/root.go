package main

import (
	"errors"
	"fmt"
	"os"
	"runtime"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"example.com/acam/internal/progress"
	"example.com/acam/internal/runner"
	"example.com/acam/internal/store"
	"example.com/acam/internal/sweep"
)

func rootCommand() *cobra.Command {
	cobra.EnableCommandSorting = false
	root := &cobra.Command{
		Use:   "runexp",
		Short: "Simulate the expander Hopfield network of Chaudhuri and Fiete",
		Long: `Simulate the expander Hopfield network of Chaudhuri and Fiete (arXiv:1704.02019).

Results go to DIR/results and figures to DIR/figures. Finished tasks are kept in
DIR/.cache, so any run can be interrupted and resumed. Bad input exits with 2, and
any other failure with 1.`,
		Example: `  runexp paper                      # every figure of the paper
  runexp init threshold > my.yaml   # start a sweep of your own
  runexp run my.yaml`,
		Version:       version(),
		SilenceErrors: true, SilenceUsage: true,
	}
	root.SetFlagErrorFunc(func(cmd *cobra.Command, err error) error {
		if name, unknown := strings.CutPrefix(err.Error(), "unknown flag: --"); unknown && cmd.Flags().Lookup("set") != nil {
			err = fmt.Errorf("%w (a key of the config is given as --set %s=VALUE)", err, name)
		}
		return fmt.Errorf("%w; see %s --help", err, cmd.CommandPath())
	})
	root.AddCommand(runCommand(), paperCommand(), plotCommand(), initCommand(), listCommand(), checkCommand(),
		verifyCommand(), exportCommand(), submitCommand(), schemaCommand(), versionCommand())
	return root
}

// options holds the flags that several commands share.
type options struct {
	out       string
	workers   int
	overrides []string
	watch     *progress.Reporter
	limit     runner.Limit
}

func (o *options) loader() sweep.Loader {
	return sweep.Loader{Overrides: o.overrides, Progress: o.watch}
}

func (o *options) pool() runner.Pool {
	return runner.Pool{Workers: o.workers, Limit: o.limit, Progress: o.watch}
}

// fit refuses, before any work, the configs whose tasks would not fit in memory.
func (o *options) fit(configs []*sweep.Config) error {
	mistakes := make([]error, len(configs))
	for i, config := range configs {
		_, mistakes[i] = o.limit.Workers(config, 1)
	}
	return errors.Join(mistakes...)
}

func (o *options) folder() store.Folder { return store.Folder(o.out) }

func (o *options) addOut(cmd *cobra.Command) {
	cmd.Flags().StringVar(&o.out, "out", ".", "the `DIR` that holds results, figures and the cache")
	_ = cmd.MarkFlagDirname("out") // the flag exists
	cmd.PersistentPreRunE = func(cmd *cobra.Command, _ []string) error {
		o.watch, o.limit = cmd.ErrOrStderr().(*progress.Reporter), runner.MemoryLimit()
		o.limit.Apply()
		if info, err := os.Stat(o.out); err == nil && !info.IsDir() {
			return fmt.Errorf("--out %s: this is a file, not a folder", o.out)
		}
		return nil
	}
}

const mostWorkers = 4096

func (o *options) addWorkers(cmd *cobra.Command) {
	cmd.Flags().IntVar(&o.workers, "workers", grantedCPUs(), "run `N` tasks at once, which does not change any result")
	cmd.PreRunE = func(*cobra.Command, []string) error {
		if o.workers < 1 || o.workers > mostWorkers {
			return fmt.Errorf("--workers %d: give a number from 1 to %d", o.workers, mostWorkers)
		}
		return nil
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

func (o *options) addSet(cmd *cobra.Command) {
	cmd.Flags().StringArrayVar(&o.overrides, "set", nil, "override a `key=value` of the config, such as n=[250,500] or plot.log_x=true (repeatable)")
}

// needs returns an argument check that says what is missing.
func needs(what string, least, most int) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if len(args) < least || len(args) > most {
			return fmt.Errorf("%s needs %s, but got %d arguments; see %[1]s --help", cmd.CommandPath(), what, len(args))
		}
		return nil
	}
}

const anyNumber = 1 << 20

func completeFiles(extensions ...string) cobra.CompletionFunc {
	return cobra.FixedCompletions(extensions, cobra.ShellCompDirectiveFilterFileExt)
}

// load reads every config before any is used, and reports the mistakes of all.
func (o *options) load(cmd *cobra.Command, files []string) ([]*sweep.Config, error) {
	var configs []*sweep.Config
	var mistakes []error
	owners := map[string]string{}
	for _, path := range files {
		config, err := o.loader().Load(path)
		if err != nil {
			mistakes = append(mistakes, err)
			continue
		}
		// Some file systems ignore case.
		if other, taken := owners[strings.ToLower(config.Name)]; taken {
			mistakes = append(mistakes, fmt.Errorf("%s: its results would overwrite those of %s, which has the same name", path, other))
		}
		configs, owners[strings.ToLower(config.Name)] = append(configs, config), path
		for _, note := range config.Notes() {
			fmt.Fprintln(cmd.ErrOrStderr(), note)
		}
	}
	return configs, errors.Join(mistakes...)
}

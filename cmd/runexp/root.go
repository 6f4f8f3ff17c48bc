package main

import (
	"fmt"
	"math"
	"strings"

	"github.com/spf13/cobra"

	"example.com/acam/internal/progress"
)

func rootCommand(reporter *progress.Reporter) *cobra.Command {
	cobra.EnableCommandSorting = false
	root := &cobra.Command{
		Use:   "runexp",
		Short: "Simulate the expander Hopfield network of Chaudhuri and Fiete",
		Long: `Simulate the expander Hopfield network of Chaudhuri and Fiete (arXiv:1704.02019).

A config is a YAML file that names an experiment and the values of its parameters.
Each combination of values is a point, and is tried on several random networks. The
work on one network is a task.

Results go to DIR/results and figures to DIR/figures, where DIR is the current folder
unless you give --out. Finished tasks are kept in DIR/.cache, so any run can be
interrupted and resumed. Bad input exits with 2, and any other failure with 1.`,
		Example: `  runexp paper                      # every figure of the paper
  runexp init threshold > my.yaml   # start a config of your own
  runexp run my.yaml`,
		Version:       version(),
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	root.SetFlagErrorFunc(explainFlagError)
	root.AddCommand(
		runCommand(reporter),
		paperCommand(reporter),
		plotCommand(reporter),
		initCommand(),
		listCommand(),
		checkCommand(reporter),
		verifyCommand(reporter),
		exportCommand(reporter),
		submitCommand(reporter),
		schemaCommand(),
		versionCommand(),
	)
	return root
}

// explainFlagError points to the help. An unknown flag is often a key of the config, so it also
// says how to set one.
func explainFlagError(cmd *cobra.Command, err error) error {
	name, isUnknown := strings.CutPrefix(err.Error(), "unknown flag: --")
	if isUnknown && cmd.Flags().Lookup("set") != nil {
		err = fmt.Errorf("%w (a key of the config is given as --set %s=VALUE)", err, name)
	}
	return fmt.Errorf("%w; see %s --help", err, cmd.CommandPath())
}

// anyNumber is the most arguments of a command that has no limit.
const anyNumber = math.MaxInt

// Checks of the arguments that several commands share.
var (
	noArguments   = needsArguments("no arguments", 0, 0)
	oneConfigFile = needsArguments("one config file", 1, 1)
)

// needsArguments returns a check of the number of arguments, whose error says what is wanted.
func needsArguments(wanted string, least, most int) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if len(args) < least || len(args) > most {
			command := cmd.CommandPath()
			return fmt.Errorf("%s needs %s, but got %d arguments; see %s --help", command, wanted, len(args), command)
		}
		return nil
	}
}

// completeFiles lets the shell complete the names of files with some extensions.
func completeFiles(extensions ...string) cobra.CompletionFunc {
	return cobra.FixedCompletions(extensions, cobra.ShellCompDirectiveFilterFileExt)
}

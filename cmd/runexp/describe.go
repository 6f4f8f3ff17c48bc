package main

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"example.com/acam/experiments"
	"example.com/acam/internal/param"
	"example.com/acam/internal/pipeline"
	"example.com/acam/internal/sweep"
)

// The commands in this file describe what a config can say: init, list and schema.

func initCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "init EXPERIMENT",
		Short: "Print a commented starting config",
		Long: `Print a config that runs as it is, with every other parameter explained and commented out.
runexp list shows the experiments.`,
		Example:   "  runexp init recall > my.yaml",
		Args:      needsArguments("the name of one experiment, such as recall or threshold", 1, 1),
		ValidArgs: experiments.Names(),
		RunE: func(cmd *cobra.Command, args []string) error {
			kind, err := findExperiment(args[0])
			if err != nil {
				return err
			}
			sweep.WriteStarter(cmd.OutOrStdout(), kind)
			return nil
		},
	}
}

func listCommand() *cobra.Command {
	var markdown bool
	cmd := &cobra.Command{
		Use:       "list [EXPERIMENT]",
		Short:     "List the experiments, and their parameters with meaning and default",
		Example:   "  runexp list\n  runexp list recall",
		Args:      needsArguments("at most one experiment", 0, 1),
		ValidArgs: experiments.Names(),
		RunE: func(cmd *cobra.Command, args []string) error {
			if markdown {
				sweep.WriteReference(cmd.OutOrStdout())
				return nil
			}
			if len(args) == 0 {
				sweep.WriteOverview(cmd.OutOrStdout())
				return nil
			}
			kind, err := findExperiment(args[0])
			if err != nil {
				return err
			}
			sweep.WriteHelp(cmd.OutOrStdout(), kind)
			return nil
		},
	}
	cmd.Flags().BoolVar(&markdown, "markdown", false, "print the whole config reference as Markdown")
	return cmd
}

func schemaCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "schema",
		Short: "Print the JSON Schema of configs, for editors",
		Example: `  runexp schema > schema.json
  # then start a config with: # yaml-language-server: $schema=schema.json`,
		Args:              noArguments,
		ValidArgsFunction: cobra.NoFileCompletions,
		RunE: func(cmd *cobra.Command, _ []string) error {
			_, err := cmd.OutOrStdout().Write(sweep.Schema())
			return pipeline.Failed(err)
		},
	}
}

func findExperiment(name string) (*experiments.Kind, error) {
	name = strings.ToLower(name)
	if kind := experiments.Find(name); kind != nil {
		return kind, nil
	}
	known := experiments.Names()
	return nil, fmt.Errorf("there is no experiment %q%s\nThe experiments are %s",
		name, param.Suggest(name, known), strings.Join(known, ", "))
}

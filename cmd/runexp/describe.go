package main

import (
	"cmp"
	"fmt"
	"regexp"
	"runtime"
	"runtime/debug"
	"strings"

	"github.com/spf13/cobra"

	"example.com/acam"
	"example.com/acam/experiments"
	"example.com/acam/internal/param"
	"example.com/acam/internal/store"
	"example.com/acam/internal/sweep"
)

func findKind(name string) (*experiments.Kind, error) {
	name = strings.ToLower(name)
	if kind := experiments.Find(name); kind != nil {
		return kind, nil
	}
	return nil, fmt.Errorf("there is no experiment %q%s\nThe experiments are %s", name, param.Suggest(name, experiments.Names()), strings.Join(experiments.Names(), ", "))
}

func initCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "init EXPERIMENT",
		Short:   "Print a commented starting config",
		Long:    "Print a config that runs as it is, with every other parameter explained and commented out.\nrunexp list shows the experiments.",
		Example: "  runexp init recall > my.yaml",
		Args:    needs("the name of one experiment, such as recall or threshold", 1, 1), ValidArgs: experiments.Names(),
		RunE: func(cmd *cobra.Command, args []string) error {
			kind, err := findKind(args[0])
			if err == nil {
				sweep.WriteStarter(cmd.OutOrStdout(), kind)
			}
			return err
		},
	}
}

func listCommand() *cobra.Command {
	var markdown bool
	cmd := &cobra.Command{
		Use:     "list [EXPERIMENT]",
		Short:   "List the experiments, and their parameters with meaning and default",
		Example: "  runexp list\n  runexp list recall",
		Args:    needs("at most one experiment", 0, 1), ValidArgs: experiments.Names(),
		RunE: func(cmd *cobra.Command, args []string) error {
			if markdown {
				sweep.WriteReference(cmd.OutOrStdout())
				return nil
			}
			if len(args) == 0 {
				sweep.WriteOverview(cmd.OutOrStdout())
				return nil
			}
			kind, err := findKind(args[0])
			if err == nil {
				sweep.WriteHelp(cmd.OutOrStdout(), kind)
			}
			return err
		},
	}
	cmd.Flags().BoolVar(&markdown, "markdown", false, "print the whole config reference as Markdown")
	return cmd
}

func schemaCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "schema",
		Short:   "Print the JSON Schema of configs, for editors",
		Example: "  runexp schema > schema.json\n  # then start a config with: # yaml-language-server: $schema=schema.json",
		Args:    needs("no arguments", 0, 0), ValidArgsFunction: cobra.NoFileCompletions,
		RunE: func(cmd *cobra.Command, _ []string) error {
			_, err := cmd.OutOrStdout().Write(sweep.Schema())
			return failed(err)
		},
	}
}

// release is set by make dist.
var release string

func version() string {
	if info, ok := debug.ReadBuildInfo(); ok && release == "" {
		return info.Main.Version
	}
	return release
}

// commit returns the commit that the program was built from, as far as Go has recorded it.
func commit(info *debug.BuildInfo) string {
	revision, edited := "unknown", ""
	// A build from the module cache has it only at the end of a pseudo-version.
	if match := regexp.MustCompile(`\d{14}-([0-9a-f]{12})`).FindStringSubmatch(info.Main.Version); match != nil {
		revision = match[1]
	}
	for _, setting := range info.Settings {
		if setting.Key == "vcs.revision" {
			revision = setting.Value
		} else if setting.Key == "vcs.modified" && setting.Value == "true" {
			edited = " with uncommitted changes"
		}
	}
	return revision + edited
}

func versionCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "version",
		Short: "Print the version, the commit and the identity of the simulating code",
		Args:  needs("no arguments", 0, 0), ValidArgsFunction: cobra.NoFileCompletions,
		Run: func(cmd *cobra.Command, _ []string) {
			info, _ := debug.ReadBuildInfo()
			fmt.Fprintf(cmd.OutOrStdout(), "runexp %s\ncommit %s\nsimulation %s\nresult format %d\n%s %s/%s\n",
				version(), commit(cmp.Or(info, &debug.BuildInfo{})), acam.SimulationID(), store.Format, runtime.Version(), runtime.GOOS, runtime.GOARCH)
		},
	}
}

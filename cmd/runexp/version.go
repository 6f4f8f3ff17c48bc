package main

import (
	"fmt"
	"regexp"
	"runtime"
	"runtime/debug"

	"github.com/spf13/cobra"

	"example.com/acam"
	"example.com/acam/internal/store"
)

// release is set by make dist.
var release string

func versionCommand() *cobra.Command {
	return &cobra.Command{
		Use:               "version",
		Short:             "Print the version, the commit and a hash of the simulating code",
		Args:              noArguments,
		ValidArgsFunction: cobra.NoFileCompletions,
		Run: func(cmd *cobra.Command, _ []string) {
			out := cmd.OutOrStdout()
			fmt.Fprintln(out, "runexp", version())
			fmt.Fprintln(out, "commit", commit(buildInfo()))
			fmt.Fprintln(out, "simulation", acam.SimulationID())
			fmt.Fprintln(out, "result format", store.Format)
			fmt.Fprintf(out, "%s %s/%s\n", runtime.Version(), runtime.GOOS, runtime.GOARCH)
		},
	}
}

// buildInfo returns what Go has recorded of the build, which may be nothing.
func buildInfo() *debug.BuildInfo {
	if info, found := debug.ReadBuildInfo(); found {
		return info
	}
	return &debug.BuildInfo{}
}

func version() string {
	if release != "" {
		return release
	}
	return buildInfo().Main.Version
}

// pseudoVersion matches the time and the commit at the end of a module's version.
var pseudoVersion = regexp.MustCompile(`\d{14}-([0-9a-f]{12})`)

// commit returns the commit that the program was built from, as far as Go has recorded it.
func commit(info *debug.BuildInfo) string {
	revision := "unknown"
	// A build from the module cache has it only in its version.
	if match := pseudoVersion.FindStringSubmatch(info.Main.Version); match != nil {
		revision = match[1]
	}
	changes := ""
	for _, setting := range info.Settings {
		if setting.Key == "vcs.revision" {
			revision = setting.Value
		}
		if setting.Key == "vcs.modified" && setting.Value == "true" {
			changes = " with uncommitted changes"
		}
	}
	return revision + changes
}

package check

import (
	"os"
	"slices"
	"strings"

	"example.com/acam/internal/base/paths"
	"example.com/acam/internal/base/shell"
	"example.com/acam/internal/store"
	"example.com/acam/pkg/analysis"
)

// A remedy ends the message of a problem. Its command stands on a line of its own, ready to be
// pasted into a shell in the current folder.

// remedyByRunning says how to compute and draw a result again.
func (c *Checker) remedyByRunning(config FoundConfig) string {
	const introduction = "to bring it up to date:\n  "
	hasOverrides := len(config.Origin.Overrides) > 0
	switch {
	case config.isPapers && !hasOverrides:
		return introduction + c.command("paper", config.Name)
	case config.Origin.ConfigFile != "":
		return introduction + c.runCommand(config.Origin)
	case hasOverrides:
		return "it has no config file to run with this --set"
	default:
		return "restore its config and run that again, or delete " + c.remains(config.Name)
	}
}

// remedyForPlotBlock says how to draw a result with a plot block that its manifest does not hold.
func (c *Checker) remedyForPlotBlock(config FoundConfig) string {
	// runexp plot simulates nothing, but it takes no --set and would spoil the layout of an assembled figure.
	_, isFigure := analysis.FindFigure(config.Name)
	if config.Origin.ConfigFile == "" || len(config.Origin.Overrides) > 0 || isFigure || !isYAML(config.Path) {
		return c.remedyByRunning(config)
	}
	return c.remedyByPlotting(config.Origin.ConfigFile)
}

// remedyByPlotting says how to draw a config, a result or an assembled figure again.
func (c *Checker) remedyByPlotting(source string) string {
	return "to redraw it:\n  " + c.command("plot", source)
}

// remedyForWebPage says how to write the web page again, which happens whenever an assembled figure is drawn.
func (c *Checker) remedyForWebPage() string {
	for _, figure := range analysis.Figures() {
		if c.Folder.Drawn(figure.Name) && analysis.Drawable(c.Folder, figure) && !c.Folder.Has(figure.Name) {
			return c.remedyByPlotting(figure.Name)
		}
	}
	isDrawable := func(figure analysis.Figure) bool { return analysis.Drawable(c.Folder, figure) }
	if slices.ContainsFunc(analysis.Figures(), isDrawable) {
		return "to redraw it:\n  " + shell.QuoteAll(append([]string{"runexp", "plot"}, outFlag(string(c.Folder))...))
	}
	return "delete it, since the folder has the results of no figure"
}

// runCommand returns the command that repeats a run. If an override names a file by its path from
// another folder, the command goes there first.
func (c *Checker) runCommand(origin store.Origin) string {
	var flags []string
	for _, override := range origin.Overrides {
		flags = append(flags, "--set", override)
	}
	_, err := os.Stat(origin.WorkingFolder)
	if err != nil || paths.SameFile(origin.WorkingFolder, ".") {
		return c.command("run", origin.ConfigFile, flags...)
	}
	flags = append(flags, outFlag(absolute(string(c.Folder)))...)
	run := commandLine("run", absolute(origin.ConfigFile), flags)
	return "(cd " + shell.Quote(absolute(origin.WorkingFolder)) + " && " + run + ")"
}

// absolute returns a path that is valid from any folder, if there is one.
func absolute(path string) string {
	result, err := paths.Abs(path)
	if err != nil {
		return path
	}
	return result
}

// command returns a command of runexp that works on the checked folder.
func (c *Checker) command(verb, argument string, flags ...string) string {
	return commandLine(verb, argument, slices.Concat(flags, outFlag(string(c.Folder))))
}

func commandLine(verb, argument string, flags []string) string {
	if strings.HasPrefix(argument, "-") { // it would be taken for a flag
		return shell.QuoteAll(slices.Concat([]string{"runexp", verb}, flags, []string{"--", argument}))
	}
	return shell.QuoteAll(slices.Concat([]string{"runexp", verb, argument}, flags))
}

// outFlag returns the words that choose an output folder. The current folder needs none.
func outFlag(folder string) []string {
	if paths.Join(folder) == "." {
		return nil
	}
	return []string{"--out", folder}
}

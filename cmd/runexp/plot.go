package main

import (
	"cmp"
	"errors"

	"github.com/spf13/cobra"

	"example.com/acam/internal/pipeline"
	"example.com/acam/internal/progress"
)

type plotFlags struct {
	sharedFlags
	name, overlay string
	partial       bool
}

func plotCommand(reporter *progress.Reporter) *cobra.Command {
	var f plotFlags
	cmd := &cobra.Command{
		Use:   "plot [CONFIG | CSV | NAME]...",
		Short: "Redraw figures from stored results, without simulating",
		Long: `Redraw figures from stored results. Give a config, to use its plot block; a CSV from
anywhere, even one saved by a spreadsheet; or the name of a result or a figure in DIR.
Without arguments, everything in DIR is redrawn.

Each key of a config's plot block is also a flag. A plot chosen with flags is saved
beside the result's own figure: as NAME-view, then NAME-view-2 and so on, or as --name.

A CSV that was edited, or comes from another folder, never replaces the figure of a
stored result. If its name is taken, it is saved as NAME-edited or NAME-other.

With --partial, it draws what the cache holds of an unfinished or sharded run, as
NAME-partial.`,
		Example: `  runexp plot
  runexp plot my.yaml --y recall_time --log-y --width-mm 85
  runexp plot results/fig3b.csv --kind heatmap --x corruption --y n
  runexp plot a.csv b.csv --overlay both --labels before,after
  runexp plot my.yaml --partial`,
		ValidArgsFunction: completeFiles("yaml", "yml", "csv"),
		RunE:              f.withPipeline(reporter, f.plot),
	}
	f.addOut(cmd)
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.StringVar(&f.name, "name", "", "Save the plot under this `name`.")
	flags.StringVar(&f.overlay, "overlay", "", "Draw all the results in one plot of this `name`.")
	cmd.MarkFlagsMutuallyExclusive("name", "overlay")
	flags.BoolVar(&f.partial, "partial", false, "Draw the finished tasks of a config whose run has not ended.")
	flags.StringArrayVar(&f.overrides, "set", nil, "With --partial, a `key=value` that the run was given (repeatable).")
	cmd.MarkFlagsMutuallyExclusive("partial", "overlay")
	addPlotFlags(flags)
	return cmd
}

func (f *plotFlags) plot(cmd *cobra.Command, work *pipeline.Pipeline, sources []string) error {
	request := pipeline.PlotRequest{
		Sources:   sources,
		Overrides: plotOverrides(cmd.Flags()),
		Name:      cmp.Or(f.name, f.overlay),
		Overlay:   f.overlay != "",
	}
	if f.partial {
		return work.PlotPartial(cmd.Context(), request, f.overrides)
	}
	if len(f.overrides) > 0 {
		return errors.New("--set goes with --partial; a stored result has its settings, and each plot key has a flag")
	}
	return work.Plot(request)
}

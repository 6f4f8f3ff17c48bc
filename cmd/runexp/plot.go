package main

import (
	"cmp"

	"github.com/spf13/cobra"

	"example.com/acam/internal/pipeline"
	"example.com/acam/internal/progress"
)

type plotFlags struct {
	sharedFlags
	name, overlay string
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
beside the result's own figure: as NAME-view, then NAME-view-2 and so on, or as --name.`,
		Example: `  runexp plot
  runexp plot my.yaml --y recall_time --log-y --width-mm 85
  runexp plot results/fig3b.csv --kind heatmap --x corruption --y n
  runexp plot a.csv b.csv --overlay both --labels before,after`,
		ValidArgsFunction: completeFiles("yaml", "yml", "csv"),
		RunE:              f.withPipeline(reporter, f.plot),
	}
	f.addOut(cmd)
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.StringVar(&f.name, "name", "", "Save the plot under this `name`.")
	flags.StringVar(&f.overlay, "overlay", "", "Draw all the results in one plot of this `name`.")
	cmd.MarkFlagsMutuallyExclusive("name", "overlay")
	addPlotFlags(flags)
	return cmd
}

func (f *plotFlags) plot(cmd *cobra.Command, work *pipeline.Pipeline, sources []string) error {
	return work.Plot(pipeline.PlotRequest{
		Sources:   sources,
		Overrides: plotOverrides(cmd.Flags()),
		Name:      cmp.Or(f.name, f.overlay),
		Overlay:   f.overlay != "",
	})
}

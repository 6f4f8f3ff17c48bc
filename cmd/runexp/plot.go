package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"example.com/acam/internal/paths"
	"example.com/acam/internal/stats"
	"example.com/acam/internal/store"
	"example.com/acam/pkg/analysis"
)

func plotCommand() *cobra.Command {
	var o options
	var flags store.Plot
	cmd := &cobra.Command{
		Use:   "plot [CONFIG | CSV | NAME]...",
		Short: "Redraw figures from stored results, without simulating",
		Long: `Redraw figures from stored results. Give a config, to use its plot block; a CSV from
anywhere, even one saved by a spreadsheet; or the name of a result or a figure in DIR.
Without arguments, everything in DIR is redrawn.

A plot chosen with flags is saved as NAME-view, beside the result's own figure.`,
		Example:           "  runexp plot\n  runexp plot my.yaml --y recall_time --log-y\n  runexp plot results/fig3b.csv --x n --series corruption",
		ValidArgsFunction: completeFiles("yaml", "yml", "csv"),
		RunE: func(cmd *cobra.Command, args []string) error {
			if len(args) == 0 {
				return redrawAll(cmd, &o, flags)
			}
			for _, arg := range args {
				if err := plotOne(cmd, &o, arg, flags); err != nil {
					return err
				}
			}
			return nil
		},
	}
	o.addOut(cmd)
	cmd.Flags().StringVar(&flags.X, "x", "", "the `parameter` along the horizontal axis")
	cmd.Flags().StringVar(&flags.Y, "y", "", "the `measure` along the vertical axis (see runexp list)")
	cmd.Flags().StringVar(&flags.Series, "series", "", "the `parameter` with a curve for each value")
	cmd.Flags().StringVar(&flags.Panels, "panels", "", "the `parameter` with a panel for each value")
	cmd.Flags().StringVar(&flags.Title, "title", "", "the `text` above the plot")
	cmd.Flags().BoolVar(&flags.LogX, "log-x", false, "use a logarithmic horizontal axis")
	cmd.Flags().BoolVar(&flags.LogY, "log-y", false, "use a logarithmic vertical axis")
	return cmd
}

func redrawAll(cmd *cobra.Command, o *options, flags store.Plot) error {
	folder := o.folder()
	if flags != (store.Plot{}) {
		return errors.New("the plot flags need a config, CSV or name to apply to")
	}
	if len(folder.Results()) == 0 {
		return fmt.Errorf("%s has no results to plot; runexp paper or runexp run makes some", paths.Dir(folder.CSV("")))
	}
	for _, name := range folder.Results() {
		// The paper's results appear in assembled figures, and get no plot of their own
		// unless one was asked for before.
		if folder.HasFigure(name, "svg") || !slices.Contains(paperNames(), name) {
			if err := plotCSV(cmd, folder, folder.CSV(name), nil, flags); err != nil {
				return err
			}
		}
	}
	drawable := slices.DeleteFunc(analysis.Figures(), func(figure analysis.Figure) bool { return !analysis.Drawable(folder, figure) })
	if len(drawable) == 0 {
		return nil
	}
	return drawFigures(cmd, folder, drawable)
}

func plotOne(cmd *cobra.Command, o *options, arg string, flags store.Plot) error {
	folder := o.folder()
	if isConfig(arg) {
		configs, err := o.load(cmd, []string{arg})
		if err != nil {
			return err
		}
		if path := folder.CSV(configs[0].Name); !folder.Has(configs[0].Name) {
			return fmt.Errorf("%s: there is no %s yet; runexp run makes it", arg, path)
		}
		if stored, err := store.ReadManifest(folder.Manifest(configs[0].Name)); err == nil {
			for _, difference := range configs[0].Differences(stored) {
				fmt.Fprintf(cmd.ErrOrStderr(), "%s: warning: the stored result is from another config: %.200s\n", arg, difference)
			}
		}
		return plotCSV(cmd, folder, folder.CSV(configs[0].Name), &configs[0].Plot, flags)
	}
	if stem, summary := strings.CutSuffix(arg, store.SummarySuffix+".csv"); summary {
		return fmt.Errorf("%s: plots are drawn from the raw rows; give %s.csv", arg, stem)
	}
	if folder.Has(arg) {
		return plotCSV(cmd, folder, folder.CSV(arg), nil, flags)
	}
	if figure, ok := analysis.FindFigure(arg); ok {
		if flags != (store.Plot{}) {
			return fmt.Errorf("%s has a fixed layout; the plot flags apply to its results, %s", arg, strings.Join(figure.Drawn, ", "))
		}
		return drawFigures(cmd, folder, []analysis.Figure{figure})
	}
	return plotCSV(cmd, folder, arg, nil, flags)
}

// plotCSV takes its choices from the flags, and then from the config or, if that is nil,
// from a manifest beside the file.
func plotCSV(cmd *cobra.Command, folder store.Folder, path string, choices *store.Plot, flags store.Plot) error {
	table, err := readEdited(cmd.ErrOrStderr(), path)
	if err != nil {
		return err
	}
	if choices == nil {
		manifest, err := store.ReadManifest(store.ManifestBeside(path))
		if err != nil && !errors.Is(err, os.ErrNotExist) {
			return err
		}
		choices = &manifest.Config.Plot
	}
	chosenByFlags := flags != store.Plot{} || cmd.Flags().Changed("log-x") || cmd.Flags().Changed("log-y")
	if flags.X+flags.Series+flags.Panels == "" {
		flags.X, flags.Series, flags.Panels = choices.X, choices.Series, choices.Panels
	}
	flags.Y, flags.Title = cmp.Or(flags.Y, choices.Y), cmp.Or(flags.Title, choices.Title)
	if !cmd.Flags().Changed("log-x") {
		flags.LogX = choices.LogX
	}
	if !cmd.Flags().Changed("log-y") {
		flags.LogY = choices.LogY
	}
	name := strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))
	if chosenByFlags {
		name += "-view"
	}
	files, err := analysis.Plot(folder, name, table.Table, flags)
	if err != nil {
		return err
	}
	if err := analysis.Save(files); err != nil {
		return failed(err)
	}
	fmt.Fprintln(cmd.ErrOrStderr(), "wrote", folder.Figure(name, "{png,svg,pdf}"))
	if len(cmd.Flags().Args()) == 0 {
		return nil
	}
	return failed(table.WriteOverview(cmd.OutOrStdout(), flags.Y))
}

// readEdited reads a CSV that may have been changed by hand. Rows may have been removed on
// purpose, so gaps are only a warning.
func readEdited(warnings io.Writer, path string) (stats.Result, error) {
	table, err := analysis.Read(path)
	if err != nil {
		return table, err
	}
	if table.Warning != "" {
		fmt.Fprintf(warnings, "%s: warning: %s\n", path, table.Warning)
	}
	for _, point := range table.Rows().GroupBy(table.Swept()...) {
		if instances := point.Along(store.InstanceColumn); instances[len(instances)-1][0].Int(store.InstanceColumn) >= len(instances) {
			fmt.Fprintf(warnings, "%s:%d: warning: the point %s lacks some of its instances; if you did not remove rows, a parameter cell has been changed\n",
				path, point[0].Line(), point[0].Describe(table.Swept()))
			break
		}
	}
	return table, nil
}

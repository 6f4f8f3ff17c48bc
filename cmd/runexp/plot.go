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

	"example.com/acam/internal/base/paths"
	"example.com/acam/internal/plotblock"
	"example.com/acam/internal/stats"
	"example.com/acam/internal/store"
	"example.com/acam/internal/sweep"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis"
)

// plotter is one run of runexp plot.
type plotter struct {
	options
	cmd           *cobra.Command
	name, overlay string
	overrides     []string
}

func plotCommand() *cobra.Command {
	var p plotter
	p.cmd = &cobra.Command{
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
		RunE:              func(_ *cobra.Command, args []string) error { return p.run(args) },
	}
	p.addOut(p.cmd)
	flags := p.cmd.Flags()
	flags.SortFlags = false
	flags.StringVar(&p.name, "name", "", "Save the plot under this `name`.")
	flags.StringVar(&p.overlay, "overlay", "", "Draw all the results in one plot of this `name`.")
	p.cmd.MarkFlagsMutuallyExclusive("name", "overlay")
	addPlotFlags(flags)
	return p.cmd
}

func (p *plotter) run(args []string) error {
	p.overrides = plotOverrides(p.cmd.Flags())
	name := p.name + p.overlay
	_, isFigure := analysis.FindFigure(name)
	switch {
	case len(args) == 0 && (p.overrides != nil || name != ""):
		return errors.New("the plot flags need a config, CSV or name to apply to")
	case len(args) == 0:
		return p.redrawAll()
	case name != "" && (strings.ContainsAny(name, `/\`) || name[0] == '.' || isFigure || p.folder().Has(name)):
		return fmt.Errorf("%q cannot name the plot: it must not be a path, or the name of a result or of one of the paper's figures", name)
	case p.name != "" && len(args) > 1:
		return errors.New("--name is for one plot; --overlay draws several results in one")
	case p.overlay != "":
		return p.drawOverlay(args)
	}
	for _, arg := range args {
		if err := p.drawOne(arg); err != nil {
			return err
		}
	}
	return nil
}

func (p *plotter) redrawAll() error {
	folder := p.folder()
	if len(folder.Results()) == 0 {
		return fmt.Errorf("%s has no results to plot; runexp paper or runexp run makes some", paths.Dir(folder.CSV("")))
	}
	for _, name := range folder.Results() {
		// The paper's results appear in assembled figures, and get no plot of their own
		// unless one was asked for before.
		if folder.Has(name) && (folder.Drawn(name) || !slices.Contains(paperNames(), name)) {
			if err := p.drawOne(name); err != nil {
				return err
			}
		}
	}
	drawable := slices.DeleteFunc(analysis.Figures(), func(figure analysis.Figure) bool { return !analysis.Drawable(folder, figure) })
	if len(drawable) == 0 {
		return nil
	}
	return drawFigures(p.cmd, folder, drawable)
}

func (p *plotter) drawOne(arg string) error {
	if figure, ok := analysis.FindFigure(arg); ok && !p.folder().Has(arg) {
		if p.overrides != nil || p.name != "" {
			return fmt.Errorf("%s has a fixed layout; the plot flags apply to its results, %s", arg, strings.Join(figure.Drawn, ", "))
		}
		return drawFigures(p.cmd, p.folder(), []analysis.Figure{figure})
	}
	result, choices, err := p.open(arg)
	if err != nil {
		return err
	}
	name := stem(result.Path)
	if p.overrides != nil {
		name = analysis.ViewName(p.folder(), name, choices)
	}
	name = cmp.Or(p.name, name)
	files, err := analysis.Plot(p.folder(), name, result.Table, choices)
	if err != nil {
		return err
	}
	return p.save(name, files, result, choices)
}

// drawOverlay starts from the plot block of the first result.
func (p *plotter) drawOverlay(args []string) (err error) {
	names, results, choices := make([]string, len(args)), make([]stats.Result, len(args)), plotblock.Plot{}
	for i, arg := range slices.Backward(args) {
		if results[i], choices, err = p.open(arg); err != nil {
			return err
		}
		names[i] = stem(results[i].Path)
	}
	if len(slices.Compact(slices.Sorted(slices.Values(names)))) < len(names) { // runs in different folders
		names = args
	}
	if !p.cmd.Flags().Changed("labels") {
		choices.Labels = nil
	}
	joined, err := analysis.Overlay(names, results)
	if err != nil {
		return err
	}
	files, err := analysis.PlotResult(p.folder(), p.overlay, joined, choices)
	if err != nil {
		return err
	}
	return p.save(p.overlay, files, joined, choices)
}

func stem(path string) string { return strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)) }

func (p *plotter) save(name string, files []analysis.File, result stats.Result, choices plotblock.Plot) error {
	if err := analysis.Save(files); err != nil {
		return failed(err)
	}
	fmt.Fprintln(p.watch, "wrote", p.folder().Figure(name, "{png,svg,pdf}"))
	if len(p.cmd.Flags().Args()) == 0 {
		return nil
	}
	return failed(result.WriteOverview(p.cmd.OutOrStdout(), choices.X, choices.Y, choices.Z))
}

// open reads the result that an argument stands for. Its choices come from the flags, and then
// from the config or from a manifest beside the file.
func (p *plotter) open(arg string) (result stats.Result, choices plotblock.Plot, err error) {
	path, folder := arg, p.folder()
	var config *sweep.Config
	if raw, summary := strings.CutSuffix(arg, store.SummarySuffix+".csv"); summary {
		return result, choices, fmt.Errorf("%s: plots are drawn from the raw rows; give %s.csv", arg, raw)
	} else if folder.Has(arg) {
		path = folder.CSV(arg)
	} else if isConfig(arg) {
		configs, err := p.load(p.cmd, []string{arg})
		if err != nil {
			return result, choices, err
		}
		if config, path = configs[0], folder.CSV(configs[0].Name); !folder.Has(config.Name) {
			return result, choices, fmt.Errorf("%s: there is no %s yet; runexp run makes it", arg, path)
		}
	}
	if result, err = readEdited(p.watch, path); err != nil {
		return result, choices, err
	}
	manifest, err := store.ReadManifest(store.ManifestBeside(path))
	switch choices = manifest.Config.Plot; {
	case config != nil && err == nil:
		for _, difference := range config.Differences(manifest) {
			fmt.Fprintf(p.watch, "%s: warning: the stored result is from another config: %.200s\n", arg, difference)
		}
		fallthrough
	case config != nil:
		choices = config.Plot
	case err != nil && !errors.Is(err, os.ErrNotExist):
		return result, choices, err
	}
	choices, err = sweep.Replot(arg, analysis.KindOf(result), makeWay(choices, p.cmd.Flags()), p.overrides)
	return result, choices, err
}

// readEdited reads a CSV that may have been changed by hand. Rows may have been removed on
// purpose, so gaps are only a warning.
func readEdited(warnings io.Writer, path string) (stats.Result, error) {
	data, err := analysis.Read(path)
	if err != nil {
		return data, err
	}
	if data.Warning != "" {
		fmt.Fprintf(warnings, "%s: warning: %s\n", path, data.Warning)
	}
	for _, point := range data.Rows().GroupBy(data.Swept()...) {
		if instances := point.Along(table.InstanceColumn); instances[len(instances)-1][0].Int(table.InstanceColumn) >= len(instances) {
			fmt.Fprintf(warnings, "%s:%d: warning: the point %s lacks some of its instances; if you did not remove rows, a parameter cell has been changed\n",
				path, point[0].Line(), point[0].Describe(data.Swept()))
			break
		}
	}
	return data, nil
}

package main

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"example.com/acam/internal/base/paths"
	"example.com/acam/internal/check"
	"example.com/acam/internal/param"
	"example.com/acam/internal/progress"
	"example.com/acam/internal/store"
	"example.com/acam/internal/sweep"
	"example.com/acam/pkg/analysis"
)

const extrasGroup = "extras"

func paperCommand() *cobra.Command {
	var o options
	var replace bool
	cmd := &cobra.Command{
		Use:   "paper [NAME...]",
		Short: "Reproduce the paper's figures",
		Long: `Reproduce figures from the built-in configs, and write DIR/figures/index.html.

A NAME is a figure (fig1 to fig6, figS1, figS2, figE1, figE2, ...), one of its configs
(such as fig3b), or "extras" for every figE. Without one, the paper's eight
figures are made, in 4 to 5 minutes on 2 cores.

If DIR or the current folder has configs/NAME.yaml (configs/extras/NAME.yaml for an
extra), that file is used in place of the built-in config.

If the code now gives a different sample than a stored result, that is replaced only
if the two agree statistically.`,
		Example:   "  runexp paper\n  runexp paper figS1 fig3b --out /tmp/paper",
		ValidArgs: paperNames(),
		RunE: func(cmd *cobra.Command, names []string) error {
			work, err := planPaper(names)
			if err == nil {
				err = work.load(o.watch, o.folder())
			}
			if err == nil {
				err = o.fit(work.configs)
			}
			if err != nil {
				return err
			}
			p := &pipeline{folder: o.folder(), pool: o.pool()}
			if !replace {
				p.guard = check.FalseAlarm / float64(len(work.results))
			}
			return update(cmd, p.folder, work.results, true, func() error { return work.do(cmd, p) })
		},
	}
	o.addOut(cmd)
	o.addWorkers(cmd)
	cmd.Flags().BoolVar(&replace, "replace", false, "replace stored results even if the new ones contradict them")
	return cmd
}

func paperNames() []string {
	names := []string{extrasGroup}
	for _, figure := range analysis.Figures() {
		names = slices.Concat(names, []string{figure.Name}, figure.Results())
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// paperWork is what some names ask for.
type paperWork struct {
	results []string
	panels  []string // results that get a plot of their own
	configs []*sweep.Config
}

func planPaper(names []string) (paperWork, error) {
	var w paperWork
	names = slices.Clone(names)
	for i, name := range names {
		known := slices.IndexFunc(paperNames(), func(known string) bool { return strings.EqualFold(known, name) })
		if known < 0 {
			return w, fmt.Errorf("there is no built-in figure or config %q%s\nThe names are %s", name, param.Suggest(name, paperNames()), strings.Join(paperNames(), ", "))
		}
		names[i] = paperNames()[known]
	}
	for _, figure := range analysis.Figures() {
		whole := slices.Contains(names, figure.Name) || figure.Extra && slices.Contains(names, extrasGroup) || !figure.Extra && len(names) == 0
		for _, result := range figure.Results() {
			named := slices.Contains(names, result)
			if (whole || named) && !slices.Contains(w.results, result) {
				w.results = append(w.results, result)
			}
			if named {
				w.panels = append(w.panels, result)
			}
		}
	}
	return w, nil
}

// load reads the configs: the files in the output folder or the current one, if they are
// there, and otherwise the built-in ones.
func (w *paperWork) load(log *progress.Reporter, folder store.Folder) error {
	var mistakes []error
	for _, name := range w.results {
		config, err := sweep.Loader{}.BuiltIn(name)
		if err != nil {
			return err
		}
		builtIn := config
		for _, path := range []string{paths.Join(string(folder), builtIn.Path), builtIn.Path} {
			if _, absent := os.Stat(path); absent == nil {
				config, err = sweep.Loader{Progress: log}.Load(path)
				break
			}
		}
		if mistakes = append(mistakes, err); err != nil {
			continue
		}
		if differences := config.Differences(builtIn.Manifest("")); differences != nil {
			fmt.Fprintf(log, "%s: using this edited config in place of the built-in one: %.300s\n", config.Path, strings.Join(differences, "; "))
		}
		for _, note := range config.Notes() {
			fmt.Fprintln(log, note)
		}
		_, isFigure := analysis.FindFigure(name)
		switch {
		case bytes.Equal(config.Plot.JSON(), builtIn.Plot.JSON()):
		case isFigure:
			fmt.Fprintf(log, "%s: the plot block is ignored, because %s has a fixed layout; a copy of the config under another name would use it\n", config.Path, name)
		default:
			fmt.Fprintf(log, "%s: the plot block shapes %s; the assembled figure has a fixed layout\n", config.Path, folder.Figure(name, "png"))
			w.panels = append(w.panels, name)
		}
		w.configs = append(w.configs, config)
	}
	return errors.Join(mistakes...)
}

func (w *paperWork) do(cmd *cobra.Command, p *pipeline) (err error) {
	err = p.folder.CheckWritable()
	for i := 0; i < len(w.configs) && err == nil; i++ {
		config := w.configs[i]
		if _, isFigure := analysis.FindFigure(config.Name); slices.Contains(w.panels, config.Name) || !isFigure && p.folder.Drawn(config.Name) {
			err = runOne(cmd, p, config)
		} else {
			_, err = p.produce(cmd.Context(), config)
		}
	}
	return failed(err)
}

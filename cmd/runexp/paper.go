package main

import (
	"github.com/spf13/cobra"

	"example.com/acam/internal/pipeline"
	"example.com/acam/internal/progress"
)

type paperFlags struct {
	sharedFlags
	replace bool
}

func paperCommand(reporter *progress.Reporter) *cobra.Command {
	var f paperFlags
	cmd := &cobra.Command{
		Use:   "paper [NAME...]",
		Short: "Reproduce the paper's figures",
		Long: `Reproduce figures from the built-in configs, and write DIR/figures/index.html.

A NAME is a figure (fig1 to fig6, figS1, figS2, figE1, figE2, ..., fig_overview), one of its
configs (such as fig3b), or "extras" for every figE. Without one, the paper's eight
figures are made, in about 3 minutes on 2 cores.

If DIR or the current folder has configs/NAME.yaml (configs/extras/NAME.yaml for an
extra), that file is used in place of the built-in config.

If the new rows differ from a stored result, they replace it only if the two agree
statistically, or if you give --replace.`,
		Example:   "  runexp paper\n  runexp paper figS1 fig3b --out /tmp/paper",
		ValidArgs: pipeline.PaperNames(),
		RunE:      f.withPipeline(reporter, f.paper),
	}
	f.addOut(cmd)
	f.addWorkers(cmd)
	cmd.Flags().BoolVar(&f.replace, "replace", false, "replace stored results even if the new ones contradict them")
	return cmd
}

func (f *paperFlags) paper(cmd *cobra.Command, work *pipeline.Pipeline, names []string) error {
	return work.Paper(cmd.Context(), pipeline.PaperRequest{Names: names, Replace: f.replace})
}

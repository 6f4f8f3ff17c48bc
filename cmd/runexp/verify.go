package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"example.com/acam/internal/pipeline"
	"example.com/acam/internal/progress"
	"example.com/acam/pkg/analysis"
)

type verifyFlags struct {
	sharedFlags
	markdown bool
}

func verifyCommand(reporter *progress.Reporter) *cobra.Command {
	var f verifyFlags
	cmd := &cobra.Command{
		Use:   "verify",
		Short: "Judge the paper's claims by the stored results",
		Long: `Judge the paper's claims by the results in DIR, and also the checks of our code
and our own findings. Run runexp paper first, unless DIR has the results.

Each claim is printed as a question, with its answer, the evidence and the exact
criterion. The output starts by explaining how to read it, and ends with a count
of the answers.

The command exits with 0 whatever the answers. It refuses edited results.`,
		Args:              noArguments,
		ValidArgsFunction: cobra.NoFileCompletions,
		RunE:              f.withPipeline(reporter, f.verify),
	}
	f.addOut(cmd)
	cmd.Flags().BoolVar(&f.markdown, "markdown", false, "print a Markdown page")
	return cmd
}

func (f *verifyFlags) verify(cmd *cobra.Command, work *pipeline.Pipeline, _ []string) error {
	findings, untested, err := analysis.Verify(work.Folder)
	if err != nil {
		return err
	}
	if len(findings) == 0 {
		return fmt.Errorf("%s has none of the paper's results; runexp paper makes them", f.out)
	}
	if f.markdown {
		printMarkdown(cmd.OutOrStdout(), analysis.Lists(findings))
	} else {
		printFindings(cmd.OutOrStdout(), analysis.Lists(findings))
	}
	if untested > 0 {
		fmt.Fprintf(cmd.ErrOrStderr(), "%d more claims need results from runexp paper or runexp paper extras\n", untested)
	}
	return nil
}

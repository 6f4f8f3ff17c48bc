package main

import (
	"fmt"
	"runtime"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/sync/errgroup"

	"example.com/acam/internal/store"
	"example.com/acam/pkg/analysis"
)

// update runs work that saves some results. It then redraws the assembled figures that
// show them and the web page, and says which verdicts have changed. Figures that the folder
// does not have yet are drawn only if create is set.
func update(cmd *cobra.Command, folder store.Folder, results []string, create bool, work func() error) error {
	figures := slices.DeleteFunc(analysis.Figures(), func(figure analysis.Figure) bool {
		return !slices.ContainsFunc(figure.Results(), func(name string) bool { return slices.Contains(results, name) })
	})
	if len(figures) == 0 {
		return work()
	}
	before, _, _ := analysis.Verify(folder) // results that cannot be read have no verdicts
	err := work()
	after, _, _ := analysis.Verify(folder)
	for _, old := range before {
		now := "untested"
		if i := slices.IndexFunc(after, func(f analysis.Finding) bool { return f.Claim == old.Claim }); i >= 0 {
			now = after[i].Verdict
		}
		if now != old.Verdict {
			fmt.Fprintf(cmd.ErrOrStderr(), "a verdict has changed from %q to %q: %s\n", old.Verdict, now, old.Claim)
		}
	}
	if err != nil || !create && !folder.HasFigure("index", "html") {
		return err
	}
	return drawFigures(cmd, folder, slices.DeleteFunc(figures, func(figure analysis.Figure) bool {
		// A result that has a figure's name has had its own plot drawn under it.
		return !analysis.Drawable(folder, figure) || !create && (!folder.Drawn(figure.Name) || slices.Contains(results, figure.Name))
	}))
}

// drawFigures draws assembled figures, and then the page that shows them.
func drawFigures(cmd *cobra.Command, folder store.Folder, figures []analysis.Figure) error {
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	var names []string
	for _, figure := range figures {
		names = append(names, figure.Name)
		group.Go(func() error {
			files, err := analysis.Assemble(folder, figure)
			if err != nil {
				return err
			}
			return failed(analysis.Save(files))
		})
	}
	if err := group.Wait(); err != nil {
		return err
	}
	index, err := analysis.Index(folder)
	if err != nil {
		return err
	}
	if err := analysis.Save([]analysis.File{index}); err != nil {
		return failed(err)
	}
	fmt.Fprintln(cmd.ErrOrStderr(), "wrote", strings.Join(append(names, index.Path), ", "))
	return nil
}

package pipeline

import (
	"runtime"
	"slices"
	"strings"

	"golang.org/x/sync/errgroup"

	"example.com/acam/internal/sweep"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis"
)

// There are two kinds of drawing. A plot shows one result, as its plot block asks. An assembled
// figure is one of the paper's or of the extras, and shows several results in a fixed layout.

// allFormats stands in messages for the extensions of a drawing's files.
const allFormats = "{png,svg,pdf}"

// drawOwnPlot draws the plot that has a result's name.
func (p *Pipeline) drawOwnPlot(config *sweep.Config, rows *table.Table) error {
	stage := p.Pool.Progress.Begin(config.Name + ": drawing")
	defer stage.End()
	files, err := analysis.Plot(p.Folder, config.Name, rows, config.Plot)
	if err != nil {
		return err
	}
	return analysis.Save(files)
}

// drawFigures draws assembled figures, and then the web page that shows them.
func (p *Pipeline) drawFigures(figures []analysis.Figure) error {
	stage := p.Pool.Progress.Begin("drawing the figures")
	defer stage.End()

	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	var names []string
	for _, figure := range figures {
		names = append(names, figure.Name)
		group.Go(func() error { return p.drawFigure(figure) })
	}
	if err := group.Wait(); err != nil {
		return err
	}

	index, err := analysis.Index(p.Folder)
	if err != nil {
		return err
	}
	if err := analysis.Save([]analysis.File{index}); err != nil {
		return Failed(err)
	}
	p.say("wrote %s", strings.Join(append(names, index.Path), ", "))
	return nil
}

func (p *Pipeline) drawFigure(figure analysis.Figure) error {
	files, err := analysis.Assemble(p.Folder, figure)
	if err != nil {
		return err
	}
	return Failed(analysis.Save(files))
}

// drawable returns those of the figures for which the folder has the results.
func (p *Pipeline) drawable(figures []analysis.Figure) []analysis.Figure {
	var kept []analysis.Figure
	for _, figure := range figures {
		if analysis.Drawable(p.Folder, figure) {
			kept = append(kept, figure)
		}
	}
	return kept
}

// figuresThatUse returns the assembled figures that any of some results are computed for.
func figuresThatUse(results ...string) []analysis.Figure {
	isWanted := func(result string) bool { return slices.Contains(results, result) }
	var figures []analysis.Figure
	for _, figure := range analysis.Figures() {
		if slices.ContainsFunc(figure.Results(), isWanted) {
			figures = append(figures, figure)
		}
	}
	return figures
}

// isFigure reports whether a name is that of an assembled figure.
func isFigure(name string) bool {
	_, found := analysis.FindFigure(name)
	return found
}

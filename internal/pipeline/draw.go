package pipeline

import (
	"cmp"
	"fmt"
	"runtime"
	"slices"
	"strings"

	"golang.org/x/sync/errgroup"

	"example.com/acam/internal/store"
	"example.com/acam/internal/sweep"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis"
)

// There are two kinds of drawing. A plot shows one result, as its plot block asks. An assembled
// figure is one of the paper's or of the extras, and shows several results in a fixed layout.

// formats holds the extensions of a drawing's files, and allFormats stands for them in messages.
var (
	formats    = []string{"png", "svg", "pdf"}
	allFormats = "{" + strings.Join(formats, ",") + "}"
)

// stageOwnPlots adds to an update the plot of each result that wants one.
func (p *Pipeline) stageOwnPlots(update *update) error {
	for i, result := range update.results {
		if !result.wantsPlot {
			continue
		}
		files, err := p.drawOwnPlot(result.config, result.rows)
		if err != nil {
			// Some sweeps cannot be drawn as their plot block asks. The rows are saved all the same,
			// and so the plot of the previous rows must go.
			update.results[i].plotError = err
			for _, format := range formats {
				update.batch.Remove(p.Folder.Figure(result.config.Name, format))
			}
			continue
		}
		if err := stageFiles(&update.batch, files); err != nil {
			return err
		}
	}
	return nil
}

// drawOwnPlot draws the plot that has a result's name.
func (p *Pipeline) drawOwnPlot(config *sweep.Config, rows *table.Table) ([]analysis.File, error) {
	stage := p.Pool.Progress.Begin(config.Name + ": drawing")
	defer stage.End()
	return analysis.Plot(p.Folder, config.Name, rows, config.Plot)
}

// figureWork says which assembled figures are to be drawn, if they have all their results.
type figureWork struct {
	figures []analysis.Figure
	// withIndex asks for the web page too.
	withIndex bool
}

// stageFigures adds to an update some assembled figures, as its new results make them.
func (p *Pipeline) stageFigures(update *update, work figureWork) error {
	draft := analysis.Draft{Folder: p.Folder, New: table.Results{}}
	for _, result := range update.results {
		draft.New[result.config.Name] = result.rows.Rows()
	}
	work.figures = drawable(draft, work.figures)

	files, names, err := p.assemble(draft, work)
	if err != nil {
		return fmt.Errorf("%w\nno result was replaced, so that results and figures still agree; "+
			"the finished tasks are in the cache", err)
	}
	update.figuresDrawn = names
	return Failed(stageFiles(&update.batch, files))
}

func stageFiles(batch *store.Batch, files []analysis.File) error {
	for _, file := range files {
		if err := batch.Add(file.Path, file.Content); err != nil {
			return err
		}
	}
	return nil
}

// drawFigures draws assembled figures and the web page from the stored results, and saves them.
func (p *Pipeline) drawFigures(figures []analysis.Figure) error {
	files, names, err := p.assemble(analysis.Draft{Folder: p.Folder}, figureWork{figures: figures, withIndex: true})
	if err != nil {
		return err
	}
	if err := analysis.Save(files); err != nil {
		return Failed(err)
	}
	p.say("wrote %s", strings.Join(names, ", "))
	return nil
}

// assemble draws figures side by side, and saves nothing. It also returns their names, for messages.
func (p *Pipeline) assemble(draft analysis.Draft, work figureWork) (files []analysis.File, names []string, err error) {
	stage := p.Pool.Progress.Begin("drawing the figures")
	defer stage.End()

	for _, figure := range work.figures {
		names = append(names, figure.Name)
	}
	// The page reads the most results, so it goes first, and names all that are damaged.
	if work.withIndex {
		index, err := draft.Index(names)
		if err != nil {
			return nil, nil, err
		}
		files = append(files, index)
		names = append(names, index.Path)
	}

	drawings := make([][]analysis.File, len(work.figures))
	failures := make([]error, len(work.figures))
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	for i, figure := range work.figures {
		group.Go(func() error {
			drawings[i], failures[i] = draft.Assemble(figure)
			return nil
		})
	}
	_ = group.Wait() // the errors are in failures, in an order that does not depend on chance
	if err := cmp.Or(failures...); err != nil {
		return nil, nil, err
	}
	return append(files, slices.Concat(drawings...)...), names, nil
}

// drawable returns those of the figures for which a draft has the results.
func drawable(draft analysis.Draft, figures []analysis.Figure) []analysis.Figure {
	var kept []analysis.Figure
	for _, figure := range figures {
		if draft.Drawable(figure) {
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

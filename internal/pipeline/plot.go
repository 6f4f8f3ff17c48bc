package pipeline

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"example.com/acam/internal/base/paths"
	"example.com/acam/internal/stats"
	"example.com/acam/pkg/analysis"
)

// PlotRequest asks for stored results to be drawn again.
type PlotRequest struct {
	// Sources holds config files, CSV files, and names of results or of assembled figures.
	// None stands for everything in the folder.
	Sources []string
	// Overrides holds "key=value" settings that replace those of the plot block.
	Overrides []string
	// Name, if not empty, is the name under which the plot is saved.
	Name string
	// Overlay asks for all the sources in one plot, which needs a Name.
	Overlay bool
}

// Plot draws stored results, without simulating.
func (p *Pipeline) Plot(request PlotRequest) error {
	if err := p.checkPlotRequest(request); err != nil {
		return err
	}
	if len(request.Sources) == 0 {
		return p.redrawEverything()
	}
	if request.Overlay {
		return p.plotOverlay(request)
	}
	for _, argument := range request.Sources {
		if err := p.plotOne(argument, request); err != nil {
			return err
		}
	}
	return nil
}

func (p *Pipeline) checkPlotRequest(request PlotRequest) error {
	name := request.Name
	if len(request.Sources) == 0 && (len(request.Overrides) > 0 || name != "") {
		return errors.New("the plot flags need a config, CSV or name to apply to")
	}
	if name == "" {
		return nil
	}
	isPath := strings.ContainsAny(name, `/\`) || strings.HasPrefix(name, ".")
	if isPath || isFigure(name) || p.Folder.Has(name) {
		return fmt.Errorf("%q cannot name the plot: it must not be a path, "+
			"or the name of a result or of one of the paper's figures", name)
	}
	if len(request.Sources) > 1 && !request.Overlay {
		return errors.New("--name is for one plot; --overlay draws several results in one")
	}
	return nil
}

// redrawEverything draws the folder's plots and assembled figures, and prints no tables.
func (p *Pipeline) redrawEverything() error {
	results := p.Folder.Results()
	if len(results) == 0 {
		return fmt.Errorf("%s has no results to plot; runexp paper or runexp run makes some", p.resultsFolder())
	}
	builtIn := PaperNames()
	for _, name := range results {
		// A built-in result appears in an assembled figure. It has a plot of its own only if one
		// was asked for before.
		hasOwnPlot := p.Folder.Drawn(name) || !slices.Contains(builtIn, name)
		if !p.Folder.Has(name) || !hasOwnPlot {
			continue
		}
		source, err := p.openSource(name, nil)
		if err != nil {
			return err
		}
		if err := p.drawSource(source, name); err != nil {
			return err
		}
	}
	figures := p.drawable(analysis.Figures())
	if len(figures) == 0 {
		return nil
	}
	return p.drawFigures(figures)
}

// resultsFolder returns the folder that holds the CSV of every result.
func (p *Pipeline) resultsFolder() string { return paths.Dir(p.Folder.CSV("any")) }

// plotOne draws what one argument stands for: an assembled figure, or the plot of a result.
func (p *Pipeline) plotOne(argument string, request PlotRequest) error {
	if figure, found := analysis.FindFigure(argument); found && !p.Folder.Has(argument) {
		if len(request.Overrides) > 0 || request.Name != "" {
			return fmt.Errorf("%s has a fixed layout; the plot flags apply to its results, %s",
				argument, strings.Join(figure.Drawn, ", "))
		}
		return p.drawFigures([]analysis.Figure{figure})
	}

	source, err := p.openSource(argument, request.Overrides)
	if err != nil {
		return err
	}
	if err := p.drawSource(source, p.plotName(source, request)); err != nil {
		return err
	}
	return p.printTable(source.result, source.choices)
}

// plotName returns the name under which a plot is saved. A view that was chosen with flags goes
// beside the result's own plot, and does not replace it.
func (p *Pipeline) plotName(source plotSource, request PlotRequest) string {
	switch {
	case request.Name != "":
		return request.Name
	case len(request.Overrides) > 0:
		return analysis.ViewName(p.Folder, source.name(), source.choices)
	default:
		return source.name()
	}
}

func (p *Pipeline) drawSource(source plotSource, name string) error {
	files, err := analysis.Plot(p.Folder, name, source.result.Table, source.choices)
	if err != nil {
		return err
	}
	return p.savePlot(name, files)
}

// plotOverlay draws several results in one plot, which starts from the plot block of the first.
func (p *Pipeline) plotOverlay(request PlotRequest) error {
	var sources []plotSource
	var results []stats.Result
	for _, argument := range request.Sources {
		source, err := p.openSource(argument, request.Overrides)
		if err != nil {
			return err
		}
		sources = append(sources, source)
		results = append(results, source.result)
	}
	joined, err := analysis.Overlay(overlayNames(sources, request.Sources), results)
	if err != nil {
		return err
	}

	choices := sources[0].choices
	setsLabels := func(override string) bool { return strings.HasPrefix(override, "labels=") }
	if !slices.ContainsFunc(request.Overrides, setsLabels) {
		choices.Labels = nil // they name the curves of the first result, not those of the overlay
	}
	files, err := analysis.PlotResult(p.Folder, request.Name, joined, choices)
	if err != nil {
		return err
	}
	if err := p.savePlot(request.Name, files); err != nil {
		return err
	}
	return p.printTable(joined, choices)
}

// overlayNames returns the names of the results. If two are the same, as for runs in different
// folders, it returns the arguments as they were typed.
func overlayNames(sources []plotSource, arguments []string) []string {
	var names []string
	for _, source := range sources {
		if slices.Contains(names, source.name()) {
			return arguments
		}
		names = append(names, source.name())
	}
	return names
}

func (p *Pipeline) savePlot(name string, files []analysis.File) error {
	if err := analysis.Save(files); err != nil {
		return Failed(err)
	}
	p.say("wrote %s", p.Folder.Figure(name, allFormats))
	return nil
}

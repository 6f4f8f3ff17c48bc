package pipeline

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"example.com/acam/internal/base/paths"
	"example.com/acam/internal/provenance"
	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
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
	figures, sources, err := p.openAll(request)
	if err != nil {
		return err
	}
	for i, name := range p.plotNames(sources, request) {
		if err := p.drawSource(sources[i], name); err != nil {
			return err
		}
		if err := p.printTable(sources[i].result, sources[i].choices); err != nil {
			return err
		}
	}
	if len(figures) == 0 {
		return nil
	}
	return p.drawFigures(figures)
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
	if isPath || p.namesOfStoredFigures().has(name) {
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
	figures := drawable(analysis.Draft{Folder: p.Folder}, analysis.Figures())
	if len(figures) > 0 {
		if err := p.refuseDamagedResults(); err != nil {
			return err
		}
	}

	builtIn := PaperNames()
	var withOwnPlot []string
	for _, name := range results {
		// A built-in result appears in an assembled figure. It has a plot of its own only if one
		// was asked for before.
		hasOwnPlot := p.Folder.Drawn(name) || !slices.Contains(builtIn, name)
		if p.Folder.Has(name) && hasOwnPlot {
			withOwnPlot = append(withOwnPlot, name)
		}
	}
	sources, err := p.openSources(withOwnPlot, nil)
	if err != nil {
		return err
	}
	for i, name := range p.plotNames(sources, PlotRequest{}) {
		if err := p.drawSource(sources[i], name); err != nil {
			return err
		}
	}
	if len(figures) == 0 {
		return nil
	}
	return p.drawFigures(figures)
}

// resultsFolder returns the folder that holds the CSV of every result.
func (p *Pipeline) resultsFolder() string { return paths.Dir(p.Folder.CSV("any")) }

// openAll sorts the arguments into assembled figures and results. It reads all that they need, so
// that nothing is written if any of it is refused.
func (p *Pipeline) openAll(request PlotRequest) (figures []analysis.Figure, sources []plotSource, err error) {
	hasFlags := len(request.Overrides) > 0 || request.Name != ""
	var results []string
	var namedAsFigures []string // results that are drawn in the layout of the figure of their name
	for _, argument := range request.Sources {
		figure, found := analysis.FindFigure(argument)
		switch {
		case !found:
			results = append(results, argument)
		case p.Folder.Has(argument):
			results = append(results, argument)
			if !hasFlags {
				namedAsFigures = append(namedAsFigures, argument)
			}
		case hasFlags:
			return nil, nil, fmt.Errorf("%s has a fixed layout; the plot flags apply to its results, %s",
				argument, strings.Join(figure.Drawn, ", "))
		default:
			figures = append(figures, figure)
		}
	}

	if len(figures) > 0 {
		err = p.refuseDamagedResults()
	} else {
		_, err = provenance.Load(p.Folder, namedAsFigures, readWithExperiment)
	}
	if err != nil {
		return nil, nil, err
	}
	sources, err = p.openSources(results, request.Overrides)
	return figures, sources, err
}

// refuseDamagedResults names every result of the assembled figures whose rows are not its manifest's.
// All of them count, because the web page is written again with any figure.
func (p *Pipeline) refuseDamagedResults() error {
	var names []string
	for _, figure := range analysis.Figures() {
		for _, name := range figure.Results() {
			if p.Folder.Has(name) && !slices.Contains(names, name) {
				names = append(names, name)
			}
		}
	}
	_, err := provenance.Load(p.Folder, names, readWithExperiment)
	return err
}

func readWithExperiment(path string) (rows *table.Table, experiment string, err error) {
	result, err := analysis.Read(path)
	if err != nil {
		return nil, "", err
	}
	return result.Table, analysis.KindOf(result).Name, nil
}

// openSources opens the results that some arguments stand for, and reports all that are refused.
func (p *Pipeline) openSources(arguments, overrides []string) ([]plotSource, error) {
	sources := make([]plotSource, len(arguments))
	refusals := make([]error, len(arguments))
	for i, argument := range arguments {
		sources[i], refusals[i] = p.openSource(argument, overrides)
	}
	return sources, errors.Join(refusals...)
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
	sources, err := p.openSources(request.Sources, request.Overrides)
	if err != nil {
		return err
	}
	var results []stats.Result
	for _, source := range sources {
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

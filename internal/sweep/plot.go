package sweep

import (
	"errors"
	"fmt"
	"slices"

	"gopkg.in/yaml.v3"

	"example.com/acam/experiments"
	"example.com/acam/internal/plotblock"
	"example.com/acam/internal/stats"
)

// Replot applies overrides, which are "key=value" in the plot block, to the stored choices of
// a result, and checks the whole. It first drops the stored choices that the overrides make
// meaningless. Messages name the path.
func Replot(path string, kind *experiments.Kind, stored plotblock.Plot, overrides []string) (plotblock.Plot, error) {
	r := &reader{path: path}
	for _, override := range overrides {
		r.overrides = append(r.overrides, "plot."+override)
	}
	kept := plotblock.DropStaleChoices(stored, overrides)
	root := r.parseDocument(`{"plot": ` + string(kept.JSON()) + "}")
	if root == nil {
		return plotblock.Plot{}, r.err()
	}
	r.applyOverrides(root)
	choices := r.readPlot(valueOfKey(root, "plot"), kind)

	// The user typed neither these lines nor any --set, so the messages give no place.
	var mistakes []error
	for _, mistake := range r.mistakes {
		mistakes = append(mistakes, fmt.Errorf("%s: %s", path, mistake.text))
	}
	return choices, errors.Join(mistakes...)
}

// plotReader reads the entries of a plot block, as plotblock.KeysOf declares them.
type plotReader struct {
	*reader
	experiment *experiments.Kind
	given      fields
	isHeatMap  bool
	// keyOfColumn holds the key that has named each column so far.
	keyOfColumn map[string]string
}

// readPlot reads a plot block. A nil node gives no choices.
func (r *reader) readPlot(node *yaml.Node, experiment *experiments.Kind) plotblock.Plot {
	p := &plotReader{
		reader:      r,
		experiment:  experiment,
		given:       r.readMapping(node, section{name: "plot", keys: plotblock.Params().Names()}),
		keyOfColumn: map[string]string{},
	}
	if isRaster(experiment) {
		p.keepOnlyPageKeys()
	}
	var plot plotblock.Plot
	for _, key := range plotblock.KeysOf(&plot) {
		p.readKey(key)
		// The kind is the first key, and decides what the others may be.
		if key.Name == "kind" {
			p.settleKind(&plot)
		}
	}
	return plot
}

// readKey stores the value of a key, if it was given, in the field that the key points at.
func (p *plotReader) readKey(key plotblock.Key) {
	node := p.given[key.Name]
	if node == nil {
		return
	}
	value := renamed(key.Param, "plot: "+key.Name)
	switch key.Form {
	case plotblock.Text:
		*key.Text = p.readScalar(node, value)
	case plotblock.Parameter, plotblock.Measure, plotblock.ParameterOrMeasure:
		*key.Text = p.readColumn(node, key)
	case plotblock.Number:
		*key.Number = p.readNumber(node, value, 0)
	case plotblock.Switch:
		*key.On = plotblock.MeansOn(p.readScalar(node, value))
	case plotblock.Texts:
		*key.List = p.readScalars(node, value)
	case plotblock.Colours:
		*key.List = p.readColours(node, value)
	case plotblock.Range:
		*key.List = p.readAxisEnds(node, value, *key.Logarithmic)
	}
}

// settleKind makes a plot that has a z and no kind a heat map. It then refuses the keys that
// its kind of plot does not have.
func (p *plotReader) settleKind(plot *plotblock.Plot) {
	if plot.Kind == "" && p.given["z"] != nil {
		plot.Kind = plotblock.Heatmap
	}
	p.isHeatMap = plot.Kind == plotblock.Heatmap
	if p.isHeatMap {
		p.refuse("a heat map", "series", "labels", "colors")
		return
	}
	if plot.Kind == plotblock.Distribution {
		p.checkDistribution()
	}
	p.refuse("a plot that is no heat map", "z", "z_label", "z_range")
}

func (p *plotReader) checkDistribution() {
	keepsSingleTrials := p.experiment.Measures[0].Quantile != 0 // a quantile needs a row for each trial
	if !keepsSingleTrials {
		p.fail(p.given["kind"],
			"plot: %s keeps no single trials to make a distribution of; the experiment timing does", p.experiment.Name)
		return
	}
	p.refuse("a distribution", "x", "y")
}

// isRaster reports whether an experiment is raster, which is always drawn in a layout of its own.
func isRaster(experiment *experiments.Kind) bool { return experiment.Name == "raster" }

// keepOnlyPageKeys refuses the keys that a raster's fixed layout cannot honour.
func (p *plotReader) keepOnlyPageKeys() {
	for _, key := range plotblock.Params().Names() {
		if !slices.Contains([]string{"title", "width_mm", "height_mm"}, key) {
			p.refuse("a raster takes only title, width_mm and height_mm, and", key)
		}
	}
}

// refuse reports and forgets those of the keys that were given.
func (p *plotReader) refuse(kindOfPlot string, keys ...string) {
	for _, key := range keys {
		if node := p.given[key]; node != nil {
			p.fail(node, "plot: %s has no %s", kindOfPlot, key)
			delete(p.given, key)
		}
	}
}

// readColumn reads the name of a parameter or a measure. No two keys may name the same one.
func (p *plotReader) readColumn(node *yaml.Node, key plotblock.Key) string {
	name := p.readName(node, "plot: "+key.Name, p.allowedColumns(key))
	if name == "" {
		return ""
	}
	if otherKey, used := p.keyOfColumn[name]; used {
		p.fail(node, "plot: %s is already used for %s", name, otherKey)
	}
	p.keyOfColumn[name] = key.Name
	return name
}

// allowedColumns returns the columns that a key may name.
func (p *plotReader) allowedColumns(key plotblock.Key) []string {
	parameters := p.experiment.Params().Names()
	measures := stats.Names(p.experiment.Measures)
	// Some experiments give a curve for each point, which runs along a column such as the time.
	along := p.experiment.Measures[0].Along

	switch {
	case key.Form == plotblock.Parameter:
		return parameters
	case key.Form == plotblock.Measure:
		return measures
	case p.isHeatMap && along != "":
		return slices.Concat([]string{along}, parameters)
	case p.isHeatMap:
		return parameters
	case key.Name == "y":
		return measures
	case along != "":
		return slices.Concat([]string{along}, measures)
	default:
		return slices.Concat(parameters, measures)
	}
}

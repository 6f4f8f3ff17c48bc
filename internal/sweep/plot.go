package sweep

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/image/colornames"
	"gopkg.in/yaml.v3"

	"example.com/acam/experiments"
	"example.com/acam/internal/param"
	"example.com/acam/internal/plotblock"
	"example.com/acam/internal/stats"
)

// PlotKey is a key of the plot block, which is also a flag of runexp plot.
type PlotKey struct {
	param.Param
	// List marks a key that takes several values.
	List bool
}

func named(name, fallback, meaning string) PlotKey {
	return PlotKey{Param: param.Param{Name: name, Default: fallback, Kind: param.Choice, Meaning: meaning}}
}

func choice(name, fallback string, choices []string, meaning string) PlotKey {
	key := named(name, fallback, meaning)
	key.Choices = choices
	return key
}

func free(name string, list bool, meaning string) PlotKey {
	return PlotKey{param.Param{Name: name, Default: "automatic", Kind: param.Text, Meaning: meaning}, list}
}

func length(name, fallback string, least, most float64, meaning string) PlotKey {
	return PlotKey{Param: param.Param{Name: name, Default: fallback, Kind: param.Real, Min: least, Max: most, Meaning: meaning}}
}

var truths = []string{"false", "true", "no", "yes", "off", "on"}

// IsSwitch reports whether the key is true or false.
func (k PlotKey) IsSwitch() bool { return slices.Equal(k.Choices, truths) }

// PlotKeys lists the keys of the plot block.
var PlotKeys = []PlotKey{
	choice("kind", "automatic", []string{plotblock.Curves, plotblock.Heatmap, plotblock.Distribution}, "curves, heatmap, or distribution, which the experiment timing has by default."),
	named("x", "automatic", "The parameter or measure along the horizontal axis."),
	named("y", "the first", "The measure along the vertical axis; in a heat map, a parameter."),
	named("z", "the first", "The measure that colours a heat map."),
	named("series", "automatic", "The parameter with a curve for each value. Other swept parameters then make panels."),
	named("panels", "automatic", "The parameter with a panel for each value."),
	choice("log_x", "false", truths, "A logarithmic horizontal axis."),
	choice("log_y", "false", truths, "A logarithmic vertical axis."),
	choice("log_z", "false", truths, "A logarithmic colour scale."),
	free("x_range", true, "The two ends of the horizontal axis, written as in params, such as 0 and 10%. Either may be auto."),
	free("y_range", true, "The same for the vertical axis."),
	free("z_range", true, "The same for the colour scale."),
	free("title", false, "Text above the plot."),
	free("x_label", false, "The label of the horizontal axis. In any text, _{...} is a subscript and ^{...} a superscript."),
	free("y_label", false, "The label of the vertical axis."),
	free("z_label", false, "The label of the colour scale."),
	free("labels", true, "The names of the curves, in order."),
	free("colors", true, "The colours of the curves, in order: SVG names such as navy, or '#0072b2' in quotes."),
	choice("legend", "auto", []string{param.Auto, "upper-right", "upper-left", "lower-left", "lower-right", "right", "top", "bottom", "none"},
		"Where the legend goes: auto, upper-right, upper-left, lower-left or lower-right inside the first panel, right, top or bottom outside, or none."),
	length("width_mm", "120, or 180 with panels", 40, 1000, "The width of the page, in millimetres."),
	length("height_mm", "as needed", 30, 2000, "The height of the page, in millimetres."),
	length("font_size", "8, or 10 at 120 mm", 4, 48, "The size of all text, in points."),
}

func plotKeys() (keys param.Set) {
	for _, key := range PlotKeys {
		keys = append(keys, key.Param)
	}
	return keys
}

// Replot returns some stored choices with overrides, which are "key=value" in the plot block.
// Messages name the path.
func Replot(path string, kind *experiments.Kind, stored plotblock.Plot, overrides []string) (plotblock.Plot, error) {
	r := &reader{path: path}
	for _, override := range overrides {
		r.overrides = append(r.overrides, "plot."+override)
	}
	root := r.document(`{"plot": ` + string(stored.JSON()) + "}")
	if root == nil {
		return plotblock.Plot{}, r.err()
	}
	r.override(root)
	choices := r.plot(child(root, "plot"), kind)
	var mistakes []error
	for _, m := range r.mistakes {
		mistakes = append(mistakes, fmt.Errorf("%s: %s", path, m.text))
	}
	return choices, errors.Join(mistakes...)
}

// plotReader reads the entries of a plot block.
type plotReader struct {
	*reader
	fields
	used map[string]string // the key that has taken each column
}

func (r *reader) plot(node *yaml.Node, kind *experiments.Kind) plotblock.Plot {
	p := plotReader{r, r.mapping(node, "plot", plotKeys().Names(), nil), map[string]string{}}
	params, measures := kind.Params().Names(), stats.Names(kind.Measures)
	xs, ys, zs := horizontals(kind), measures, []string(nil)
	plot := plotblock.Plot{Kind: p.value("kind")}
	switch first := kind.Measures[0]; {
	case plot.Kind == plotblock.Heatmap || plot.Kind == "" && p.fields["z"] != nil:
		xs = slices.DeleteFunc(append([]string{first.Along}, params...), func(name string) bool { return name == "" })
		plot.Kind, ys, zs = plotblock.Heatmap, xs, measures
		p.refuse("a heat map", "series", "labels", "colors")
	case plot.Kind == plotblock.Distribution && first.Quantile == 0:
		r.fail(p.fields["kind"], "plot: %s keeps no single trials to make a distribution of; the experiment timing does", kind.Name)
	case plot.Kind == plotblock.Distribution:
		p.refuse("a distribution", "x", "y")
	}
	if zs == nil {
		p.refuse("a plot that is no heat map", "z", "z_label", "z_range")
	}
	plot.X, plot.Y, plot.Z = p.column("x", xs), p.column("y", ys), p.column("z", zs)
	plot.Series, plot.Panels = p.column("series", params), p.column("panels", params)
	plot.LogX, plot.LogY, plot.LogZ = p.truth("log_x"), p.truth("log_y"), p.truth("log_z")
	plot.XRange, plot.YRange, plot.ZRange = p.limits("x_range", plot.LogX), p.limits("y_range", plot.LogY), p.limits("z_range", plot.LogZ)
	plot.Title, plot.XLabel, plot.YLabel, plot.ZLabel = p.value("title"), p.value("x_label"), p.value("y_label"), p.value("z_label")
	plot.Labels, plot.Colors, plot.Legend = p.list("labels"), p.colours(), p.value("legend")
	plot.WidthMM, plot.HeightMM, plot.FontSize = p.size("width_mm"), p.size("height_mm"), p.size("font_size")
	return plot
}

// horizontals returns what curves of an experiment can have along their x axis.
func horizontals(kind *experiments.Kind) []string {
	if along := kind.Measures[0].Along; along != "" {
		return append([]string{along}, stats.Names(kind.Measures)...)
	}
	return append(kind.Params().Names(), stats.Names(kind.Measures)...)
}

func (p plotReader) refuse(what string, names ...string) {
	for _, name := range names {
		if p.fields[name] != nil {
			p.fail(p.fields[name], "plot: %s has no %s", what, name)
			delete(p.fields, name)
		}
	}
}

func plotKey(name string) *param.Param {
	key := plotKeys()[slices.Index(plotKeys().Names(), name)]
	key.Name = "plot: " + name
	return &key
}

func (p plotReader) value(name string) string { return p.scalar(p.fields[name], plotKey(name)) }

func (p plotReader) size(name string) float64 { return p.number(p.fields[name], *plotKey(name), 0) }

func (p plotReader) truth(name string) bool { return slices.Index(truths, p.value(name))%2 == 1 }

func (p plotReader) column(key string, known []string) string {
	name := p.name(p.fields[key], "plot: "+key, known)
	if other := p.used[name]; name != "" && other != "" {
		p.fail(p.fields[key], "plot: %s is already used for %s", name, other)
	}
	p.used[name] = key
	return name
}

func (p plotReader) list(name string) (values []string) {
	items := []*yaml.Node{p.fields[name]}
	if items[0] == nil {
		return nil
	} else if items[0].Kind == yaml.SequenceNode {
		items = items[0].Content
	}
	for _, item := range items {
		values = append(values, p.scalar(resolve(item), plotKey(name)))
	}
	return values
}

func (p plotReader) limits(name string, logarithmic bool) []string {
	ends, numbers := p.list(name), []float64(nil)
	end := param.Param{Kind: param.Fraction, Default: param.Auto, Min: -1e300, Max: 1e300}
	for i, text := range ends {
		var err error
		if ends[i], err = end.Parse(text); err != nil {
			p.fail(p.fields[name], "plot: %s: %.60q is not a number, a percentage or auto", name, text)
		} else if number, err := strconv.ParseFloat(ends[i], 64); err == nil {
			numbers = append(numbers, number)
		}
	}
	switch {
	case p.fields[name] != nil && (len(ends) != 2 || len(numbers) == 2 && numbers[0] >= numbers[1]):
		p.fail(p.fields[name], "plot: %s: expected a lower and then a higher end, such as [0, 10%%]", name)
	case logarithmic && len(numbers) > 0 && numbers[0] <= 0:
		p.fail(p.fields[name], "plot: %s: a logarithmic scale needs ends above zero", name)
	}
	return ends
}

var hexColour = regexp.MustCompile(`^#?[0-9a-f]{6}$`)

func (p plotReader) colours() []string {
	colours := p.list("colors")
	for i, text := range colours {
		if c, known := colornames.Map[strings.ToLower(text)]; known {
			colours[i] = fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B)
		} else if colours[i] = "#" + strings.TrimPrefix(strings.ToLower(text), "#"); !hexColour.MatchString(colours[i]) {
			p.fail(p.fields["colors"], "plot: colors: %.60q is not a name such as navy, or '#0072b2' in quotes%s", text, param.Suggest(text, colornames.Names))
		}
	}
	return colours
}

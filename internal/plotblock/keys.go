package plotblock

import "example.com/acam/internal/param"

// KeysOf declares every key of the plot block, each pointing at its field of the given plot.
// Keys are read, and listed in the help and the reference, in this order.
func KeysOf(plot *Plot) []Key {
	kinds := []string{Curves, Heatmap, Distribution}
	legendPlaces := []string{
		param.Auto, "upper-right", "upper-left", "lower-left", "lower-right", "right", "top", "bottom", "none",
	}
	return []Key{
		choiceKey(&plot.Kind, "kind", automatic, kinds,
			"The kind of plot: curves, heatmap or distribution. The last is the default for timing."),

		columnKey(&plot.X, "x", automatic, ParameterOrMeasure,
			"The parameter or measure along the horizontal axis."),
		columnKey(&plot.Y, "y", "the first", ParameterOrMeasure,
			"The measure along the vertical axis; in a heat map, a parameter."),
		columnKey(&plot.Z, "z", "the first", Measure,
			"The measure that colours a heat map."),
		columnKey(&plot.Series, "series", automatic, Parameter,
			"The parameter with a curve for each value. Other swept parameters then make panels."),
		columnKey(&plot.Panels, "panels", automatic, Parameter,
			"The parameter with a panel for each value."),

		switchKey(&plot.LogX, "log_x", "A logarithmic horizontal axis."),
		switchKey(&plot.LogY, "log_y", "A logarithmic vertical axis."),
		switchKey(&plot.LogZ, "log_z", "A logarithmic colour scale."),

		// A range is checked against its switch, so it comes after that.
		rangeKey(&plot.XRange, "x_range", &plot.LogX,
			"The two ends of the horizontal axis, written as in params, such as 0 and 10%. Either may be auto."),
		rangeKey(&plot.YRange, "y_range", &plot.LogY, "The two ends of the vertical axis."),
		rangeKey(&plot.ZRange, "z_range", &plot.LogZ, "The two ends of the colour scale."),

		textKey(&plot.Title, "title", "Text above the plot."),
		textKey(&plot.XLabel, "x_label",
			"The label of the horizontal axis. In any text, _{...} is a subscript and ^{...} a superscript."),
		textKey(&plot.YLabel, "y_label", "The label of the vertical axis."),
		textKey(&plot.ZLabel, "z_label", "The label of the colour scale."),

		listKey(&plot.Labels, "labels", Texts, "The names of the curves, in order."),
		listKey(&plot.Colors, "colors", Colours,
			"The colours of the curves, in order: SVG names such as navy, or '#0072b2' in quotes."),
		choiceKey(&plot.Legend, "legend", param.Auto, legendPlaces,
			"Where the legend goes: auto, upper-right, upper-left, lower-left or lower-right inside the first "+
				"panel, right, top or bottom outside, or none."),

		numberKey(&plot.WidthMM, "width_mm", "120, or 180 with panels", 40, 1000,
			"The width of the page, in millimetres."),
		numberKey(&plot.HeightMM, "height_mm", "as needed", 30, 2000,
			"The height of the page, in millimetres."),
		numberKey(&plot.FontSize, "font_size", "8, or 10 at 120 mm", 4, 48,
			"The size of all text, in points."),
	}
}

// Keys lists the keys of the plot block, for callers that only describe them.
func Keys() []Key { return KeysOf(new(Plot)) }

// Params returns the name, default and meaning of each key.
func Params() param.Set {
	var params param.Set
	for _, key := range Keys() {
		params = append(params, key.Param)
	}
	return params
}

// Package api only has to compile. The released API hands out values of internal types. Another
// module cannot name those types, but it can use their fields and methods, as this file does.
package api

import (
	"example.com/acam/experiments"
	"example.com/acam/pkg/analysis"
)

func _() {
	result, _ := analysis.Read("")
	_ = []any{
		result.Measures, result.Quantities, result.Caveats, result.Quantity,
		result.WriteSummary, result.WriteOverview,
	}

	table := result.Table
	_ = []any{
		table.Path, table.Warning, table.Append, table.Header, table.Has, table.Params,
		table.Results, table.Values, table.Swept, table.Digest,
	}
	_, _ = analysis.Plot(".", "name", analysis.KindOf(result).Result(table).Table, noChoices(analysis.ViewName))

	rows := table.Rows()
	_ = []any{
		rows.Filter, rows.Where, rows.GroupBy, rows.Along, rows.Table, rows.Last,
		rows.Floats, rows.Sum, rows.Mean,
	}
	row := rows.First()
	_ = []any{row.Text, row.Float, row.Int, row.Line, row.Describe}

	measure := experiments.Find("recall").Measures[0]
	_ = []any{
		measure.Name, measure.Label, measure.Sum, measure.Count, measure.Complement, measure.Per,
		measure.Quantile, measure.Exact, measure.Rate, measure.Share, measure.Percent, measure.Cold,
		measure.Along, measure.AlongLabel, measure.Expected, measure.Definition, measure.Curve, measure.Crossing,
	}
	estimate := measure.Estimate(rows)
	_ = []any{estimate.Value, estimate.Low, estimate.High, estimate.Eventless, estimate.Times, estimate.Minus, estimate.String}

	params := experiments.Find("recall").Params()
	param := &params[0]
	_ = []any{
		params.Names, param.Name, param.Default, param.Meaning, param.Kind, param.Min, param.Max, param.Choices,
		param.Label, param.Symbol, param.Percent, param.Optional, param.Caveats, param.Show, param.Accepts, param.Parse,
	}

	plot := noChoices(analysis.ViewName)
	_ = []any{
		plot.Title, plot.Kind, plot.X, plot.Y, plot.Z, plot.Series, plot.Panels, plot.LogX, plot.LogY, plot.LogZ,
		plot.XLabel, plot.YLabel, plot.ZLabel, plot.XRange, plot.YRange, plot.ZRange,
		plot.WidthMM, plot.HeightMM, plot.FontSize, plot.Colors, plot.Legend, plot.Labels,
	}

	figure := analysis.Figures()[0]
	_ = []any{
		figure.Name, figure.Title, figure.Caption, figure.Drawn, figure.Supporting, figure.Added, figure.Extra,
		figure.Results, figure.Draw,
	}
}

// noChoices returns an empty plot block, whose type it infers from a function that takes one.
func noChoices[Folder, Choices any](func(Folder, string, Choices) string) Choices {
	var choices Choices
	return choices
}

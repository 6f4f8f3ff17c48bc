package figures

import (
	"cmp"
	"math"
	"strings"

	"example.com/acam/internal/param"
	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

// labeller puts the cells of a result into words, as its experiment declares them.
type labeller struct {
	result stats.Result
}

// plainName returns what plots call the word in a row's cell, or "" if it is not the word of a choice.
func (l labeller) plainName(row table.Row, column string) string {
	return l.result.PlainNames[column][row.Text(column)]
}

// valueText returns a row's cell as a legend shows it, such as "4%", "∞" or "belief propagation".
func (l labeller) valueText(row table.Row, column string) string {
	quantity := l.result.Quantity(column)
	text := row.Text(column)
	number := row.Float(column)
	switch {
	case l.plainName(row, column) != "":
		return l.plainName(row, column)
	case quantity.IsName():
		// A leading apostrophe only keeps a spreadsheet from taking the name for a formula.
		return cmp.Or(strings.TrimPrefix(text, "'"), "unnamed")
	case math.IsInf(number, 1):
		return "∞"
	case math.IsNaN(number):
		return cmp.Or(param.PlainDegrees(text), "none")
	case quantity.Percent:
		return chart.Number(100*number) + "%"
	default:
		return chart.Number(number)
	}
}

// tickText returns a row's cell as an axis shows it. A percentage has no sign, because the axis's label has the unit.
func (l labeller) tickText(row table.Row, column string) string {
	text := l.valueText(row, column)
	if l.result.Quantity(column).Percent {
		return strings.TrimSuffix(text, "%")
	}
	return text
}

// settingsText returns some columns of a row as a title or a legend shows them, such as "N = 500, input degree 5".
// A name that the user gave stands alone, and so does the plain name of a choice.
func (l labeller) settingsText(row table.Row, columns ...string) string {
	var settings []string
	for _, column := range columns {
		setting := l.valueText(row, column)
		if l.plainName(row, column) == "" {
			setting = l.result.Quantity(column).Setting(setting)
		}
		settings = append(settings, setting)
	}
	return strings.Join(settings, ", ")
}

// labellerOf returns the labeller of the experiment that a row comes from.
func labellerOf(row table.Row) labeller {
	return labeller{result: measured.Labels(table.Rows{row})}
}

// valueText returns a row's cell as the legend of an assembled figure shows it, such as "4%".
func valueText(row table.Row, column string) string {
	return labellerOf(row).valueText(row, column)
}

// tickText returns a row's cell as an axis of an assembled figure shows it, such as "4" for 4%.
func tickText(row table.Row, column string) string {
	return labellerOf(row).tickText(row, column)
}

// settingsText returns some columns of a row as an assembled figure shows them, such as "N = 500, β = 4".
func settingsText(row table.Row, columns ...string) string {
	return labellerOf(row).settingsText(row, columns...)
}

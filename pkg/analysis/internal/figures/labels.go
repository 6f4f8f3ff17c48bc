package figures

import (
	"cmp"
	"math"
	"strings"

	"example.com/acam/internal/param"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

// labeller looks up how a column is shown: its label, its symbol, and whether it is a percentage.
type labeller func(column string) param.Quantity

// valueText returns a row's cell as a legend shows it, such as "4%" or "∞".
func (quantityOf labeller) valueText(row table.Row, column string) string {
	quantity := quantityOf(column)
	text := row.Text(column)
	number := row.Float(column)
	switch {
	case quantity.IsName():
		// A leading apostrophe only keeps a spreadsheet from taking the name for a formula.
		return cmp.Or(strings.TrimPrefix(text, "'"), "unnamed")
	case math.IsInf(number, 1):
		return "∞"
	case math.IsNaN(number):
		return cmp.Or(text, "none")
	case quantity.Percent:
		return chart.Number(100*number) + "%"
	default:
		return chart.Number(number)
	}
}

// tickText returns a row's cell as an axis shows it. A percentage has no sign, because the axis's label has the unit.
func (quantityOf labeller) tickText(row table.Row, column string) string {
	text := quantityOf.valueText(row, column)
	if quantityOf(column).Percent {
		return strings.TrimSuffix(text, "%")
	}
	return text
}

// settingsText returns some columns of a row as a title or a legend shows them, such as "N = 500, β = 4".
// A name that the user gave stands alone.
func (quantityOf labeller) settingsText(row table.Row, columns ...string) string {
	var settings []string
	for _, column := range columns {
		setting := quantityOf.valueText(row, column)
		if quantity := quantityOf(column); !quantity.IsName() {
			setting = quantity.Symbol + " = " + setting
		}
		settings = append(settings, setting)
	}
	return strings.Join(settings, ", ")
}

// commonLabels serves the assembled figures, which show a column in the same way whichever experiment it comes from.
var commonLabels = labeller(measured.Quantity)

// valueText returns a row's cell as the legend of an assembled figure shows it, such as "4%".
func valueText(row table.Row, column string) string {
	return commonLabels.valueText(row, column)
}

// tickText returns a row's cell as an axis of an assembled figure shows it, such as "4" for 4%.
func tickText(row table.Row, column string) string {
	return commonLabels.tickText(row, column)
}

// settingsText returns some columns of a row as an assembled figure shows them, such as "N = 500, β = 4".
func settingsText(row table.Row, columns ...string) string {
	return commonLabels.settingsText(row, columns...)
}

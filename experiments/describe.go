package experiments

// This is the only file that calls into the packages stats and table. The key of the cache leaves
// those two out, so nothing that computes a result may use them. Other files name only the type
// stats.Measure.

import (
	"example.com/acam/internal/param"
	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
)

// Result pairs a table of the experiment with its measures and labels.
func (k *Kind) Result(t *table.Table) stats.Result {
	result := stats.NewResult(t, k.Measures)
	result.Quantities = map[string]param.Quantity{}
	for _, parameter := range k.Params() {
		result.Quantities[parameter.Name] = parameter.Quantity
		for _, value := range t.Values(parameter.Name) {
			if caveat, ok := parameter.Caveats[value]; ok {
				result.Caveats = append(result.Caveats, caveat)
			}
		}
	}
	// The default measure may be plotted along a result column, such as the time, and label it.
	measure := k.Measures[0]
	if measure.Along != "" && measure.AlongLabel != "" {
		result.Quantities[measure.Along] = param.Quantity{Label: measure.AlongLabel, Symbol: measure.Along}
	}
	return result
}

// labelCell returns the label of a case in a form that no spreadsheet takes for a formula.
func labelCell(label string) string { return table.Inert(label) }

package experiments

// This is the only file that calls into the packages stats and table. The key of the cache leaves
// those two out, so nothing that computes a result may use them. Other files name only the type
// stats.Measure.

import (
	"slices"

	"example.com/acam/internal/param"
	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
)

// Result pairs a table of the experiment with its measures and labels.
func (k *Kind) Result(t *table.Table) stats.Result {
	result := stats.NewResult(t, k.Measures)
	result.Quantities = map[string]param.Quantity{}
	result.PlainNames = map[string]param.PlainNames{}
	for _, parameter := range k.Params() {
		result.Quantities[parameter.Name] = parameter.Quantity
		result.PlainNames[parameter.Name] = parameter.PlainNames
		for _, value := range t.Values(parameter.Name) {
			if caveat, ok := parameter.Caveats[value]; ok {
				result.Caveats = append(result.Caveats, caveat)
			}
		}
	}
	if stats.GivesUp(t.Rows()) {
		result.Caveats = append(result.Caveats, "A trial that reached give_up_at was ended, and counts as a failure.")
	}
	// The default measure may be plotted along a result column, such as the time, and label it.
	measure := k.Measures[0]
	if measure.Along != "" && measure.AlongLabel != "" {
		result.Quantities[measure.Along] = param.Quantity{Label: measure.AlongLabel, Symbol: measure.Along}
	}
	if t.Has("identified") && t.Has("stored") && t.Has("trial") {
		result.Outcomes = func() stats.Result { return outcomesOfPictures(result) }
	}
	// A raster's measures are counts within single recalls, so its table prints them as counts.
	if t.Has("drifting_nodes") {
		counts := result
		result.Outcomes = func() stats.Result { return counts }
	}
	return result
}

// These are the ways in which a trial of the experiment pictures can end.
const (
	rightPattern = "recovered"
	wrongPattern = "wrong_pattern"
	noPattern    = "no_pattern"
)

// outcomesOfPictures turns the rows of pixels into a row for each trial, with a 1 for the way it ended.
func outcomesOfPictures(pixels stats.Result) stats.Result {
	outcomes := []string{rightPattern, wrongPattern, noPattern}
	taskColumns := slices.Concat(pixels.Params(), []string{table.InstanceColumn})
	trialColumns := slices.Concat(pixels.Swept(), []string{table.InstanceColumn, "trial"})

	trials := table.New(pixels.Path, slices.Concat(taskColumns, []string{"trials"}, outcomes))
	for _, trial := range pixels.Rows().GroupBy(trialColumns...) {
		var cells []string
		for _, column := range taskColumns {
			cells = append(cells, trial[0].Text(column))
		}
		marks := slices.Repeat([]string{"0"}, len(outcomes))
		marks[slices.Index(outcomes, outcomeOfPicture(trial))] = "1"
		trials.Append(slices.Concat(cells, []string{"1"}, marks), trial[0].Line())
	}

	result := stats.Result{Table: trials, Quantities: pixels.Quantities, Caveats: pixels.Caveats}
	for _, outcome := range outcomes {
		result.Measures = append(result.Measures, stats.Measure{Name: outcome, Sum: outcome, Count: "trials"})
	}
	return result
}

func outcomeOfPicture(pixels table.Rows) string {
	switch {
	case pixels[0].Int("identified") == unidentified:
		return noPattern
	case slices.Equal(pixels.Floats("identified"), pixels.Floats("stored")):
		return rightPattern
	default:
		return wrongPattern
	}
}

// labelCell returns the label of a case in a form that no spreadsheet takes for a formula.
func labelCell(label string) string { return table.Inert(label) }

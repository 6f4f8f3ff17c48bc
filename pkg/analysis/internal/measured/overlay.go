package measured

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"example.com/acam/internal/param"
	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
)

// ResultColumn tells the results of an overlay apart.
const ResultColumn = "result"

// Overlay joins results into one, so that they can share a plot. It has every parameter that any
// of them has, and only the measures that all of them have. Its ResultColumn holds their names.
// Results of theory may join simulated ones, in those measures that the theory predicts.
func Overlay(names []string, results []stats.Result) (stats.Result, error) {
	allNames := strings.Join(names, ", ")
	measures := sharedMeasures(results)
	if len(measures) == 0 {
		return stats.Result{}, fmt.Errorf("the results %s have no measure in common", allNames)
	}

	simulated, predicted := splitByOrigin(results)
	resultColumns := slices.Concat(sharedResultColumns(simulated), sharedResultColumns(predicted))
	header := slices.Concat(allParams(results), []string{table.InstanceColumn}, resultColumns)
	joined := table.New(allNames, header)
	for i, result := range results {
		appendRows(joined, names[i], result)
	}
	return stats.Result{
		Table:      joined,
		Measures:   measures,
		Quantities: allQuantities(results),
		PlainNames: allPlainNames(results),
		Caveats:    allCaveats(results),
	}, nil
}

// splitByOrigin separates the results of simulations from those of theory.
func splitByOrigin(results []stats.Result) (simulated, predicted []stats.Result) {
	isPredicted := func(measure stats.Measure) bool { return measure.Predicted }
	for _, result := range results {
		if slices.ContainsFunc(result.Measures, isPredicted) {
			predicted = append(predicted, result)
		} else {
			simulated = append(simulated, result)
		}
	}
	return simulated, predicted
}

// sharedMeasures returns the measures that every result has, either as simulated or as predicted.
func sharedMeasures(results []stats.Result) []stats.Measure {
	simulated, predicted := splitByOrigin(results)
	if len(simulated) == 0 || len(predicted) == 0 {
		return identicalMeasures(results)
	}
	predictions := identicalMeasures(predicted)
	var shared []stats.Measure
	for _, measure := range identicalMeasures(simulated) {
		prediction, found := stats.Pick(predictions, measure.Name)
		if found && measure.Along == "" {
			measure.Prediction = &prediction
			shared = append(shared, measure)
		}
	}
	return shared
}

// identicalMeasures returns the measures that every result has, with the same meaning.
func identicalMeasures(results []stats.Result) []stats.Measure {
	var shared []stats.Measure
	for _, measure := range results[0].Measures {
		lacksIt := func(result stats.Result) bool { return !slices.Contains(result.Measures, measure) }
		if !slices.ContainsFunc(results, lacksIt) {
			shared = append(shared, measure)
		}
	}
	return shared
}

// sharedResultColumns returns the columns of counts and sums that every result has.
func sharedResultColumns(results []stats.Result) []string {
	if len(results) == 0 {
		return nil
	}
	var shared []string
	for _, column := range results[0].Results() {
		lacksIt := func(result stats.Result) bool { return !result.Has(column) }
		if !slices.ContainsFunc(results, lacksIt) {
			shared = append(shared, column)
		}
	}
	return shared
}

// allParams returns ResultColumn, and then each parameter of any result, in order of appearance.
func allParams(results []stats.Result) []string {
	params := []string{ResultColumn}
	for _, result := range results {
		for _, name := range result.Params() {
			if !slices.Contains(params, name) {
				params = append(params, name)
			}
		}
	}
	return params
}

// allQuantities returns how each column is shown. Where results disagree, the earlier one wins.
func allQuantities(results []stats.Result) map[string]param.Quantity {
	quantities := map[string]param.Quantity{ResultColumn: {Label: "Result"}}
	for _, result := range slices.Backward(results) {
		maps.Copy(quantities, result.Quantities)
	}
	return quantities
}

// allPlainNames returns the plain names of all the results. Where they disagree, the earlier one wins.
func allPlainNames(results []stats.Result) map[string]param.PlainNames {
	joined := map[string]param.PlainNames{}
	for _, result := range slices.Backward(results) {
		for column, names := range result.PlainNames {
			if joined[column] == nil {
				joined[column] = param.PlainNames{}
			}
			maps.Copy(joined[column], names)
		}
	}
	return joined
}

// allCaveats returns each caveat of any result once, in alphabetical order.
func allCaveats(results []stats.Result) []string {
	var caveats []string
	for _, result := range results {
		caveats = append(caveats, result.Caveats...)
	}
	slices.Sort(caveats)
	return slices.Compact(caveats)
}

// appendRows adds the rows of one result to an overlay. A parameter that the result lacks gets its
// default, or stays empty if the result's experiment has no such parameter.
func appendRows(joined *table.Table, name string, result stats.Result) {
	fallbacks := map[string]string{ResultColumn: name}
	for _, parameter := range Kind(result.Table).Params() {
		fallbacks[parameter.Name] = parameter.Default
	}
	cells := make([]string, len(joined.Header()))
	for _, row := range result.Rows() {
		for i, column := range joined.Header() {
			if result.Has(column) {
				cells[i] = row.Text(column)
			} else {
				cells[i] = fallbacks[column]
			}
		}
		joined.Append(cells, row.Line())
	}
}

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

// Overlay joins results into one, which has every parameter of any and the measures of all.
func Overlay(names []string, results []stats.Result) (stats.Result, error) {
	params, columns := []string{ResultColumn}, results[0].Results()
	joined := stats.Result{Measures: results[0].Measures, Quantities: map[string]param.Quantity{ResultColumn: {Label: "Result"}}}
	for _, r := range slices.Backward(results) {
		maps.Copy(joined.Quantities, r.Quantities)
	}
	for _, r := range results {
		params = append(params, slices.DeleteFunc(slices.Clone(r.Params()), func(name string) bool { return slices.Contains(params, name) })...)
		columns = slices.DeleteFunc(slices.Clone(columns), func(name string) bool { return !r.Has(name) })
		joined.Measures = slices.DeleteFunc(slices.Clone(joined.Measures), func(m stats.Measure) bool { return !slices.Contains(r.Measures, m) })
		joined.Caveats = append(joined.Caveats, r.Caveats...)
	}
	if len(joined.Measures) == 0 {
		return joined, fmt.Errorf("the results %s have no measure in common", strings.Join(names, ", "))
	}
	joined.Caveats = slices.Compact(slices.Sorted(slices.Values(joined.Caveats)))
	joined.Table = table.New(strings.Join(names, ", "), slices.Concat(params, []string{table.InstanceColumn}, columns))
	for i, r := range results {
		absent := map[string]string{ResultColumn: names[i]}
		for _, p := range Kind(r.Table).Params() {
			absent[p.Name] = p.Default
		}
		cells := make([]string, len(joined.Header()))
		for _, row := range r.Rows() {
			for k, name := range joined.Header() {
				if cells[k] = absent[name]; r.Has(name) {
					cells[k] = row.Text(name)
				}
			}
			joined.Append(cells, row.Line())
		}
	}
	return joined, nil
}

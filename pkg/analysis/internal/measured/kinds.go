package measured

import (
	"slices"
	"strings"
	"sync"

	"example.com/acam/experiments"
	"example.com/acam/internal/param"
	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
)

// allHeaders returns the CSV header of each experiment, in the order of experiments.Kinds.
// Do not modify them.
var allHeaders = sync.OnceValue(func() [][]string {
	var headers [][]string
	for _, kind := range experiments.Kinds() {
		headers = append(headers, kind.Header())
	}
	return headers
})

// kindsByHeader remembers the answers of Kind. Finding one compares every column with those of
// every experiment, and each look-up of a measure needs it.
var kindsByHeader = struct {
	sync.Mutex
	known map[string]*experiments.Kind
}{known: map[string]*experiments.Kind{}}

// Kind returns the experiment whose columns are most like a table's. A CSV does not name its
// experiment, so the columns are all that there is to go by.
func Kind(stored *table.Table) *experiments.Kind {
	header := stored.Header()
	key := strings.Join(header, "\n")

	kindsByHeader.Lock()
	defer kindsByHeader.Unlock()
	kind, found := kindsByHeader.known[key]
	if !found {
		kind = experiments.Kinds()[table.BestFit(header, allHeaders())]
		kindsByHeader.known[key] = kind
	}
	return kind
}

// labelsByKind holds a result without rows for each experiment, by its name. Do not modify them.
var labelsByKind = sync.OnceValue(func() map[string]stats.Result {
	labels := map[string]stats.Result{}
	empty := table.New("", nil)
	for _, kind := range experiments.Kinds() {
		labels[kind.Name] = kind.Result(empty)
	}
	return labels
})

// Labels returns a result without rows, which shows each column as the experiment of some rows does. The rows are
// needed because two experiments can mean different things by one column. Without rows, no column has a label.
func Labels(rows table.Rows) stats.Result {
	if rows.Table() == nil {
		return stats.Result{}
	}
	return labelsByKind()[Kind(rows.Table()).Name]
}

// Quantity returns how a column is shown where no rows say which experiment is meant: as recall shows it, or else as
// all experiments that label it do. If those disagree, the column keeps its own name. With rows, use Labels.
func Quantity(column string) param.Quantity {
	ofRecall := labelsByKind()["recall"].Quantities[column]
	if ofRecall.Label != "" {
		return ofRecall
	}
	var declared []param.Quantity
	for _, labels := range labelsByKind() {
		quantity := labels.Quantities[column]
		if quantity.Label != "" && !slices.Contains(declared, quantity) {
			declared = append(declared, quantity)
		}
	}
	if len(declared) == 1 {
		return declared[0]
	}
	return stats.Result{}.Quantity(column)
}

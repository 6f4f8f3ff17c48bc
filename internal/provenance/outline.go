package provenance

import (
	"encoding/csv"
	"maps"
	"os"
	"slices"
	"strconv"
	"strings"

	"example.com/acam/internal/store"
	"example.com/acam/internal/table"
)

// Outline says how changed rows differ from those that were stored at a path, when those are not at
// hand. It can count the tasks, which the summary lists and the manifest implies, but cannot compare values.
func Outline(rows *table.Table, storedPath string, manifest store.Manifest) string {
	unit := "row"
	otherwise := "values were changed"
	if len(table.KeyWithinTask(manifest.Config.Experiment)) > 0 {
		unit = "task"
		otherwise += ", or a task has rows missing or added"
	}
	tasks := rows.Rows().GroupBy(append(rows.Swept(), table.InstanceColumn)...)

	var parts []string
	placeOf, isListed := listedTasks(storedPath, rows.Params())
	switch {
	case isListed:
		parts = compareTasks(tasks, placeOf, unit)
	case manifest.Config.Stop == nil:
		total := countPoints(manifest.Config) * manifest.Config.Instances
		parts = describeCounts(total-len(tasks), len(tasks)-total, total, unit)
		otherwise += ", or the rows are in another order"
	default:
		otherwise = "rows are missing, added or moved, or values were changed"
	}
	if len(parts) == 0 {
		return otherwise
	}
	return strings.Join(parts, "; ")
}

// task names an instance of a point, which is known by the values of its parameters.
type task struct {
	point    string
	instance int
}

func compareTasks(tasks []table.Rows, placeOf map[task]int, unit string) []string {
	shared := 0
	previousPlace := -1
	reordered := false
	for _, rows := range tasks {
		point := keyOf(rows[0], rows.Table().Params())
		place, isShared := placeOf[task{point: point, instance: rows[0].Int(table.InstanceColumn)}]
		if isShared {
			shared++
			reordered = reordered || place < previousPlace
			previousPlace = place
		}
	}
	parts := describeCounts(len(placeOf)-shared, len(tasks)-shared, len(placeOf), unit)
	if reordered {
		parts = append(parts, inAnotherOrder)
	}
	return parts
}

// mostInstances keeps a damaged summary from filling the memory.
const mostInstances = 10_000_000

// listedTasks returns the place of each task in the order of the summary beside a CSV. It fails unless
// there is a summary with the given parameters.
func listedTasks(csvPath string, params []string) (placeOf map[task]int, ok bool) {
	file, err := os.Open(strings.TrimSuffix(csvPath, ".csv") + store.SummarySuffix + ".csv")
	if err != nil {
		return nil, false
	}
	defer file.Close()
	lines, err := csv.NewReader(file).ReadAll()
	if err != nil || len(lines) < 2 {
		return nil, false
	}
	instancesAt := slices.Index(lines[0], "instances")
	if instancesAt < len(params) || !slices.Equal(lines[0][:len(params)], params) {
		return nil, false
	}

	placeOf = map[task]int{}
	for _, cells := range lines[1:] {
		instances, err := strconv.Atoi(cells[instancesAt])
		if err != nil || instances > mostInstances-len(placeOf) {
			return nil, false
		}
		point := strings.Join(cells[:len(params)], "\x00")
		for instance := range instances {
			listed := task{point: point, instance: instance}
			if _, isKnown := placeOf[listed]; !isKnown { // a curve has several lines
				placeOf[listed] = len(placeOf)
			}
		}
	}
	return placeOf, true
}

// countPoints returns the number of points in a config's sweep.
func countPoints(config store.Config) int {
	cases := config.Cases
	if len(cases) == 0 {
		cases = []map[string]store.Values{nil}
	}
	total := 0
	for _, own := range cases {
		axes := map[string]store.Values{}
		maps.Copy(axes, config.Params)
		maps.Copy(axes, own)
		points := 1
		for _, values := range axes {
			points *= len(values)
		}
		total += points
	}
	return total
}

package check

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"strings"
	"text/tabwriter"

	"example.com/acam/internal/runner"
	"example.com/acam/internal/stats"
	"example.com/acam/internal/sweep"
	"example.com/acam/internal/table"
)

// The rows of both engines go into one table, in which two further columns tell them apart.
const (
	sideColumn  = "side" // coarseSide or exactSide
	pointColumn = "point"

	coarseSide = "coarse"
	exactSide  = "exact"
)

// Approximation reruns about so many tasks of a stored result of the coarse engine with the exact
// one, on the same graphs and cues, and prints how the two differ. It is an error if the stored
// result does not have the tasks of the config.
func (c *Checker) Approximation(ctx context.Context, w io.Writer, config *sweep.Config, tasks int) error {
	result, err := table.Read(c.Folder.CSV(config.Name))
	if err != nil {
		return err
	}
	stored, complete := c.matchTasks(config, result)
	if !complete {
		return errors.New(strings.Join(c.Problems[:min(len(c.Problems), mostProblemsPerResult)], "\n"))
	}
	exactConfig, coarsePoints := config.WithExactEngine()
	sample := sampleCoarseTasks(stored, coarsePoints, config.Instances, tasks)
	exact, err := c.recompute(ctx, exactConfig, sample)
	if err != nil {
		return err
	}
	fmt.Fprintf(w, "\nThe coarse engine against the exact one, on %d tasks:\n", len(sample))
	if err := writeDifferences(w, config.Kind.Measures, joinSides(config, sample, exact)); err != nil {
		return err
	}
	_, err = fmt.Fprintln(w, "Where a 95% interval holds 0, the sample shows no error. More tasks narrow it.")
	return err
}

// sampleCoarseTasks returns about as many tasks as are wanted: the first instances of an even spread
// of some points. It takes few points with many instances each, because that gives intervals that
// say something.
func sampleCoarseTasks(stored []storedTask, points []int, instances, wanted int) []storedTask {
	const (
		enoughInstances = 20
		fewestInstances = 2 // that give an interval
	)
	affordablePoints := max(1, wanted/min(instances, enoughInstances))
	sampledPoints := min(len(points), affordablePoints)

	var sample []storedTask
	for stretch := range sampledPoints {
		middleOfStretch := (2*stretch + 1) * len(points) / (2 * sampledPoints)
		sampledInstances := max(fewestInstances, wanted/sampledPoints)
		for _, task := range stored {
			if task.Point == points[middleOfStretch] && task.Instance < sampledInstances {
				sample = append(sample, task)
			}
		}
	}
	return sample
}

// joinSides returns the stored rows of some tasks together with their rows from the exact engine.
func joinSides(config *sweep.Config, sample []storedTask, exact map[runner.Task][][]string) table.Rows {
	both := table.New("", append([]string{sideColumn, pointColumn}, config.Header()...))
	for _, task := range sample {
		point := config.Point(task.Point)
		pointName := cmp.Or(config.Describe(task.Point), "the only point")
		addRow := func(side string, results []string) {
			cells := append([]string{side, pointName}, point.Row(task.Instance, results)...)
			both.Append(cells, table.NoLine)
		}
		for _, row := range task.rows {
			addRow(coarseSide, cellsOf(row, config.Kind.ResultNames()))
		}
		for _, results := range exact[task.Task] {
			addRow(exactSide, results)
		}
	}
	return both.Rows()
}

func cellsOf(row table.Row, columns []string) []string {
	cells := make([]string, len(columns))
	for i, column := range columns {
		cells[i] = row.Text(column)
	}
	return cells
}

// writeDifferences prints a table that compares the two sides in the first few measures: at each
// point, and then over all points together.
func writeDifferences(w io.Writer, measures []stats.Measure, both table.Rows) error {
	const mostMeasures = 3
	measures = measures[:min(len(measures), mostMeasures)]

	out := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	fmt.Fprintln(out, "point\tmeasure\tcoarse\texact\tdifference")
	points := both.GroupBy(pointColumn)
	for _, rows := range points {
		writeDifferencesAt(out, rows.First().Text(pointColumn), measures, rows)
	}
	if len(points) > 1 {
		writeDifferencesAt(out, "all of these", measures, both)
	}
	return out.Flush()
}

// writeDifferencesAt prints a line for each measure that some rows give on both sides.
func writeDifferencesAt(out io.Writer, name string, measures []stats.Measure, rows table.Rows) {
	for _, measure := range measures {
		difference := stats.Jackknife(rows, func(sample table.Rows) float64 {
			return valueOnSide(measure, sample, coarseSide) - valueOnSide(measure, sample, exactSide)
		})
		if math.IsNaN(difference.Value) {
			continue
		}
		coarse := valueOnSide(measure, rows, coarseSide)
		exact := valueOnSide(measure, rows, exactSide)
		fmt.Fprintf(out, "%s\t%s\t%.4g\t%.4g\t%v\n", name, measure.Name, coarse, exact, difference)
	}
}

// valueOnSide returns a measure of one side's rows, in the units of the plots.
func valueOnSide(measure stats.Measure, rows table.Rows, side string) float64 {
	estimate := measure.Estimate(rows.Where(sideColumn, side))
	return estimate.Value * stats.Scale(measure.Percent)
}

package check

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"math"
	"text/tabwriter"

	"example.com/acam/internal/stats"
	"example.com/acam/internal/sweep"
	"example.com/acam/internal/table"
)

// Approximation reruns about so many tasks of a stored result of the coarse engine with the exact
// one, on the same graphs and cues, and prints how the two differ.
func (c *Checker) Approximation(ctx context.Context, w io.Writer, config *sweep.Config, tasks int) error {
	data, err := table.Read(c.Folder.CSV(config.Name))
	if err != nil {
		return err
	}
	stored, _ := c.match(config, data)
	exact, points := config.WithExactEngine()
	// A few points with many instances each give intervals that say something.
	sampled, chosen := min(len(points), max(1, tasks/min(config.Instances, 20))), []int(nil)
	for k := range sampled {
		point := points[(2*k+1)*len(points)/(2*sampled)]
		for i, task := range stored {
			if task.Point == point && task.Instance < max(2, tasks/sampled) {
				chosen = append(chosen, i)
			}
		}
	}
	fresh, err := c.recompute(ctx, exact, stored, chosen)
	if err != nil {
		return err
	}
	const side = "side"
	both := table.New("", append([]string{side, "point"}, config.Header()...))
	for _, i := range chosen {
		task := stored[i]
		point, name := config.Point(task.Point), cmp.Or(config.Describe(task.Point), "the only point")
		for _, row := range task.rows {
			var cells []string
			for _, column := range config.Kind.ResultNames() {
				cells = append(cells, row.Text(column))
			}
			both.Append(append([]string{"coarse", name}, point.Row(task.Instance, cells)...), 0)
		}
		for _, cells := range fresh[task.Task] {
			both.Append(append([]string{"exact", name}, point.Row(task.Instance, cells)...), 0)
		}
	}
	out := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	fmt.Fprintf(out, "\nThe coarse engine against the exact one, on %d tasks:\npoint\tmeasure\tcoarse\texact\tdifference\n", len(chosen))
	groups := both.Rows().GroupBy("point")
	if len(groups) > 1 {
		groups = append(groups, both.Rows())
	}
	for k, rows := range groups {
		name := rows[0].Text("point")
		if k == sampled {
			name = "all of these"
		}
		for _, m := range config.Kind.Measures[:min(3, len(config.Kind.Measures))] {
			of := func(rows table.Rows, engine string) float64 {
				return m.Estimate(rows.Where(side, engine)).Value * stats.Scale(m.Percent)
			}
			if difference := stats.Jackknife(rows, func(rows table.Rows) float64 { return of(rows, "coarse") - of(rows, "exact") }); !math.IsNaN(difference.Value) {
				fmt.Fprintf(out, "%s\t%s\t%.4g\t%.4g\t%v\n", name, m.Name, of(rows, "coarse"), of(rows, "exact"), difference)
			}
		}
	}
	fmt.Fprintln(out, "Where a 95% interval holds 0, the sample shows no error. More tasks narrow it.")
	return out.Flush()
}

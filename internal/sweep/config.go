// Package sweep turns a YAML config into checked points and tasks.
package sweep

import (
	"crypto/sha256"
	"fmt"
	"slices"
	"sort"
	"strconv"
	"strings"

	"example.com/acam/experiments"
	"example.com/acam/internal/param"
	"example.com/acam/internal/stats"
	"example.com/acam/internal/store"
	"example.com/acam/internal/table"
)

// Config is a checked sweep. Its points are made on demand, so that its size in memory
// does not depend on their number. It is safe for concurrent use.
type Config struct {
	store.Config
	// Name names the outputs, and Path the file in messages.
	Name, Path string
	Kind       *experiments.Kind
	// Memory estimates the bytes that a task of the Largest point needs.
	Memory  float64
	Largest int

	blocks                []block
	columns               []int // the parameters that the CSV has
	files                 *experiments.GraphFiles
	hashes, patternHashes map[string]string // of the contents of each graph file and patterns file
	warnings              []string
}

// block is one case, or a whole sweep without cases: the product of the values of
// every parameter, with the last varying fastest.
type block struct {
	axes       []axis // in column order
	first, end int    // its points
}

type axis struct {
	values []string
	places []place // where each was typed; nil for a default
}

// Points returns the number of points.
func (c *Config) Points() int { return c.blocks[len(c.blocks)-1].end }

// choice returns the block of a point, and the index of its value on each axis.
func (c *Config) choice(point int) (*block, []int) {
	b := &c.blocks[sort.Search(len(c.blocks), func(i int) bool { return c.blocks[i].end > point })]
	indices, rest := make([]int, len(b.axes)), point-b.first
	for i := len(b.axes) - 1; i >= 0; i-- {
		count := len(b.axes[i].values)
		indices[i], rest = rest%count, rest/count
	}
	return b, indices
}

func (c *Config) bind(point int) (*experiments.Point, error) {
	b, indices := c.choice(point)
	values := make([]string, len(indices))
	for i, index := range indices {
		values[i] = b.axes[i].values[index]
	}
	return c.Kind.Bind(values, experiments.Setting{Trials: c.Trials, Files: c.files})
}

// Point is one point of a sweep.
type Point struct {
	*experiments.Point
	config   *Config
	identity string
}

// Point returns a point by its number in sweep order.
func (c *Config) Point(number int) Point {
	point, _ := c.bind(number) // every point was bound when the config was loaded
	identity := fmt.Sprintf("%s %d %d %s %s %s", c.Experiment, c.Seed, c.Trials, point.GraphHash, point.PatternsHash, point.Identity())
	return Point{point, c, identity}
}

// Key identifies one instance of the point, within one version of the code.
func (p Point) Key(instance int) store.Key {
	sum := sha256.Sum256(fmt.Appendf(nil, "%d %s", instance, p.identity))
	return store.Key(sum[:])
}

// Task returns one instance of the point.
func (p Point) Task(instance int, shared *experiments.Shared) experiments.Task {
	return experiments.Task{Seed: p.config.Seed, Instance: instance, Trials: p.config.Trials, Shared: shared}
}

// Header returns the columns of the config's CSV.
func (c *Config) Header() []string {
	var header []string
	params := c.Kind.Params()
	for _, i := range c.columns {
		header = append(header, params[i].Name)
	}
	return slices.Concat(header, []string{table.InstanceColumn}, c.Kind.ResultNames())
}

// Row returns the CSV cells of a row of results.
func (p Point) Row(instance int, results []string) []string {
	row := make([]string, 0, len(p.Cells)+1+len(results))
	for _, i := range p.config.columns {
		row = append(row, p.Cells[i])
	}
	return append(append(row, strconv.Itoa(instance)), results...)
}

// Describe names a point by the parameters that are swept.
func (c *Config) Describe(point int) string {
	b, indices := c.choice(point)
	var parts []string
	for i, name := range c.Kind.Params().Names() {
		if _, shared := c.Params[name]; b.axes[i].places != nil && (len(b.axes[i].values) > 1 || !shared || b.axes[i].values[0] != c.Params[name][0]) {
			parts = append(parts, name+"="+b.axes[i].values[indices[i]])
		}
	}
	return strings.Join(parts, " ")
}

// Notes says how each graph file was read, and warns of what may not be as the user meant.
func (c *Config) Notes() []string { return append(c.files.Notes(), c.warnings...) }

// Result pairs a table of this config with its measures.
func (c *Config) Result(t *table.Table) stats.Result { return c.Kind.Result(t) }

// WithExactEngine returns the config with the exact engine in place of the coarse one, and the numbers of
// the points that this changes, where the exact engine can run them.
func (c *Config) WithExactEngine() (exact *Config, points []int) {
	exact, engine := new(*c), slices.Index(c.Kind.Params().Names(), "engine")
	exact.blocks, exact.Memory = slices.Clone(c.blocks), 0
	for i := 0; i < len(exact.blocks) && engine >= 0; i++ {
		b := &exact.blocks[i]
		b.axes = slices.Clone(b.axes)
		b.axes[engine].values = strings.Fields(strings.Replace(strings.Join(b.axes[engine].values, " "), "coarse", param.Auto, 1))
	}
	for number := 0; number < c.Points() && engine >= 0; number++ {
		if point, err := exact.bind(number); err == nil && c.Point(number).Cells[engine] == "coarse" {
			if points = append(points, number); point.Memory > exact.Memory {
				exact.Memory, exact.Largest = point.Memory, number
			}
		}
	}
	return exact, points
}

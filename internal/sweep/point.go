package sweep

import (
	"crypto/sha256"
	"fmt"
	"strconv"

	"example.com/acam/experiments"
	"example.com/acam/internal/store"
)

// Point is one point of a sweep.
type Point struct {
	*experiments.Point
	config *Config
	// identity holds all that decides the point's rows, apart from the instance and the code.
	identity string
}

// Point returns a point by its number in sweep order.
func (c *Config) Point(number int) Point {
	point, _ := c.bind(number) // every point was bound when the config was loaded
	identity := fmt.Sprintf("%s %d %d %s %s %s",
		c.Experiment, c.Seed, c.Trials, point.GraphHash, point.PatternsHash, point.Identity())
	return Point{Point: point, config: c, identity: identity}
}

// bind hands the values of a point to the experiment, which checks their combination.
func (c *Config) bind(number int) (*experiments.Point, error) {
	block, indices := c.coordinates(number)
	values := make([]string, len(indices))
	for i, index := range indices {
		values[i] = block.axes[i].values[index]
	}
	return c.Kind.Bind(values, experiments.Setting{Trials: c.Trials, Files: c.files})
}

// Key identifies one instance of the point, within one version of the code.
func (p Point) Key(instance int) store.Key {
	sum := sha256.Sum256(fmt.Appendf(nil, "%d %s", instance, p.identity))
	return store.Key(sum[:])
}

// Task returns one instance of the point.
func (p Point) Task(instance int, shared *experiments.Shared) experiments.Task {
	return experiments.Task{
		Seed:     p.config.Seed,
		Instance: instance,
		Trials:   p.config.Trials,
		Shared:   shared,
	}
}

// Row returns the CSV cells of a row of results.
func (p Point) Row(instance int, results []string) []string {
	row := make([]string, 0, len(p.Cells)+1+len(results))
	for _, i := range p.config.columns {
		row = append(row, p.Cells[i])
	}
	row = append(row, strconv.Itoa(instance))
	return append(row, results...)
}

// Package sweep turns a YAML config into checked points and tasks.
//
// A point is one combination of parameter values, and a task is one instance of a point.
// Loader.Load reads the YAML into a tree, writes the --set arguments into it, reads each key
// (readConfig), and at last tries every point (checkPoints).
//
// The package also describes configs, from the same declarations that it reads them by: as a
// schema, as a reference, as help and as a starting config.
package sweep

import (
	"slices"
	"strings"

	"example.com/acam/experiments"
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
	// Origin says how the config was given, so that it can be loaded again.
	Origin store.Origin
	// Largest is the number of the point that needs the most memory, and Memory estimates the bytes
	// that one of its tasks needs.
	Memory  float64
	Largest int

	blocks []block
	// columns lists the parameters that the CSV has, by their index in Kind.Params.
	columns []int
	files   *experiments.GraphFiles
	// fileHashes holds the hashes of the files that each of the fileParameters names.
	fileHashes map[string]hashesByPath
	warnings   []string
}

// Points returns the number of points.
func (c *Config) Points() int { return c.blocks[len(c.blocks)-1].end }

// Header returns the columns of the config's CSV.
func (c *Config) Header() []string {
	var header []string
	params := c.Kind.Params()
	for _, i := range c.columns {
		header = append(header, params[i].Name)
	}
	header = append(header, table.InstanceColumn)
	return append(header, c.Kind.ResultNames()...)
}

// Describe names a point by the parameters that are swept.
func (c *Config) Describe(point int) string {
	block, indices := c.coordinates(point)
	var parts []string
	for i, name := range c.Kind.Params().Names() {
		axis := block.axes[i]
		if c.isSwept(name, axis) {
			parts = append(parts, name+"="+axis.values[indices[i]])
		}
	}
	return strings.Join(parts, " ")
}

// isSwept reports whether an axis tells points apart: it has several values, or one that only its
// own case gives.
func (c *Config) isSwept(name string, axis axis) bool {
	if !axis.wasTyped() {
		return false
	}
	common, isCommon := c.Params[name]
	return len(axis.values) > 1 || !isCommon || axis.values[0] != common[0]
}

// Notes says how each graph file was read, and warns of what may not be as the user meant.
func (c *Config) Notes() []string { return slices.Concat(c.files.Notes(), c.warnings) }

// Result pairs a table of this config with its measures.
func (c *Config) Result(t *table.Table) stats.Result { return c.Kind.Result(t) }

// parameterIndex returns the index of a parameter among a block's axes and a point's cells, or
// -1 if the experiment does not have it.
func (c *Config) parameterIndex(name string) int { return slices.Index(c.Kind.Params().Names(), name) }

// noteMemory keeps Memory and Largest at the most demanding of the points that it is shown.
func (c *Config) noteMemory(number int, point *experiments.Point) {
	if point.Memory > c.Memory {
		c.Memory = point.Memory
		c.Largest = number
	}
}

package sweep

import (
	"slices"

	"example.com/acam/internal/param"
)

// coarseEngine is the only value of the parameter engine that approximates. Auto is always exact.
const coarseEngine = "coarse"

// WithExactEngine returns the config with the exact engine in place of the coarse one. It also
// returns the numbers of the points that this changes, leaving out those that the exact engine
// cannot run. The new config's Memory is that of these points alone.
func (c *Config) WithExactEngine() (exact *Config, points []int) {
	exact = new(*c)
	exact.Memory = 0
	engine := c.parameterIndex("engine")
	if engine < 0 {
		return exact, nil
	}

	exact.blocks = nil
	for _, block := range c.blocks {
		exact.blocks = append(exact.blocks, withoutCoarseEngine(block, engine))
	}
	for number := range c.Points() {
		if c.Point(number).Cells[engine] != coarseEngine {
			continue
		}
		if point, err := exact.bind(number); err == nil {
			points = append(points, number)
			exact.noteMemory(number, point)
		}
	}
	return exact, points
}

// withoutCoarseEngine returns a copy of a block that has Auto in place of the coarse engine on the
// axis of the given index.
func withoutCoarseEngine(original block, engine int) block {
	engines := slices.Clone(original.axes[engine].values)
	if i := slices.Index(engines, coarseEngine); i >= 0 {
		engines[i] = param.Auto
	}
	changed := original
	changed.axes = slices.Clone(original.axes)
	changed.axes[engine].values = engines
	return changed
}

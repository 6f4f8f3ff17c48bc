package sweep

import "sort"

// block holds the points of one case, which is an entry of a config's list "cases". A sweep without
// cases is a single block. The points are all combinations of the parameters' values, with the last
// parameter varying fastest.
type block struct {
	axes []axis // one for each parameter, in column order
	// Its points have the numbers from first up to, but not including, end.
	first, end int
}

// axis is the values that one parameter takes, as canonical text.
type axis struct {
	values []string
	places []place // where each was typed; nil for a default
}

func (a axis) wasTyped() bool { return a.places != nil }

// size returns the number of points in the product of the axes. It is a float because, until the
// size has been checked, it may overflow an int.
func (b *block) size() float64 {
	size := 1.0
	for _, axis := range b.axes {
		size *= float64(len(axis.values))
	}
	return size
}

// coordinates returns the block of a point, and the index of its value on each axis.
func (c *Config) coordinates(point int) (*block, []int) {
	endsAfterPoint := func(i int) bool { return c.blocks[i].end > point }
	block := &c.blocks[sort.Search(len(c.blocks), endsAfterPoint)]

	// The indices are the digits of the point's number, with each axis's length as its base.
	indices := make([]int, len(block.axes))
	rest := point - block.first
	for i := len(block.axes) - 1; i >= 0; i-- {
		length := len(block.axes[i].values)
		indices[i] = rest % length
		rest /= length
	}
	return block, indices
}

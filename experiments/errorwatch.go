package experiments

import (
	"math"

	"example.com/acam/pkg/gf2"
)

// errorWatch follows the number of wrong inputs through one run of an engine, and notes when that
// first reaches a limit. Its methods noteFlip and hasReachedLimit fit OnFlip and Stop of sim.Options.
type errorWatch struct {
	wrong       gf2.Vector // the inputs that differ from the memory
	wrongInputs int
	limit       int
	// reachedAt is the time at which the limit was first reached, or infinity.
	reachedAt float64
	// onChange, if not nil, is told of each change in the number of wrong inputs.
	onChange func(now float64, wrongInputs int)
}

// newErrorWatch returns the watch for a run whose inputs begin as start.
func newErrorWatch(start, memory gf2.Vector, limit int) *errorWatch {
	wrong := start.Clone()
	wrong.Xor(memory)
	w := &errorWatch{wrong: wrong, wrongInputs: start.Distance(memory), limit: limit, reachedAt: math.Inf(1)}
	if w.wrongInputs >= limit {
		w.reachedAt = 0
	}
	return w
}

func (w *errorWatch) noteFlip(now float64, input int) {
	w.wrong.Flip(input)
	if w.wrong.Get(input) {
		w.wrongInputs++
	} else {
		w.wrongInputs--
	}
	if w.onChange != nil {
		w.onChange(now, w.wrongInputs)
	}
	if w.wrongInputs >= w.limit {
		w.reachedAt = min(w.reachedAt, now)
	}
}

func (w *errorWatch) hasReachedLimit() bool { return w.reachedAt < math.Inf(1) }

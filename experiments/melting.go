package experiments

import (
	"context"
	"math/rand/v2"

	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/sim"
)

// mostErrorsUnmelted returns the most wrong inputs, of n, with which a memory is still held: a
// tenth, and in a small network 4. At finite temperature the errors pass that sooner or later and
// run away, and the memory is then said to have melted.
func mostErrorsUnmelted(n int) int { return max(4, n/10) }

// warmMemories returns a function that gives the memory for each warm run of a task in turn. All
// memories of an undamaged parity network are alike, so the zero state stands for them. Those of a
// damaged one differ, so they are drawn: they are the memories of the task's recalls.
func (p *dynamicsParams) warmMemories(task *Task, m model) func() gf2.Vector {
	if p.memory != randomMemory || !p.damage.isPresent() {
		return m.knownStableState
	}
	stableStates := p.nullSpace(task, m.graph)
	rng := task.stream(p.memoryID())
	return func() gf2.Vector {
		memory := gf2.NewVector(m.graph.Inputs())
		stableStates.Sample(memory, rng)
		return memory
	}
}

// warmRun leaves a network in a memory, and watches the errors come and go.
type warmRun struct {
	model  model
	engine sim.Engine
	memory gf2.Vector
	sweeps float64
	// stopIfMelted ends the run at the flip that melts the memory.
	stopIfMelted bool
	// onChange, if not nil, is told of each change in the number of wrong inputs.
	onChange func(now float64, wrongInputs int)
}

// run returns the time at which the memory melted, or infinity if it lasted.
func (r warmRun) run(ctx context.Context, rng *rand.Rand) (meltedAt float64, err error) {
	state := r.model.newState()
	r.model.imprint(state, r.memory)

	watch := newErrorWatch(state.Inputs, r.memory, mostErrorsUnmelted(r.memory.Len())+1)
	watch.onChange = r.onChange
	options := sim.Options{Sweeps: r.sweeps, StopAtRest: true, OnFlip: watch.noteFlip}
	if r.stopIfMelted {
		options.Stop = watch.hasReachedLimit
	}
	_, err = r.engine.Run(ctx, state, options, rng)
	return watch.reachedAt, err
}

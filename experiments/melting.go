package experiments

import (
	"context"
	"math"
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
	// stopIfMelted ends the run soon after the memory has melted.
	stopIfMelted bool
	// onChange, if not nil, is told of each change in the number of wrong inputs.
	onChange func(now float64, wrongInputs int)
}

// run returns the time at which the memory melted, or infinity if it lasted.
func (r warmRun) run(ctx context.Context, rng *rand.Rand) (meltedAt float64, err error) {
	state := r.model.newState()
	r.model.imprint(state, r.memory)
	engineCtx, stopEngine := context.WithCancel(ctx)
	defer stopEngine()

	wrong := gf2.NewVector(r.model.graph.Inputs())
	wrongInputs := 0
	limit := mostErrorsUnmelted(wrong.Len())
	meltedAt = math.Inf(1)
	onFlip := func(now float64, input int) {
		wrong.Flip(input)
		if wrong.Get(input) {
			wrongInputs++
		} else {
			wrongInputs--
		}
		if r.onChange != nil {
			r.onChange(now, wrongInputs)
		}
		if wrongInputs > limit {
			meltedAt = min(meltedAt, now)
			if r.stopIfMelted {
				stopEngine()
			}
		}
	}

	_, err = r.engine.Run(engineCtx, state, sim.Options{Sweeps: r.sweeps, StopAtRest: true, OnFlip: onFlip}, rng)
	if meltedAt < math.Inf(1) {
		// The engine reports stopEngine as an error, but only a cancellation from outside is one.
		return meltedAt, ctx.Err()
	}
	return meltedAt, err
}

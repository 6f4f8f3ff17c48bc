package experiments

import (
	"context"
	"math"
	"math/rand/v2"
)

const (
	// burnIn is the share of an equilibrium run, at its start, that is not counted.
	burnIn = 0.1
	// mostEquilibriumRuns bounds the attempts at an equilibrium run. One that melts is repeated.
	mostEquilibriumRuns = 4
)

// occupancy is how long a warm network that is left in a stable state spends with each number of
// wrong inputs.
type occupancy struct {
	sweepsByErrors []float64 // of the last run
	meltedRuns     int
}

// measureOccupancy returns the occupancy of a task's network. The experiment equilibrium reports
// it, and a recall at finite temperature is judged by the very same run of the undamaged network.
func (p *dynamicsParams) measureOccupancy(ctx context.Context, task *Task, sweeps float64) (occupancy, error) {
	m, err := p.engineModel(ctx, task)
	if err != nil {
		return occupancy{}, err
	}
	id := p.damage.identify(p.dynamicsID().with("equilibrium", p.engine, sweeps))
	return buildOnce(task, id, func(rng *rand.Rand) (occupancy, error) {
		nextMemory := p.warmMemories(task, m)
		run := warmRun{model: m, engine: p.newEngine(m), memory: nextMemory(), sweeps: sweeps}
		return observeUntilUnmelted(ctx, run, rng)
	})
}

// observeUntilUnmelted repeats an equilibrium run until the memory lasts through one, or until the
// attempts are used up. Every attempt has the same memory, so the repeats do not select a sturdy one.
func observeUntilUnmelted(ctx context.Context, run warmRun, rng *rand.Rand) (occupancy, error) {
	var result occupancy
	for attempt := 1; attempt <= mostEquilibriumRuns; attempt++ {
		// The last attempt is reported even if it melts, so it must be whole.
		run.stopIfMelted = attempt < mostEquilibriumRuns
		sweepsByErrors, melted, err := observe(ctx, run, rng)
		if err != nil {
			return occupancy{}, err
		}
		result.sweepsByErrors = sweepsByErrors
		if !melted {
			break
		}
		result.meltedRuns++
	}
	return result, nil
}

// observe makes one run, and adds up the time after the burn-in by the number of wrong inputs.
func observe(ctx context.Context, run warmRun, rng *rand.Rand) (sweepsByErrors []float64, melted bool, err error) {
	sweepsByErrors = make([]float64, run.model.graph.Inputs()+1)
	currentErrors := 0
	countedUntil := float64(burnIn * run.sweeps)
	countUntil := func(now float64) {
		if now > countedUntil {
			sweepsByErrors[currentErrors] += now - countedUntil
			countedUntil = now
		}
	}
	run.onChange = func(now float64, wrongInputs int) {
		countUntil(now)
		currentErrors = wrongInputs
	}

	meltedAt, err := run.run(ctx, rng)
	if err != nil {
		return nil, false, err
	}
	countUntil(run.sweeps)
	return sweepsByErrors, meltedAt < math.Inf(1), nil
}

// equilibriumErrors describes the number of wrong inputs that a warm network has at equilibrium.
type equilibriumErrors struct {
	mean        float64
	deviation   float64
	alwaysMelts bool
}

// statistics weights each number of wrong inputs by the time that was spent with it.
func (o occupancy) statistics() equilibriumErrors {
	var allSweeps, sum, sumOfSquares float64
	for wrongInputs, sweeps := range o.sweepsByErrors {
		count := float64(wrongInputs)
		allSweeps += sweeps
		sum += float64(sweeps * count)
		sumOfSquares += float64(sweeps * count * count)
	}
	if allSweeps == 0 {
		return equilibriumErrors{}
	}
	mean := sum / allSweeps
	variance := max(0, sumOfSquares/allSweeps-float64(mean*mean))
	return equilibriumErrors{
		mean:        mean,
		deviation:   math.Sqrt(variance),
		alwaysMelts: o.meltedRuns == mostEquilibriumRuns,
	}
}

// accepts reports whether a recall that ends with so many wrong inputs has recovered the memory.
// The rule is that of the paper's Figure S2: within two standard deviations of the mean. But a
// count below that band is no failure, and nothing recalls a memory which always melts.
func (e equilibriumErrors) accepts(wrongInputs int) bool {
	if e.alwaysMelts {
		return false
	}
	return float64(wrongInputs) <= e.mean+float64(2*e.deviation)
}

package experiments

import (
	"context"
	"math"
	"math/rand/v2"

	"example.com/acam/internal/param"
	"example.com/acam/internal/stats"
	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/sim"
)

var equilibriumKind = define((*equilibrium).run, Kind{
	Name: "equilibrium", Summary: "Measure the error count of a warm network left in a stable state (Figure S2b).",
	Instances: 10, Trials: 1,
	Example: "  beta: [4, 4.5]\n",
	Measures: []stats.Measure{
		{Name: "occupancy", Label: "Fraction of the time", Sum: "sweeps_spent", Count: "sweeps_observed", Share: true, Along: "errors", AlongLabel: "Wrong inputs"},
	},
})

type equilibriumRow struct {
	Errors         int     `csv:"errors" doc:"A number of wrong inputs. There is a row for each up to max_errors, which includes all above."`
	SweepsSpent    float64 `csv:"sweeps_spent" doc:"The time spent with that number."`
	SweepsObserved float64 `csv:"sweeps_observed" doc:"The time observed in all."`
	MeltedRuns     int     `csv:"melted_runs" doc:"Runs that lost the memory and were repeated. At 4, the rows are those of a melted run. The experiment lifetime measures melting."`
}

type equilibrium struct {
	dynamicsParams
	sweeps    float64
	maxErrors int
}

func (p *equilibrium) declare(s *param.Set) {
	p.dynamicsParams.declare(s)
	p.declareBeta(s, "4")
	s.Real(&p.sweeps, "max_sweeps", "20000", 1, longestRun, "The length of the run, in sweeps. Its first tenth is not counted.").
		Shown("Length of the run (sweeps)", "length")
	s.Count(&p.maxErrors, "max_errors", "10", 1, maxRows, "The last bin of the histogram.")
}

func (p *equilibrium) resolve(setting *Setting) error {
	if err := p.dynamicsParams.resolve(setting); err != nil {
		return err
	}
	setting.memory += float64(p.maxErrors * bytesPerRow)
	return p.checkRun(setting)
}

func (p *equilibrium) run(ctx context.Context, t *Task) ([]equilibriumRow, error) {
	spent, err := p.occupancy(ctx, t, p.sweeps)
	rows := make([]equilibriumRow, p.maxErrors+1)
	for errors := range rows {
		rows[errors] = equilibriumRow{Errors: errors, SweepsObserved: p.sweeps * (1 - burnIn), MeltedRuns: spent.melted}
	}
	for errors, time := range spent.time {
		rows[min(errors, p.maxErrors)].SweepsSpent += time
	}
	return rows, err
}

// occupancy is the time spent with each number of wrong inputs.
type occupancy struct {
	time   []float64
	melted int // runs that lost the memory
}

const (
	// burnIn is the part of an equilibrium run that is not counted.
	burnIn = 0.1
	// At finite temperature a memory is only metastable. A run that strays from it by a
	// tenth of the inputs has melted and is repeated, up to this many runs in all.
	equilibriumRuns = 4
)

// occupancy lets the network run from its zero state, or from its known stable state.
// A recall is judged by the very run that the equilibrium experiment reports.
func (p *dynamicsParams) occupancy(ctx context.Context, t *Task, sweeps float64) (occupancy, error) {
	m, err := p.model(ctx, t, !p.coarse())
	if err != nil {
		return occupancy{}, err
	}
	return shared(t, p.dynamicsID().with("equilibrium", p.engine, sweeps), func(rng *rand.Rand) (o occupancy, err error) {
		engine := p.newEngine(m)
		for melted := true; melted && o.melted < equilibriumRuns && err == nil; {
			if o.time, melted, err = observe(ctx, m, engine, sweeps, o.melted == equilibriumRuns-1, rng); melted {
				o.melted++
			}
		}
		return o, err
	})
}

// observe makes one equilibrium run. Unless it is the last, melting cuts it short.
func observe(ctx context.Context, m model, engine sim.Engine, sweeps float64, last bool, rng *rand.Rand) (time []float64, melted bool, err error) {
	time = make([]float64, m.graph.Inputs()+1)
	errors, since := 0, float64(burnIn*sweeps)
	end, err := watchErrors(ctx, m, engine, sweeps, !last, rng, func(now float64, next int) {
		if now > since {
			time[errors] += now - since
			since = now
		}
		errors = next
	})
	time[errors] += max(0, sweeps-since)
	return time, !math.IsInf(end, 1), err
}

// watchErrors runs a network from its known stable state, and reports each change in the number of
// wrong inputs. It returns when the memory melted, or infinity, and may stop soon after that.
func watchErrors(ctx context.Context, m model, engine sim.Engine, sweeps float64, stop bool, rng *rand.Rand, changed func(now float64, errors int)) (melted float64, err error) {
	wrong, state, errors := gf2.NewVector(m.graph.Inputs()), m.newState(), 0
	m.imprint(state, m.home())
	runCtx, cutShort := context.WithCancel(ctx)
	defer cutShort()
	melted = math.Inf(1)
	_, err = engine.Run(runCtx, state, sim.Options{Sweeps: sweeps, StopAtRest: true, OnFlip: func(now float64, input int) {
		wrong.Flip(input)
		errors += 2*int(wrong.Bit(input)) - 1
		if changed(now, errors); errors > max(4, wrong.Len()/10) {
			if melted = min(melted, now); stop {
				cutShort()
			}
		}
	}}, rng)
	if !math.IsInf(melted, 1) {
		err = ctx.Err()
	}
	return melted, err
}

type errorStatistics struct {
	mean, deviation float64
	melted          bool
}

func (o occupancy) statistics() errorStatistics {
	var total, sum, squares float64
	for errors, time := range o.time {
		total, sum, squares = total+time, sum+float64(time*float64(errors)), squares+float64(time*float64(errors)*float64(errors))
	}
	if total == 0 {
		return errorStatistics{}
	}
	mean := sum / total
	return errorStatistics{mean, math.Sqrt(max(0, squares/total-float64(mean*mean))), o.melted == equilibriumRuns}
}

// accepts applies the rule of Figure S2, except that a count below the band is no
// failure, and that nothing recalls a memory which always melts.
func (s errorStatistics) accepts(errors int) bool {
	return !s.melted && float64(errors) <= s.mean+float64(2*s.deviation)
}

package experiments

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"

	"example.com/acam/internal/param"
	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/network"
	"example.com/acam/pkg/sim"
)

// longestRun bounds every time in sweeps, so that sums of times stay exact enough.
const longestRun = 1e12

const (
	coarseEngine = "coarse"
	newMemory    = "new"
)

var coarseCaveat = map[string]string{coarseEngine: "The coarse engine is approximate."}

// dynamicsParams chooses how a network runs and from which stable state.
type dynamicsParams struct {
	networkParams
	inhibition, memory, engine string
	beta                       float64
}

func (p *dynamicsParams) declare(s *param.Set) {
	p.networkParams.declare(s)
	s.Choice(&p.inhibition, "inhibition", []string{"lateral", "background"}, "Inhibition between the neurons of a node, or a constant bias of -(z_C - 1) in its place (supplement section 7).")
	s.Choice(&p.memory, "memory", []string{param.Auto, "random", "zero", newMemory}, "The stable state to recall. In a parity network all are alike, and it is automatically random up to n = 5000. Other constraints recall the one that is known. With learned ones, new is a state that was never presented: found by enumeration or, with separate learning, planted.")
	s.Choice(&p.engine, "engine", []string{param.Auto, "reference", coarseEngine}, "The fastest exact engine; one random neuron at a time, which samples the same process; or the approximate engine that simulates only the inputs of a parity network (coarse.md).").Caveats = coarseCaveat
}

func (p *dynamicsParams) declareBeta(s *param.Set, fallback string) {
	s.Real(&p.beta, "beta", fallback, 0, math.Inf(1), "β, the inverse temperature; inf is zero temperature. At a finite value every trial runs for all of max_sweeps, so lower that: 20000 decides most recalls.").
		Shown("Inverse temperature, β", "β")
}

func (p *dynamicsParams) resolve(setting *Setting) error {
	if err := p.networkParams.resolve(setting); err != nil {
		return err
	}
	switch {
	case p.coarse() && p.constraints != parity:
		return param.Blame(errors.New("engine coarse has rates only for parity nodes, not for constraints: "+p.constraints), "engine", "constraints")
	case p.coarse() && p.inhibition != "lateral":
		return param.Blame(errors.New("engine coarse has rates only for lateral inhibition, not for inhibition: "+p.inhibition), "engine", "inhibition")
	case p.separate() && (p.memory == param.Auto || p.memory == newMemory):
		p.memory = newMemory
		setting.memory += p.size().network(learned) // for the planted copy
	case p.memory == newMemory && p.constraints != learned:
		return param.Blame(errors.New("memory: new needs constraints: learned"), "memory")
	case p.memory == newMemory && p.n > maxEnumeratedInputs:
		return param.Blame(fmt.Errorf("a new memory is found by enumeration, up to n = %d, not %d; learning: separate has one at any size", maxEnumeratedInputs, p.n), "memory")
	case p.memory == newMemory:
	case p.constraints != parity && p.memory != param.Auto:
		return param.Blame(errors.New("only parity networks offer a choice of memory: "+p.memory), "memory")
	case p.constraints != parity:
		p.memory = "known"
	case p.memory == "random", p.memory == param.Auto && p.n <= randomMemoryInputs:
		p.memory = "random"
		return p.checkRankSize(setting, "memory")
	default:
		p.memory = "zero"
	}
	return nil
}

func (p *dynamicsParams) checkRun(setting *Setting) error {
	return p.networkParams.checkRun(setting, p.engine, p.beta)
}

func (p *dynamicsParams) coarse() bool { return p.engine == coarseEngine }

func (p *dynamicsParams) cold() bool { return math.IsInf(p.beta, 1) }

func (p *dynamicsParams) dynamicsID() identity {
	id := p.networkID().with("dynamics", p.inhibition, p.beta)
	if p.memory == newMemory {
		return id.with(newMemory)
	}
	return id
}

func (p *dynamicsParams) network(t *Task) (builtNetwork, error) {
	built, err := p.networkParams.network(t)
	if err == nil && p.separate() {
		built, err = shared(t, p.networkID().with("planted"), func(rng *rand.Rand) (builtNetwork, error) {
			pattern := gf2.NewVector(p.n)
			pattern.Randomize(rng)
			return builtNetwork{Network: built.Plant(pattern, rng), known: pattern}, nil
		})
	}
	if err == nil && p.inhibition == "background" {
		built.Network = built.WithInhibition(network.Background)
	}
	return built, err
}

// model returns the graph of a task and, if they are wanted, its neurons.
func (p *dynamicsParams) model(ctx context.Context, t *Task, neurons bool) (model, error) {
	g, err := p.graph(t)
	if err != nil || !neurons {
		return model{graph: g}, err
	}
	built, err := p.network(t)
	if err == nil && p.memory == newMemory && !p.separate() {
		built.known, err = shared(t, p.networkID().with(newMemory), func(rng *rand.Rand) (gf2.Vector, error) { return drawNewState(ctx, built, rng) })
	}
	return model{g, built.Network, built.known}, err
}

// drawNewState chooses uniformly among the stable states that were never presented.
func drawNewState(ctx context.Context, net builtNetwork, rng *rand.Rand) (gf2.Vector, error) {
	chosen, seen := gf2.NewVector(net.known.Len()), 0
	err := net.VisitStableStates(ctx, func(state gf2.Vector) {
		if !slices.ContainsFunc(net.presented, state.Equal) {
			if seen++; rng.IntN(seen) == 0 {
				chosen.CopyFrom(state)
			}
		}
	})
	if err == nil && seen == 0 {
		err = errors.New("every stable state of this network was presented, so it has no new memory; use a higher node degree or a lower input degree")
	}
	return chosen, err
}

func (p *dynamicsParams) newEngine(m model) sim.Engine {
	switch p.engine {
	case coarseEngine:
		return sim.NewCoarse(m.graph, p.beta)
	case "reference":
		return sim.NewReference(m.net, p.beta)
	}
	return sim.New(m.net, p.beta)
}

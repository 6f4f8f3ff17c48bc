package experiments

import (
	"errors"
	"math"

	"example.com/acam/internal/param"
	"example.com/acam/pkg/network"
	"example.com/acam/pkg/sim"
)

// longestRun bounds every time in sweeps, so that sums of times stay exact enough.
const longestRun = 1e12

const coarseEngine = "coarse"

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
	s.Choice(&p.memory, "memory", []string{param.Auto, "random", "zero"}, "The stable state that a parity network recalls; by symmetry all are alike. Automatically random up to n = 5000. Other constraints recall the one state that is known.")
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
	case p.constraints != parity && p.memory != param.Auto:
		return param.Blame(errors.New("only parity networks offer a choice of memory"), "memory")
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
	return p.networkID().with("dynamics", p.inhibition, p.beta)
}

func (p *dynamicsParams) network(t *Task) (builtNetwork, error) {
	built, err := p.networkParams.network(t)
	if err == nil && p.inhibition == "background" {
		built.Network = built.WithInhibition(network.Background)
	}
	return built, err
}

// model returns the graph of a task and, if they are wanted, its neurons.
func (p *dynamicsParams) model(t *Task, neurons bool) (model, error) {
	g, err := p.graph(t)
	if err != nil || !neurons {
		return model{graph: g}, err
	}
	built, err := p.network(t)
	return model{g, built.Network, built.known}, err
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

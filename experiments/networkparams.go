package experiments

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"

	"example.com/acam/internal/param"
	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/graph"
	"example.com/acam/pkg/network"
)

// The values of constraints.
const (
	parity  = "parity"
	learned = "learned"
	weak    = "weak"
)

// The values of learning.
const (
	sharedLearning   = "shared"
	separateLearning = "separate"
)

// Sizes above which the null space, whose cost is cubic, is avoided or refused.
const (
	randomMemoryInputs = 5000
	maxRankInputs      = 200_000
)

// maxEnumeratedInputs bounds a search for stable states, whose cost is exponential.
const maxEnumeratedInputs = 63

// networkParams chooses the constraints on a graph.
type networkParams struct {
	graphParams
	constraints, learning string
	forbidProbability     float64
}

func (p *networkParams) declare(s *param.Set) {
	p.graphParams.declare(s)
	s.Choice(&p.constraints, "constraints", []string{parity, learned, weak}, "The permitted sets: even parity, self-organised (supplement section 11) or weak (section 9).")
	s.Fraction(&p.forbidProbability, "forbid_probability", "1", 0.5, "For weak constraints, p: the probability that a neighbour of a permitted configuration is forbidden.").
		Shown("Probability that a neighbour is forbidden, p", "p")
	s.Choice(&p.learning, "learning", []string{sharedLearning, separateLearning}, "For learned constraints: all nodes see the same whole patterns, as in the paper's results, or each has its own, as in supplement section 11.").Added()
}

// resolve checks the graph and the constraints. A caller that builds neurons must
// also call checkSize.
func (p *networkParams) resolve(setting *Setting) error {
	if p.constraints != weak && p.forbidProbability != 1 {
		return param.Blame(errors.New("forbid_probability needs constraints: weak"), "forbid_probability")
	}
	if p.constraints != learned && p.separate() {
		return param.Blame(errors.New("learning needs constraints: learned"), "learning")
	}
	return p.graphParams.resolve(setting)
}

// checkRun is checkSize for a network whose neurons will run.
func (p *networkParams) checkRun(setting *Setting, engine string, beta float64) error {
	setting.memory += p.size().engine(engine, beta)
	const why = "of degree 2 or less, whose nodes cannot outvote an error. The network then spreads errors or never comes to rest, where other decoders may succeed; see docs/model.md"
	if p.fixed != nil && p.fixed.weakInputs > 0 {
		setting.warn("%s has %d inputs %s", p.file, p.fixed.weakInputs, why)
	} else if p.fixed == nil && p.ensemble.InputDegrees.Min() <= 2 {
		setting.warn("input_degree gives inputs %s", why)
	}
	if engine == coarseEngine {
		return nil
	}
	return p.checkSize(setting)
}

// checkSize refuses, before any is built, networks with too many neurons.
func (p *networkParams) checkSize(setting *Setting) error {
	setting.memory += p.size().network(p.constraints)
	if p.fixed != nil {
		return p.blameGraph(network.CheckSize(p.fixed.graph))
	}
	degree, hidden := min(p.ensemble.NodeDegrees.Max(), p.n), p.ensemble.ParityNeurons(p.n)
	if degree > network.MaxNodeDegree || hidden > network.MaxHiddenNeurons {
		return param.Blame(fmt.Errorf("the network is too large to simulate: a constraint node of degree %d has %.12g neurons, and all %d nodes have about %.3g; the limits are degree %d and %d hidden neurons",
			degree, math.Ldexp(1, degree-1), p.ensemble.Nodes(p.n), hidden, network.MaxNodeDegree, network.MaxHiddenNeurons), "node_degree", "n")
	}
	return nil
}

func (p *networkParams) checkRankSize(setting *Setting, name string) error {
	setting.memory += p.size().nullSpace()
	if p.n > maxRankInputs {
		return param.Blame(fmt.Errorf("this needs the null space of the graph, which is computed up to n = %d, not %d", maxRankInputs, p.n), name, "n", "graph_file")
	}
	return nil
}

func (p *networkParams) separate() bool { return p.learning == separateLearning }

func (p *networkParams) networkID() identity {
	if p.separate() {
		return p.graphID.with(separateLearning)
	}
	return p.graphID.with(p.constraints, p.forbidProbability)
}

// builtNetwork is a network and the stable states that are known without a search.
type builtNetwork struct {
	*network.Network
	known     gf2.Vector   // of length 0 with parity or separate learning
	presented []gf2.Vector // the stable ones among the patterns that it learned from
}

func (p *networkParams) network(t *Task) (builtNetwork, error) {
	g, err := p.graph(t)
	if err != nil {
		return builtNetwork{}, err
	}
	return shared(t, p.networkID(), func(rng *rand.Rand) (built builtNetwork, err error) {
		switch {
		case p.separate():
			built.Network, err = network.LearnSeparately(g, rng)
		case p.constraints == learned:
			if built.Network, built.presented, err = network.LearnShared(g, rng); err == nil {
				built.known = built.presented[0]
			}
		case p.constraints == weak:
			built.Network, built.known, err = network.NewWeak(g, p.forbidProbability, rng)
		default:
			built.Network, err = network.NewParity(g)
		}
		return built, err
	})
}

// Model returns the graph of a task and, if wanted, its network of neurons.
func (p *Point) Model(task Task, neurons bool) (*graph.Bipartite, *network.Network, error) {
	withGraph, ok := p.experiment.(interface {
		graph(*Task) (*graph.Bipartite, error)
	})
	if !ok {
		return nil, nil, errors.New("this experiment has no graph")
	}
	t := p.start(task)
	g, err := withGraph.graph(t)
	if err != nil || !neurons {
		return g, nil, err
	}
	if withNetwork, ok := p.experiment.(interface {
		network(*Task) (builtNetwork, error)
	}); ok {
		built, err := withNetwork.network(t)
		return g, built.Network, err
	}
	net, err := network.NewParity(g)
	return g, net, err
}

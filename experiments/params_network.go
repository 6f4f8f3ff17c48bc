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
	parityConstraints  = "parity"
	learnedConstraints = "learned"
	weakConstraints    = "weak"
)

// constraintNames holds what plots call each kind of constraint.
var constraintNames = param.PlainNames{
	parityConstraints:  "parity constraints",
	learnedConstraints: "learned constraints",
	weakConstraints:    "weak constraints",
}

// The values of learning.
const (
	sharedLearning   = "shared"
	separateLearning = "separate"
)

// learningNames holds what plots call each way of learning.
var learningNames = param.PlainNames{
	sharedLearning:   "nodes learn from the same patterns",
	separateLearning: "nodes learn separately",
}

const (
	// maxNullSpaceInputs bounds the graphs whose null space is computed, at a cost that is cubic.
	maxNullSpaceInputs = 200_000
	// maxEnumeratedInputs bounds a search for stable states, whose cost is exponential.
	maxEnumeratedInputs = 63
)

// networkParams is the second link of the chain of parameters. To a graph it adds the constraints:
// which configurations of its inputs each node permits.
type networkParams struct {
	graphParams
	constraints       string
	forbidProbability float64
	learning          string
}

func (p *networkParams) declare(set *param.Set) {
	p.graphParams.declare(set)
	kindsOfConstraints := []string{parityConstraints, learnedConstraints, weakConstraints}
	set.Choice(&p.constraints, "constraints", kindsOfConstraints, constraintNames,
		"Which patterns of its inputs a node permits. With parity, those with an even number on. The others are "+
			"learned (supplement section 11) and weak (section 9).")
	set.Fraction(&p.forbidProbability, "forbid_probability", "1", 0.5,
		"For weak constraints, the probability p that a pattern one flip from a permitted one is forbidden.").
		Shown("Probability that a neighbour is forbidden", "forbidding probability")
	set.Choice(&p.learning, "learning", []string{sharedLearning, separateLearning}, learningNames,
		"For learned constraints. With shared, all nodes see the same whole patterns, as in the paper's results. "+
			"With separate, each has its own, as in supplement section 11.").
		Added()
}

// resolve checks the graph and the constraints. An experiment that builds neurons must
// also call reserveNeurons.
func (p *networkParams) resolve(setting *Setting) error {
	if p.constraints != weakConstraints && p.forbidProbability != 1 {
		return param.Blame(errors.New("forbid_probability needs constraints: weak"), "forbid_probability")
	}
	if p.constraints != learnedConstraints && p.learnsSeparately() {
		return param.Blame(errors.New("learning needs constraints: learned"), "learning")
	}
	return p.graphParams.resolve(setting)
}

func (p *networkParams) isParity() bool { return p.constraints == parityConstraints }

func (p *networkParams) learnsSeparately() bool { return p.learning == separateLearning }

// reserveNeurons reserves the network, and refuses one with too many neurons before any is built.
func (p *networkParams) reserveNeurons(setting *Setting) error {
	setting.reserve(p.size().networkBytes(p.constraints))
	size := p.size()
	degree, hidden := size.maxNodeDegree, size.hidden
	blamed := []string{"graph_file"}
	if p.file == nil {
		degree, hidden = min(degree, p.n), p.ensemble.ParityNeurons(p.n)
		blamed = []string{"node_degree", "n"}
	}
	if degree > network.MaxNodeDegree || hidden > network.MaxHiddenNeurons {
		err := fmt.Errorf("the network is too large to simulate: a constraint node of degree %d has %s; "+
			"the limits are degree %d and %d hidden neurons",
			degree, describeNeurons(degree, size.nodes, hidden), network.MaxNodeDegree, network.MaxHiddenNeurons)
		return param.Blame(err, blamed...)
	}
	return nil
}

// describeNeurons gives the neurons of the largest node, and those of all nodes if a float64 can count them.
func describeNeurons(degree int, nodes, hidden float64) string {
	largest := parityNodeNeurons(degree)
	if math.IsInf(largest, 1) || math.IsInf(hidden, 1) || math.IsNaN(hidden) {
		return fmt.Sprintf("2^%d neurons", degree-1)
	}
	return fmt.Sprintf("%.12g neurons, and all %.0f nodes have about %.3g", largest, nodes, hidden)
}

// parityNodeNeurons returns 2^(degree-1): a parity node has a neuron for each even configuration.
func parityNodeNeurons(degree int) float64 { return math.Ldexp(1, degree-1) }

// reserveNullSpace reserves the null space of the graph. If that is too large, it blames first the
// parameter that calls for it.
func (p *networkParams) reserveNullSpace(setting *Setting, neededBy string) error {
	setting.reserve(p.size().nullSpaceBytes())
	if p.n > maxNullSpaceInputs {
		err := fmt.Errorf("this needs the null space of the graph, which is computed up to n = %d, not %d",
			maxNullSpaceInputs, p.n)
		return param.Blame(err, neededBy, "n", "graph_file")
	}
	return nil
}

// networkID extends graphID by all that the constraints depend on.
func (p *networkParams) networkID() identity {
	if p.learnsSeparately() {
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

// network returns the network of a task.
func (p *networkParams) network(task *Task) (builtNetwork, error) {
	g, err := p.graph(task)
	if err != nil {
		return builtNetwork{}, err
	}
	return buildOnce(task, p.networkID(), func(rng *rand.Rand) (builtNetwork, error) {
		return p.buildNetwork(g, rng)
	})
}

func (p *networkParams) buildNetwork(g *graph.Bipartite, rng *rand.Rand) (builtNetwork, error) {
	switch {
	case p.learnsSeparately():
		net, err := network.LearnSeparately(g, rng)
		return builtNetwork{Network: net}, err
	case p.constraints == learnedConstraints:
		net, presented, err := network.LearnShared(g, rng)
		if err != nil {
			return builtNetwork{}, err
		}
		return builtNetwork{Network: net, known: presented[0], presented: presented}, nil
	case p.constraints == weakConstraints:
		net, known, err := network.NewWeak(g, p.forbidProbability, rng)
		return builtNetwork{Network: net, known: known}, err
	default:
		net, err := network.NewParity(g)
		return builtNetwork{Network: net}, err
	}
}

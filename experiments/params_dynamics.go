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

// The values of inhibition.
const (
	lateralInhibition    = "lateral"
	backgroundInhibition = "background"
)

// inhibitionNames holds what plots call each kind of inhibition.
var inhibitionNames = param.PlainNames{
	lateralInhibition:    "inhibition within nodes",
	backgroundInhibition: "background inhibition",
}

// The values of memory, which is the stable state to recall.
const (
	randomMemory = "random"
	zeroMemory   = "zero"
	newMemory    = "new"
	knownMemory  = "known" // a result can say this, but a config cannot
)

// memoryNames holds what plots call each choice of memory.
var memoryNames = param.PlainNames{
	param.Auto:   "the usual memory",
	randomMemory: "a random memory",
	zeroMemory:   "the all-zero memory",
	newMemory:    "a memory never presented",
	knownMemory:  "a known memory",
}

// maxRandomMemoryInputs is the size above which the automatic memory of an undamaged network is the
// zero state. A random one needs the null space, whose cost is cubic.
const maxRandomMemoryInputs = 5000

// The values of engine, besides the automatic one.
const (
	referenceEngine = "reference"
	coarseEngine    = "coarse"
)

// engineNames holds what plots call each engine.
var engineNames = param.PlainNames{
	param.Auto:      "exact engine",
	referenceEngine: "reference engine (exact)",
	coarseEngine:    "coarse engine (approximate)",
}

// engineCaveats holds what tables and plots must say of a result that an engine gave.
var engineCaveats = map[string]string{coarseEngine: "The coarse engine is approximate."}

// longestRun bounds every time in sweeps, so that sums of times stay exact enough.
const longestRun = 1e12

// dynamicsParams is the third link of the chain of parameters. To a network it adds any damage, how
// the neurons run, and the stable state that they start from or should come back to.
type dynamicsParams struct {
	networkParams
	inhibition string
	memory     string
	engine     string
	beta       float64
	damage     damageParams
}

// declare leaves out beta, whose default and column differ between experiments. They call declareBeta.
func (p *dynamicsParams) declare(set *param.Set) {
	p.networkParams.declare(set)
	set.Choice(&p.inhibition, "inhibition", []string{lateralInhibition, backgroundInhibition}, inhibitionNames,
		"With lateral, the neurons of a node inhibit each other. With background, each has a constant bias of -(z_C "+
			"- 1) instead (supplement section 7).")
	set.Choice(&p.memory, "memory", []string{param.Auto, randomMemory, zeroMemory, newMemory}, memoryNames,
		"The memory to recall. With parity all are alike, and it is automatically random up to n = 5000, or at any "+
			"n with damage. Other constraints recall the one that is known. With learned ones, new is a memory that "+
			"was never presented. It is found by listing them all, or planted if learning is separate.")
	engine := set.Choice(&p.engine, "engine", []string{param.Auto, referenceEngine, coarseEngine}, engineNames,
		"With auto, the fastest exact engine. reference is exact too, but updates one neuron at a time. coarse is "+
			"approximate, and only for parity (engines.md).")
	engine.Caveats = engineCaveats
	p.damage.declare(set)
}

func (p *dynamicsParams) declareBeta(set *param.Set, fallback string) {
	set.Real(&p.beta, "beta", fallback, 0, math.Inf(1),
		"β, the inverse temperature: the lower, the noisier the neurons. inf is zero temperature. At a finite β "+
			"every trial runs for all of max_sweeps, so lower that: 20000 decides most recalls.").
		Shown("Inverse temperature, β", "β")
}

// declareMaxSweeps declares the time limit, which experiments outside the chain have too.
func declareMaxSweeps(set *param.Set, field *float64, fallback string) *param.Param {
	limit := set.Real(field, "max_sweeps", fallback, 0, longestRun,
		"The time limit of a trial, in sweeps of one update per neuron.")
	limit.Shown("Time limit (sweeps)", "time limit # sweeps")
	return limit
}

// resolve checks the network, the engine and the memory. An experiment that runs the engine must
// also call reserveEngine.
func (p *dynamicsParams) resolve(setting *Setting) error {
	if err := p.networkParams.resolve(setting); err != nil {
		return err
	}
	if p.isCoarse() && !p.isParity() {
		err := fmt.Errorf("engine coarse has rates only for parity nodes, not for constraints: %s", p.constraints)
		return param.Blame(err, "engine", "constraints")
	}
	if p.isCoarse() && p.inhibition != lateralInhibition {
		err := fmt.Errorf("engine coarse has rates only for lateral inhibition, not for inhibition: %s", p.inhibition)
		return param.Blame(err, "engine", "inhibition")
	}
	return p.resolveMemory(setting)
}

func (p *dynamicsParams) isCoarse() bool { return p.engine == coarseEngine }

// isCold reports whether the temperature is zero.
func (p *dynamicsParams) isCold() bool { return math.IsInf(p.beta, 1) }

func (p *dynamicsParams) resolveMemory(setting *Setting) error {
	if p.memory == param.Auto {
		p.memory = p.automaticMemory()
	} else if p.memory != newMemory && !p.isParity() {
		return param.Blame(fmt.Errorf("only parity networks offer a choice of memory: %s", p.memory), "memory")
	}

	switch p.memory {
	case zeroMemory:
		return p.damage.refuse("memory: zero stands for a random memory only while all memories are alike",
			"use memory: random")
	case randomMemory:
		return p.reserveRandomMemories(setting)
	case newMemory:
		return p.reserveNewMemory(setting)
	default:
		return nil
	}
}

func (p *dynamicsParams) automaticMemory() string {
	switch {
	case p.learnsSeparately():
		return newMemory
	case !p.isParity():
		return knownMemory
	case p.n <= maxRandomMemoryInputs || p.damage.isPresent():
		return randomMemory
	default:
		return zeroMemory
	}
}

// reserveRandomMemories reserves the null space, from which random memories are drawn.
func (p *dynamicsParams) reserveRandomMemories(setting *Setting) error {
	err := p.reserveNullSpace(setting, "memory")
	if tooLarge, ok := errors.AsType[*param.Conflict](err); ok && p.damage.isPresent() {
		tooLarge.Cause = fmt.Errorf("a damaged network recalls random memories, and %w", tooLarge.Cause)
	}
	return err
}

// reserveNewMemory reserves a stable state that learning was never shown. With separate learning
// it is planted in a copy of the network. Otherwise it is found by listing all stable states.
func (p *dynamicsParams) reserveNewMemory(setting *Setting) error {
	if p.constraints != learnedConstraints {
		return param.Blame(errors.New("memory: new needs constraints: learned"), "memory")
	}
	if p.learnsSeparately() {
		setting.reserve(p.size().networkBytes(learnedConstraints))
		return nil
	}
	if p.n > maxEnumeratedInputs {
		err := fmt.Errorf("a new memory is found by enumeration, up to n = %d, not %d; "+
			"learning: separate has one at any size", maxEnumeratedInputs, p.n)
		return param.Blame(err, "memory")
	}
	return nil
}

// reserveEngine reserves the engine and the neurons that it needs, and warns if it will recall badly.
func (p *dynamicsParams) reserveEngine(setting *Setting) error {
	setting.reserve(p.size().engineBytes(p.engine, p.beta))
	p.warnOfWeakInputs(setting)
	if p.isCoarse() {
		return p.damage.refuse("engine coarse has no weights and no hidden neurons", "use engine: auto")
	}
	if err := p.reserveNeurons(setting); err != nil {
		return err
	}
	return p.reserveDamagedWeights(setting)
}

// reserveDamagedWeights reserves the weights that an engine stores if there is damage, and refuses
// too many. They come on top of the undamaged engine, which a warm recall needs for its equilibrium.
func (p *dynamicsParams) reserveDamagedWeights(setting *Setting) error {
	if !p.damage.isPresent() {
		return nil
	}
	size := p.size()
	counts := p.expectedSynapses()
	setting.reserve(size.damagedEngineBytes(counts))

	synapses := counts.toInputs + counts.inhibitory
	neurons := size.inputs + size.hidden
	if synapses > network.MaxDamagedSynapses || neurons > network.MaxDamagedNeurons {
		err := fmt.Errorf("a damaged network stores every weight, and this one has about %.3g synapses and %.3g neurons; "+
			"the limits are %d and %d. Lower n or the node degree",
			synapses, neurons, network.MaxDamagedSynapses, network.MaxDamagedNeurons)
		return param.Blame(err, p.damage.givenNames()...)
	}
	return nil
}

// weakDegree is the greatest degree of a weak input: one whose nodes cannot outvote an error. Weak
// inputs have nothing to do with weak constraints.
const weakDegree = 2

func (p *dynamicsParams) warnOfWeakInputs(setting *Setting) {
	const explanation = "of degree 2 or less, whose nodes cannot outvote an error. The network then spreads " +
		"errors or never comes to rest, where other decoders may succeed; see docs/model.md"
	switch {
	case p.file != nil && p.file.weakInputs > 0:
		setting.warn("%s has %d inputs %s", p.graphPath, p.file.weakInputs, explanation)
	case p.file == nil && p.ensemble.InputDegrees.Min() <= weakDegree:
		setting.warn("input_degree gives inputs %s", explanation)
	}
}

// dynamicsID extends networkID by all that the running of the neurons depends on, but the engine
// and the damage.
func (p *dynamicsParams) dynamicsID() identity {
	id := p.networkID().with("dynamics", p.inhibition, p.beta)
	if p.memory == newMemory {
		return id.with(newMemory)
	}
	return id
}

// memoryID is the identity of the random memories, which depend only on the graph.
func (p *dynamicsParams) memoryID() identity { return p.graphID.with("memory") }

// network returns the network of a task as it runs: with its inhibition, any planted memory and any damage.
func (p *dynamicsParams) network(task *Task) (builtNetwork, error) {
	built, err := p.networkParams.network(task)
	if err != nil {
		return builtNetwork{}, err
	}
	if p.learnsSeparately() {
		built = p.plantMemory(task, built.Network)
	}
	if p.inhibition == backgroundInhibition {
		built.Network = built.WithInhibition(network.Background)
	}
	if p.damage.isPresent() {
		// The identity leaves out the amounts, so that greater damage includes lesser damage.
		rng := task.stream(p.networkID().with("damage"))
		built.Network = built.WithDamage(p.damage.inLibraryTerms(), rng)
	}
	return built, nil
}

// undamaged returns the same parameters without the damage.
func (p *dynamicsParams) undamaged() *dynamicsParams {
	intact := *p
	intact.damage = damageParams{}
	return &intact
}

// plantMemory returns a copy of the task's network in which a random pattern is stable.
func (p *dynamicsParams) plantMemory(task *Task, net *network.Network) builtNetwork {
	planted, _ := buildOnce(task, p.networkID().with("planted"), func(rng *rand.Rand) (builtNetwork, error) {
		pattern := randomVector(p.n, rng)
		return builtNetwork{Network: net.Plant(pattern, rng), known: pattern}, nil
	})
	return planted
}

// engineModel returns the model of a task that the chosen engine needs.
func (p *dynamicsParams) engineModel(ctx context.Context, task *Task) (model, error) {
	if p.isCoarse() {
		return p.bareModel(task)
	}
	return p.neuronModel(ctx, task)
}

// bareModel returns the model of a task without neurons. It stands for a parity network.
func (p *dynamicsParams) bareModel(task *Task) (model, error) {
	g, err := p.graph(task)
	return model{graph: g}, err
}

// neuronModel returns the model of a task with its neurons.
func (p *dynamicsParams) neuronModel(ctx context.Context, task *Task) (model, error) {
	built, err := p.network(task)
	if err != nil {
		return model{}, err
	}
	known := built.known
	if p.memory == newMemory && !p.learnsSeparately() {
		known, err = buildOnce(task, p.networkID().with(newMemory), func(rng *rand.Rand) (gf2.Vector, error) {
			return drawNewState(ctx, built, rng)
		})
		if err != nil {
			return model{}, err
		}
	}
	return model{graph: built.Graph(), net: built.Network, known: known}, nil
}

// drawNewState chooses uniformly among the stable states that were never presented. It keeps no
// list of them: the k-th replaces the choice so far with probability 1/k.
func drawNewState(ctx context.Context, net builtNetwork, rng *rand.Rand) (gf2.Vector, error) {
	chosen := gf2.NewVector(net.known.Len())
	newStates := 0
	err := net.VisitStableStates(ctx, func(state gf2.Vector) {
		if slices.ContainsFunc(net.presented, state.Equal) {
			return
		}
		newStates++
		if rng.IntN(newStates) == 0 {
			chosen.CopyFrom(state)
		}
	})
	if err != nil {
		return gf2.Vector{}, err
	}
	if newStates == 0 {
		return gf2.Vector{}, errors.New("every stable state of this network was presented, so it has no new memory; " +
			"use a higher node degree or a lower input degree")
	}
	return chosen, nil
}

// newEngine returns the chosen engine for the model that engineModel gave.
func (p *dynamicsParams) newEngine(m model) sim.Engine {
	switch p.engine {
	case coarseEngine:
		return sim.NewCoarse(m.graph, p.beta)
	case referenceEngine:
		return sim.NewReference(m.net, p.beta)
	default:
		return sim.New(m.net, p.beta)
	}
}

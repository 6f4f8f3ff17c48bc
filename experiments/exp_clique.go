package experiments

import (
	"context"
	"fmt"

	"example.com/acam/internal/param"
	"example.com/acam/internal/stats"
	"example.com/acam/pkg/baseline"
	"example.com/acam/pkg/gf2"
)

var cliqueKind = define((*clique).run, Kind{
	Name:      "clique",
	Summary:   "Recall in Hillar and Tran's network, whose neurons are edges and whose memories are cliques.",
	Instances: 10,
	Trials:    10,
	Example:   "  vertices: [32, 64]\n  corruption: {from: 0, to: 30%, step: 3%}\n",
	Measures:  []stats.Measure{recoveredMeasure, finalErrorsMeasure, cliqueStatesMeasure, failedMeasure},
})

var cliqueStatesMeasure = stats.Measure{Name: "log2_states", Label: "log₂ stable states", Sum: "log2_states"}

type cliqueRow struct {
	Trials      int     `csv:"trials" doc:"The number of trials."`
	Recovered   int     `csv:"recovered" doc:"Trials that ended at rest in the stored state."`
	FinalErrors int     `csv:"final_errors" doc:"Wrong inputs at the end, summed over trials."`
	Neurons     int     `csv:"neurons" doc:"The number of neurons, input and hidden."`
	Log2States  float64 `csv:"log2_states" doc:"log2 of the number of cliques."`
	Synapses    int     `csv:"synapses" doc:"The pairs of neurons that are connected."`
}

// clique recalls in another memory of high capacity, for comparison with the paper's.
type clique struct {
	vertices   int
	cliqueSize int
	corruption float64
	maxSweeps  float64
	tunedFor   float64
}

func (p *clique) declare(s *param.Set) {
	s.Count(&p.vertices, "vertices", "64", 8, 5000, "The number of vertices. There is a neuron for each pair.").
		Shown("Vertices", "# vertices")
	s.Count(&p.cliqueSize, "clique_size", param.Auto, 4, 5000,
		"The vertices in a memory. Automatically half of them, which gives the most memories.").
		Shown("Vertices in a clique", "cliques of # vertices")
	declareCorruption(s, &p.corruption)
	declareMaxSweeps(s, &p.maxSweeps, "200")
	s.Fraction(&p.tunedFor, "tuned_for", param.Auto, 0,
		"The corruption p, up to 0.5, for which the weight is Hillar and Tran's (3 + 2p)/(4k(1 + 2p)). "+
			"Automatically the weight is 2/(3k - 5), which takes no account of the corruption.").
		Added().
		ShownInPercent("Weight tuned for (% of inputs)", "tuned for")
}

func (p *clique) resolve(setting *Setting) error {
	p.cliqueSize = orAuto(p.cliqueSize, p.vertices/2)
	if p.cliqueSize > p.vertices {
		err := fmt.Errorf("a clique of %d does not fit among %d vertices", p.cliqueSize, p.vertices)
		return param.Blame(err, "clique_size")
	}
	const pureNoise = 0.5
	if p.tunedFor > pureNoise {
		err := fmt.Errorf("no weight corrects a corruption of %v; the most is 0.5", p.tunedFor)
		return param.Blame(err, "tuned_for")
	}
	neurons := p.vertices * (p.vertices - 1) / 2
	warnOfCleanCues(setting, p.corruption, neurons)
	setting.reserve(cliqueBytes(p.vertices))
	return nil
}

func (p *clique) run(ctx context.Context, t *Task) ([]cliqueRow, error) {
	net, err := baseline.NewClique(p.vertices, p.cliqueSize)
	if err != nil {
		return nil, err
	}
	if p.tunedFor != param.Unset {
		net.TuneFor(p.tunedFor)
	}
	memoriesID := newIdentity("clique", p.vertices, p.cliqueSize)
	noiseID := memoriesID.at(corruptionLevel(p.corruption))
	memoryStream := t.stream(memoriesID)
	noiseStream := t.stream(noiseID)
	dynamicsStream := t.stream(noiseID.with("dynamics"))

	stored := gf2.NewVector(net.Neurons())
	state := gf2.NewVector(net.Neurons())
	row := cliqueRow{Trials: t.Trials, Neurons: net.Neurons(), Log2States: net.Log2States(), Synapses: net.Synapses()}
	for range t.Trials {
		net.Sample(stored, memoryStream)
		state.CopyFrom(stored)
		flipExactly(state, p.corruption, noiseStream)
		result, err := net.Run(ctx, state, p.maxSweeps, dynamicsStream)
		if err != nil {
			return nil, err
		}
		finalErrors := state.Distance(stored)
		row.FinalErrors += finalErrors
		if result.AtRest && finalErrors == 0 {
			row.Recovered++
		}
	}
	return []cliqueRow{row}, nil
}

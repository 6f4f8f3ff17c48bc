package experiments

import (
	"math/rand/v2"

	"example.com/acam/internal/param"
	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/graph"
)

// The values of noise.
const (
	randomNoise      = "random"
	independentNoise = "independent"
	clusteredNoise   = "clustered"
	adversarialNoise = "adversarial"
	partialCue       = "partial"
	partialHeldCue   = "partial-held"
	erasureNoise     = "erasure"
)

func declareNoise(s *param.Set, field *string) {
	s.Choice(field, "noise", []string{randomNoise, independentNoise, clusteredNoise, adversarialNoise, partialCue, partialHeldCue, erasureNoise},
		"Which inputs are corrupted: exactly round(corruption × n) at random; each independently; those nearest in the graph to one; a poorly expanding set found by search; or that many are unknown and start at a coin toss, with the known ones free (partial) or clamped (partial-held). erasure is partial-held with each input unknown independently.")
}

func declareCorruption(s *param.Set, field *float64) {
	s.Fraction(field, "corruption", "0.04", 0, "The fraction of the inputs that are corrupted.").
		ShownInPercent("Corruption (% of inputs)", "corruption")
}

// searchStepsPerMember is the effort of a search for a poorly expanding subset.
const searchStepsPerMember = 20

// corrupter turns stable states into cues.
type corrupter struct {
	kind   string
	subset *graph.Subset
	rng    *rand.Rand
	// wrong is the probability that each bit of the last cue is wrong, as far as a
	// decoder may know it.
	wrong []float64
	held  gf2.Vector // of length zero unless inputs are clamped
}

func newCorrupter(kind string, g *graph.Bipartite, rng *rand.Rand) *corrupter {
	c := &corrupter{kind: kind, subset: graph.NewSubset(g), rng: rng, wrong: make([]float64, g.Inputs())}
	if kind == partialHeldCue || kind == erasureNoise {
		c.held = gf2.NewVector(g.Inputs())
	}
	return c
}

func (c *corrupter) corrupt(word gf2.Vector, corruption float64) {
	if c.wrong[0] != corruption { // a cue can cost less than a pass over the inputs
		for input := range c.wrong {
			c.wrong[input] = corruption
		}
	}
	switch count := portion(corruption, word.Len()); c.kind {
	case independentNoise:
		flipIndependently(word, corruption, c.rng)
		return
	case partialCue, partialHeldCue:
		c.erase(word, count)
		return
	case erasureNoise:
		count = 0
		for range word.Len() {
			count += indicator(c.rng.Float64() < corruption)
		}
		c.erase(word, count)
		return
	case clusteredNoise:
		c.subset.ChooseCluster(count, c.rng)
	case adversarialNoise:
		c.subset.ChoosePoorlyExpanding(count, searchStepsPerMember*count, c.rng)
	default:
		c.subset.ChooseRandom(count, c.rng)
	}
	for _, input := range c.subset.Members() {
		word.Flip(int(input))
	}
}

func (c *corrupter) erase(word gf2.Vector, count int) {
	clear(c.wrong)
	c.subset.ChooseRandom(count, c.rng)
	for _, input := range c.subset.Members() {
		word.Set(int(input), c.rng.IntN(2) == 1)
		c.wrong[input] = 0.5
	}
	for input := range c.held.Len() {
		c.held.Set(input, c.wrong[input] == 0)
	}
}

func flipIndependently(word gf2.Vector, probability float64, rng *rand.Rand) {
	for i := 0; i < word.Len() && probability > 0; i++ {
		if rng.Float64() < probability {
			word.Flip(i)
		}
	}
}

// flipExactly flips round(fraction × length) distinct bits.
func flipExactly(word gf2.Vector, fraction float64, rng *rand.Rand) {
	for i, left := 0, portion(fraction, word.Len()); left > 0; i++ {
		if rng.IntN(word.Len()-i) < left {
			word.Flip(i)
			left--
		}
	}
}

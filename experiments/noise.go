package experiments

import (
	"math"
	"math/rand/v2"

	"example.com/acam/internal/param"
	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/graph"
)

// The values of noise. The first four flip inputs. The last three erase them: an erased input is
// unknown, and starts at a coin toss.
const (
	randomNoise      = "random"
	independentNoise = "independent"
	clusteredNoise   = "clustered"
	adversarialNoise = "adversarial"
	partialCue       = "partial"
	partialHeldCue   = "partial-held"
	erasureNoise     = "erasure"
)

// noiseNames holds what plots call each kind of noise.
var noiseNames = param.PlainNames{
	randomNoise:      "random flips",
	independentNoise: "independent flips",
	clusteredNoise:   "clustered flips",
	adversarialNoise: "adversarial flips",
	partialCue:       "partial cue, known inputs free",
	partialHeldCue:   "partial cue, known inputs held",
	erasureNoise:     "independent erasures",
}

// kindsOfNoise starts with the default.
var kindsOfNoise = []string{
	randomNoise, independentNoise, clusteredNoise, adversarialNoise, partialCue, partialHeldCue, erasureNoise,
}

// searchStepsPerMember is the effort of a search for a poorly expanding subset.
const searchStepsPerMember = 20

// corrupter turns stable states into cues.
type corrupter struct {
	noise  string
	rng    *rand.Rand
	subset *graph.Subset // the inputs that were last chosen

	// errorProbabilities holds the probability that each input of the last cue is wrong, as far
	// as a decoder may know it.
	errorProbabilities []float64
	// held marks the inputs of the last cue that stay clamped. It has length 0 if the noise clamps none.
	held gf2.Vector
}

func newCorrupter(noise string, g *graph.Bipartite, rng *rand.Rand) *corrupter {
	c := &corrupter{
		noise:              noise,
		rng:                rng,
		subset:             graph.NewSubset(g),
		errorProbabilities: make([]float64, g.Inputs()),
	}
	if noise == partialHeldCue || noise == erasureNoise {
		c.held = gf2.NewVector(g.Inputs())
	}
	return c
}

// corrupt flips or erases the given share of some inputs, in place.
func (c *corrupter) corrupt(inputs gf2.Vector, corruption float64) {
	count := portion(corruption, inputs.Len())
	switch c.noise {
	case partialCue, partialHeldCue:
		c.erase(inputs, count)
	case erasureNoise:
		c.erase(inputs, drawBinomial(inputs.Len(), corruption, c.rng))
	case independentNoise:
		flipIndependently(inputs, corruption, c.rng)
		c.doubtAllEqually(corruption)
	default:
		c.chooseErrors(count)
		for _, input := range c.subset.Members() {
			inputs.Flip(int(input))
		}
		c.doubtAllEqually(corruption)
	}
}

// chooseErrors leaves in the subset the inputs that are to be flipped.
func (c *corrupter) chooseErrors(count int) {
	switch c.noise {
	case clusteredNoise:
		c.subset.ChooseCluster(count, c.rng)
	case adversarialNoise:
		c.subset.ChoosePoorlyExpanding(count, searchStepsPerMember*count, c.rng)
	default:
		c.subset.ChooseRandom(count, c.rng)
	}
}

// doubtAllEqually gives every input the same probability of being wrong.
func (c *corrupter) doubtAllEqually(probability float64) {
	// The last cue usually had the same, and a whole trial can cost less than a pass over the inputs.
	if c.errorProbabilities[0] == probability {
		return
	}
	for input := range c.errorProbabilities {
		c.errorProbabilities[input] = probability
	}
}

// erase sets some random inputs by a coin toss. A decoder knows which, and that the others are right.
func (c *corrupter) erase(inputs gf2.Vector, count int) {
	const coinToss = 0.5
	clear(c.errorProbabilities)
	c.subset.ChooseRandom(count, c.rng)
	for _, input := range c.subset.Members() {
		heads := c.rng.IntN(2) == 1
		inputs.Set(int(input), heads)
		c.errorProbabilities[input] = coinToss
	}
	// If the noise clamps no inputs, held has length 0 and this loop does nothing.
	for input := range c.held.Len() {
		known := c.errorProbabilities[input] == 0
		c.held.Set(input, known)
	}
}

// drawBinomial returns how many of some independent events happen, if each has the given probability.
func drawBinomial(events int, probability float64, rng *rand.Rand) int {
	happened := 0
	for range events {
		if rng.Float64() < probability {
			happened++
		}
	}
	return happened
}

// flipIndependently flips each bit with the given probability. At zero it draws nothing.
func flipIndependently(bits gf2.Vector, probability float64, rng *rand.Rand) {
	if probability == 0 {
		return
	}
	for i := range bits.Len() {
		if rng.Float64() < probability {
			bits.Flip(i)
		}
	}
}

// flipExactly flips round(fraction × length) distinct bits, with every choice of them equally likely.
// It visits the bits in turn, and flips each with the probability flipsLeft/bitsLeft.
func flipExactly(bits gf2.Vector, fraction float64, rng *rand.Rand) {
	flipsLeft := portion(fraction, bits.Len())
	for i := 0; flipsLeft > 0; i++ {
		bitsLeft := bits.Len() - i
		if rng.IntN(bitsLeft) < flipsLeft {
			bits.Flip(i)
			flipsLeft--
		}
	}
}

// portion returns round(fraction × n), with halves rounded up.
func portion(fraction float64, n int) int {
	// A product that is a half in decimal, such as 0.35 × 90, can fall just short of one in binary.
	const nudge = 1 + 1e-14
	share := float64(fraction * float64(n) * nudge)
	return min(n, int(math.Floor(share+0.5)))
}

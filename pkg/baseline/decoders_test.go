package baseline

import (
	"math"
	"math/bits"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/graph"
	"example.com/acam/pkg/network"
)

func seeded(seed uint64) *rand.Rand { return rand.New(rand.NewPCG(seed, 1)) }

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func readGraph(path string) *graph.Bipartite {
	return must(graph.ReadFile(path, graph.AutoOrder)).Graph
}

// checkRates compares two proportions, at five standard errors.
func checkRates(t *testing.T, what string, hits, trials, otherHits, otherTrials float64) {
	t.Helper()
	p := (hits + otherHits) / (trials + otherTrials)
	if se := math.Sqrt(p * (1 - p) * (1/trials + 1/otherTrials)); math.Abs(hits/trials-otherHits/otherTrials) > 5*se {
		t.Errorf("%s: %.4f against %.4f, standard error %.4f", what, hits/trials, otherHits/otherTrials, se)
	}
}

func withErrors(n, count int, rng *rand.Rand) gf2.Vector {
	word := gf2.NewVector(n)
	for _, input := range rng.Perm(n)[:count] {
		word.Flip(input)
	}
	return word
}

// The expected rates guard against regressions, and have the error of 1000 trials.
func TestBitFlippingKeepsItsRates(t *testing.T) {
	g := readGraph("../../testdata/irregular-100.alist")
	for _, decoder := range []*Flipper{NewBitFlip(g, nil), NewBitFlip(g, must(network.NewParity(g)))} {
		for flips, want := range map[int]float64{4: 0.87, 8: 0.34} {
			recovered, rng := 0.0, seeded(uint64(flips))
			for range 4000 {
				word := withErrors(100, flips, rng)
				if must(decoder.Run(t.Context(), word, gf2.Vector{}, 3000, rng)).AtRest && word.Count() == 0 {
					recovered++
				}
			}
			checkRates(t, "recovered", recovered, 4000, 1000*want, 1000)
		}
	}
}

// plainHigherOrder is the network as supplement section 3 defines it, by its energy.
type plainHigherOrder struct {
	graph *graph.Bipartite
	word  gf2.Vector
}

func (p plainHigherOrder) size() int { return p.word.Len() }

func (p plainHigherOrder) flip(i int) { p.word.Flip(i) }

func (p plainHigherOrder) gain(i int) int {
	before := HigherOrderEnergy(p.graph, p.word)
	p.word.Flip(i)
	defer p.word.Flip(i)
	return before - HigherOrderEnergy(p.graph, p.word)
}

func TestHigherOrderNetworkMatchesPlainUpdates(t *testing.T) {
	const trials = 5000
	g, rng := must(graph.Hamming(4)), seeded(2)
	decoder := NewHigherOrder(g)
	var fast, plain [16]float64 // by final distance
	for range trials {
		a, b := withErrors(15, 1, rng), withErrors(15, 1, rng)
		must(decoder.Run(t.Context(), a, gf2.Vector{}, 1000, rng))
		must(descend(t.Context(), plainHigherOrder{g, b}, 1000, rng))
		fast[a.Count()]++
		plain[b.Count()]++
	}
	for distance := range fast {
		checkRates(t, "final distance", fast[distance], trials, plain[distance], trials)
	}
}

func TestHeldInputsNeverFlip(t *testing.T) {
	g, rng := readGraph("../../testdata/irregular-100.alist"), seeded(3)
	held := withErrors(100, 1, rng)
	word := held.Clone()
	if must(NewHigherOrder(g).Run(t.Context(), word, held, 100, rng)); word.Distance(held) != 0 {
		t.Errorf("a held error became %v", word)
	}
}

// Supplement section 4, for every single error and every next flip. Lengths 7 and 15 try
// every codeword; the energies are the same for all, so length 31 tries a sample.
func TestMostFlipsAfterOneHammingErrorDoNotRaiseTheEnergy(t *testing.T) {
	rng := seeded(4)
	for _, checks := range []int{3, 4, 5} {
		g := must(graph.Hamming(checks))
		n, space := g.Inputs(), g.ParityChecks().NullSpace()
		if space.Dimension() != n-checks {
			t.Fatalf("length %d has 2^%d codewords", n, space.Dimension())
		}
		word, tried := gf2.NewVector(n), map[string]bool{}
		for len(tried) < map[int]int{7: 16, 15: 2048, 31: 100}[n] {
			if space.Sample(word, rng); tried[word.String()] {
				continue
			}
			tried[word.String()] = true
			net, notRaising := plainHigherOrder{g, word}, 0
			for wrong := range n {
				word.Flip(wrong)
				for next := range n {
					if net.gain(next) >= 0 {
						notRaising++
					}
				}
				word.Flip(wrong)
			}
			// A flip adds its constraints to the syndrome, so count pairs of those.
			want := 0
			for pair := range n * n {
				if syndrome, added := uint(pair/n+1), uint(pair%n+1); bits.OnesCount(syndrome^added) <= bits.OnesCount(syndrome) {
					want++
				}
			}
			if notRaising != want || 2*notRaising <= n*n {
				t.Fatalf("length %d: %d of %d flips do not raise the energy; want %d, over half", n, notRaising, n*n, want)
			}
		}
	}
}

// On a graph without cycles, belief propagation gives the exact posterior of every bit.
func TestBeliefsAreExactOnATree(t *testing.T) {
	g, rng := must(graph.New(8, [][]int{{0, 1, 2}, {2, 3, 4, 5}, {5, 6, 7}})), seeded(5)
	b, wrong := NewBeliefPropagation(g), make([]float64, 8)
	for range 20 {
		received := withErrors(8, 3, rng)
		for i := range wrong {
			wrong[i] = 0.02 + 0.4*rng.Float64()
		}
		must(b.Run(t.Context(), received.Clone(), wrong, 0))
		for range 5 {
			b.iterate()
		}
		var weights [8][2]float64
		word := gf2.NewVector(8)
		for code := uint(1); code <= 256; code++ {
			word.Flip(min(bits.TrailingZeros(code), 7))
			likelihood := 1.0
			for i, p := range wrong {
				likelihood *= math.Abs(float64(1-(word.Bit(i)^received.Bit(i))) - p)
			}
			for i := 0; i < 8 && HigherOrderEnergy(g, word) == -3; i++ {
				weights[i][word.Bit(i)] += likelihood
			}
		}
		for i, w := range weights {
			if want := math.Log(w[0] / w[1]); math.Abs(b.beliefs[i]-want) > 1e-9 {
				t.Fatalf("bit %d: belief %v, exactly %v", i, b.beliefs[i], want)
			}
		}
	}
}

// A published decoder failed these many of 1000 frames, at 50 iterations.
func TestBeliefPropagationMatchesPublishedDecoder(t *testing.T) {
	folder := os.Getenv("ACAM_MATRICES")
	if folder == "" {
		t.Skip("ACAM_MATRICES is not set")
	}
	g, rng := readGraph(filepath.Join(folder, "PEGReg504x1008")), seeded(6)
	b := NewBeliefPropagation(g)
	for _, c := range []struct{ p, failures, frames float64 }{{0.05, 0, 300}, {0.07, 128, 600}, {0.1, 976, 200}} {
		failures := 0.0
		for range int(c.frames) {
			word := gf2.NewVector(1008)
			for i := range 1008 {
				word.Set(i, rng.Float64() < c.p)
			}
			if must(b.Run(t.Context(), word, slices.Repeat([]float64{c.p}, 1008), 50)); word.Count() > 0 {
				failures++
			}
		}
		checkRates(t, "failed frames", failures, c.frames, c.failures, 1000)
	}
}

// A lone error with only unsatisfied nodes is corrected at its first update.
func TestInputsUpdateAtRateOne(t *testing.T) {
	const trials = 100_000
	decoder, word, rng, total := NewBitFlip(must(graph.New(1, [][]int{{0}})), nil), gf2.NewVector(1), seeded(9), 0.0
	for range trials {
		word.Flip(0)
		total += must(decoder.Run(t.Context(), word, gf2.Vector{}, 1000, rng)).Time
	}
	if math.Abs(total/trials-1) > 5/math.Sqrt(trials) {
		t.Errorf("the mean wait is %v sweeps", total/trials)
	}
}

// A channel that flips with probability 1-p is one that flips with p, and then inverts.
func TestBeliefPropagationIsSymmetricAboutOneHalf(t *testing.T) {
	g := must(graph.New(4, [][]int{{0, 1}, {1, 2}, {2, 3}}))
	decoder, rng := NewBeliefPropagation(g), seeded(10)
	for range 50 {
		for _, p := range []float64{0, 0.125} {
			word, inverse := withErrors(4, rng.IntN(2), rng), withErrors(4, 4, rng)
			inverse.Xor(word)
			a := must(decoder.Run(t.Context(), word, slices.Repeat([]float64{p}, 4), 20))
			b := must(decoder.Run(t.Context(), inverse, slices.Repeat([]float64{1 - p}, 4), 20))
			if a != b || word.Distance(inverse) != 0 {
				t.Fatalf("at %v: %v after %+v, but at %v: %v after %+v", p, word, a, 1-p, inverse, b)
			}
		}
	}
}

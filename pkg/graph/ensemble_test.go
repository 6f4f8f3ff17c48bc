package graph

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

func seeded(seed uint64) *rand.Rand { return rand.New(rand.NewPCG(seed, 1)) }

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// checkWellFormed demands sorted lists without repeats that agree with each other.
func checkWellFormed(t *testing.T, g *Bipartite) {
	t.Helper()
	for node := range g.Nodes() {
		for k, input := range g.InputsOf(node) {
			if k > 0 && g.InputsOf(node)[k-1] >= input || !slices.Contains(g.NodesOf(int(input)), int32(node)) {
				t.Fatalf("node %d has inputs %v", node, g.InputsOf(node))
			}
		}
	}
	if len(g.byInput.neighbours) != g.Edges() {
		t.Fatal("the layers have different numbers of edges")
	}
}

func TestDrawnGraphsRespectTheirEnsemble(t *testing.T) {
	rng := seeded(1)
	mixed := must(Weighted(map[int]float64{3: 1, 7: 2}))
	for _, e := range []Ensemble{
		Irregular(), Regular(),
		{InputDegrees: mixed, NodeDegrees: must(Constant(7))},
		{InputDegrees: must(Constant(3)), NodeDegrees: mixed},
		{InputDegrees: must(Geometric(0.5, 2, 6)), NodeDegrees: mixed},
	} {
		drawn := 0
		for n := 12; n <= 150; n++ {
			if e.Check(n) != nil {
				continue
			}
			g := must(e.Draw(n, rng))
			drawn++
			checkWellFormed(t, g)
			if g.Inputs() != n || g.Nodes() != e.Nodes(n) {
				t.Fatalf("asked for %d inputs, got %d by %d", n, g.Inputs(), g.Nodes())
			}
			for layer, rule := range map[*adjacency]Degrees{&g.byInput: e.InputDegrees, &g.byNode: e.NodeDegrees} {
				for i := range layer.size() {
					if z := len(layer.of(i)); z < rule.Min() || z > rule.Max() || !rule.fills() && !slices.Contains(rule.values, z) {
						t.Fatalf("degree %d is not allowed by %v", z, rule)
					}
				}
			}
		}
		if drawn < 10 {
			t.Errorf("%v allowed only %d sizes", e, drawn)
		}
	}
}

func TestIrregularEnsembleIsThePapers(t *testing.T) {
	for n := 1; n < 5000; n++ {
		if got, want := Irregular().Nodes(n), (95*n+50)/100; got != want {
			t.Fatalf("N = %d has %d nodes, want %d", n, got, want)
		}
	}
	const n = 100000
	g, counts := must(Irregular().Draw(n, seeded(2))), map[int]float64{}
	for input := range n {
		counts[len(g.NodesOf(input))]++
	}
	for degree := 5; degree <= 8; degree++ {
		if want := n * 0.85 * math.Pow(0.15, float64(degree-5)); math.Abs(counts[degree]-want) > 5*math.Sqrt(want*(1-want/n)) {
			t.Errorf("%v inputs of degree %d, expected %.0f", counts[degree], degree, want)
		}
	}
}

func TestImpossibleEnsemblesAreExplainedInNumbers(t *testing.T) {
	with := func(inputs int) Ensemble {
		e := Irregular()
		e.InputDegrees = must(Constant(inputs))
		return e
	}
	lopsided := Regular()
	lopsided.Ratio = 0.5
	for _, c := range []struct {
		e    Ensemble
		n    int
		want string
	}{
		{with(7), 100, "send 700 edges, but 95 constraint nodes of degree at most 6 take only 570; allow node degrees up to 8"},
		{with(1), 100, "need 190"},
		{Regular(), 500, "multiple of 12, such as 504"},
		{lopsided, 480, "need a ratio of 0.4167"},
		{Irregular(), 3, "have only 3"},
		{Irregular(), MaxInputs + 1, "outside the limits"},
		{Ensemble{}, 10, "degree rule"},
	} {
		if _, err := c.e.Draw(c.n, seeded(3)); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %q", err, c.want)
		}
	}
}

func TestSubsetCountsMatchARecount(t *testing.T) {
	rng := seeded(4)
	g := must(Irregular().Draw(60, rng))
	s := NewSubset(g)
	for _, choose := range []func(int, *rand.Rand){s.ChooseRandom, s.ChooseCluster, func(size int, rng *rand.Rand) { s.ChoosePoorlyExpanding(size, 30, rng) }} {
		for size := range 61 {
			choose(size, rng)
			members, neighbours, edges := map[int32]bool{}, map[int32]bool{}, 0
			for _, input := range s.Members() {
				members[input] = true
				for _, node := range g.NodesOf(int(input)) {
					neighbours[node], edges = true, edges+1
				}
			}
			if len(members) != size || s.Edges() != edges || s.Neighbours() != len(neighbours) {
				t.Fatalf("size %d: %d members, %d edges and %d neighbours; recounted %d and %d", size, len(members), s.Edges(), s.Neighbours(), edges, len(neighbours))
			}
		}
	}
}

func TestSearchFindsTheWorstTriple(t *testing.T) {
	rng := seeded(5)
	s := NewSubset(must(Irregular().Draw(40, rng)))
	worst, found := 1.0, 1.0
	for code := range int32(40 * 40 * 40) {
		if a, b, c := code%40, code/40%40, code/1600; a < b && b < c {
			s.clear()
			s.add(a)
			s.add(b)
			s.add(c)
			worst = min(worst, s.Expansion())
		}
	}
	for range 50 {
		s.ChoosePoorlyExpanding(3, 50, rng)
		found = min(found, s.Expansion())
	}
	if found != worst {
		t.Errorf("the search found %v, the worst is %v", found, worst)
	}
}

// The expected means guard against regressions, and have two decimals.
func TestExpansionOfRandomSubsets(t *testing.T) {
	for size, want := range map[int]float64{10: 0.96, 20: 0.91, 40: 0.84, 60: 0.77} {
		const samples = 400
		var sum, squares float64
		rng := seeded(uint64(size))
		for range samples {
			s := NewSubset(must(Irregular().Draw(500, rng)))
			s.ChooseRandom(size, rng)
			sum, squares = sum+s.Expansion(), squares+s.Expansion()*s.Expansion()
		}
		mean := sum / samples
		if se := math.Sqrt((squares/samples - mean*mean) / samples); math.Abs(mean-want) > 0.005+5*se {
			t.Errorf("subsets of %d: expansion %.4f ± %.4f, want %v", size, mean, se, want)
		}
	}
}

func TestCompleteAndNearlyCompleteGraphs(t *testing.T) {
	rng, all := rand.New(rand.NewPCG(1, 1)), must(Constant(200))
	for degree, g := range map[int]*Bipartite{
		200: must(Ensemble{InputDegrees: all, NodeDegrees: all}.Draw(200, rng)),
		197: drawByComplement(slices.Repeat([]int32{197}, 200), slices.Repeat([]int32{197}, 200), rng),
	} {
		if checkWellFormed(t, g); g.Edges() != 200*degree || g.MaxNodeDegree() != degree || g.byInput.maxDegree() != degree {
			t.Errorf("degree %d: got %d edges", degree, g.Edges())
		}
	}
}

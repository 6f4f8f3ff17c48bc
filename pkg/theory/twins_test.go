package theory

import (
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"example.com/acam/pkg/graph"
)

// findTwins lists the pairs of inputs that share more than half of the nodes of each.
func findTwins(g *graph.Bipartite) [][2]int {
	var twins [][2]int
	shared := make([]int, g.Inputs())
	for input := range g.Inputs() {
		var met []int
		for _, node := range g.NodesOf(input) {
			for _, other := range g.InputsOf(int(node)) {
				shared[other]++
				met = append(met, int(other))
			}
		}
		for _, other := range met {
			if other > input && 2*shared[other] > max(len(g.NodesOf(input)), len(g.NodesOf(other))) {
				twins = append(twins, [2]int{input, other})
			}
			shared[other] = 0
		}
	}
	return twins
}

func TestTwinsMatchCountsInDrawnGraphs(t *testing.T) {
	const n = 264
	graphs := 600
	if testing.Short() {
		graphs = 200
	}
	rng := rand.New(rand.NewPCG(2, 2))
	for i, ensemble := range unseenEnsembles() {
		var counts []float64
		for range graphs {
			counts = append(counts, float64(len(findTwins(drawnGraph(t, ensemble, n, rng)))))
		}
		got, standardError := meanWithError(counts)
		want, err := Twins(ensemble, n)
		if err != nil || !(math.Abs(got-want) < 4*standardError) {
			t.Errorf("ensemble %d: counted %v ± %v twins, theory %v, %v", i, got, standardError, want, err)
		}
	}
}

func TestTwinsOfRegularGraphs(t *testing.T) {
	girth6 := constantDegrees(3, 6)
	girth6.Girth = 6
	cases := []struct {
		ensemble graph.Ensemble
		want     float64
	}{
		{constantDegrees(3, 6), 25},              // the cycles of four: ((z - 1)(m - 1))²/4
		{constantDegrees(4, 5), 48.0 / 1000},     // 4² × 3!/2, and v = <z>
		{constantDegrees(6, 7), 2700.0 / 1000e3}, // 15² × 4!/2
		{girth6, 0},
	}
	for i, c := range cases {
		got, err := Twins(c.ensemble, 1000)
		if err != nil || !(math.Abs(got-c.want) <= 1e-12*c.want) {
			t.Errorf("case %d: got %v, %v, want %v", i, got, err, c.want)
		}
	}
}

func TestTwinsRefusals(t *testing.T) {
	cases := []struct {
		ensemble graph.Ensemble
		n        int
		want     string
	}{
		{graph.Ensemble{}, 100, "need a degree rule"},
		{constantDegrees(2, 4), 100, "not from 2 to 2"},
		{constantDegrees(101, 4), 100, "not from 101 to 101"},
		{graph.Regular(), 0, "at least 2 inputs"},
		{graph.Regular(), 12, "12 inputs are too few"},
	}
	for _, c := range cases {
		_, err := Twins(c.ensemble, c.n)
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want an error with %q", err, c.want)
		}
	}
}

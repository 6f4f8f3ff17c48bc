package theory

import (
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"example.com/acam/pkg/graph"
)

// degreeRule unwraps the result of a constructor of package graph.
func degreeRule(rule graph.Degrees, err error) graph.Degrees {
	if err != nil {
		panic(err)
	}
	return rule
}

func constantDegrees(input, node int) graph.Ensemble {
	return graph.Ensemble{InputDegrees: degreeRule(graph.Constant(input)), NodeDegrees: degreeRule(graph.Constant(node))}
}

func filledDegrees(inputs map[int]float64, least, most int, ratio float64) graph.Ensemble {
	return graph.Ensemble{
		InputDegrees: degreeRule(graph.Weighted(inputs)),
		NodeDegrees:  degreeRule(graph.Fill(least, most)),
		Ratio:        ratio,
	}
}

func TestLargeDegreesMatchDrawnGraphs(t *testing.T) {
	ensembles := map[string]graph.Ensemble{
		"irregular":  graph.Irregular(),
		"regular":    graph.Regular(),
		"wide fill":  filledDegrees(map[int]float64{3: 1, 7: 1}, 1, 20, 0.6),
		"full nodes": filledDegrees(map[int]float64{3: 1}, 2, 6, 0.5),
		"bare nodes": filledDegrees(map[int]float64{3: 1}, 4, 6, 0.75),
		"weights": {
			InputDegrees: degreeRule(graph.Weighted(map[int]float64{3: 2, 4: 1, 8: 1})),
			NodeDegrees:  degreeRule(graph.Weighted(map[int]float64{5: 1, 6: 3})),
		},
	}
	for name, ensemble := range ensembles {
		inputs, nodes, err := largeDegrees(ensemble)
		if err != nil {
			t.Fatal(name, err)
		}
		g, err := ensemble.Draw(24000, rand.New(rand.NewPCG(1, 2)))
		if err != nil {
			t.Fatal(name, err)
		}
		var ofInputs, ofNodes, ofEdges []int
		for input := range g.Inputs() {
			ofInputs = append(ofInputs, len(g.NodesOf(input)))
			ofEdges = append(ofEdges, len(g.InputsOf(int(g.NodesOf(input)[0]))))
		}
		for node := range g.Nodes() {
			ofNodes = append(ofNodes, len(g.InputsOf(node)))
		}
		compareDegrees(t, name+", inputs", inputs, ofInputs)
		compareDegrees(t, name+", nodes", nodes, ofNodes)
		compareDegrees(t, name+", nodes by edge", nodes.byEdge(), ofEdges)
	}
}

func compareDegrees(t *testing.T, name string, law degreeLaw, drawn []int) {
	t.Helper()
	counts := make([]float64, len(law))
	for _, degree := range drawn {
		counts[degree]++
	}
	for degree, share := range law {
		want := share * float64(len(drawn))
		// The sample is binomial, and the graph's own number of edges adds at most as much variance again.
		standardError := math.Sqrt(2 * want * (1 - share))
		if !(math.Abs(counts[degree]-want) <= 4*standardError+1) {
			t.Errorf("%s: %v of degree %d, want %.1f ± %.1f", name, counts[degree], degree, want, standardError)
		}
	}
}

func TestLargeDegreesRefuseImpossibleEnsembles(t *testing.T) {
	unbalanced := graph.Regular()
	unbalanced.Ratio = 0.5
	fill := degreeRule(graph.Fill(2, 6))
	cases := map[string]graph.Ensemble{
		"need a degree rule":    {},
		"only constraint nodes": {InputDegrees: fill, NodeDegrees: fill, Ratio: 1},
		"a ratio of 0.4167":     unbalanced,
		"must be positive":      filledDegrees(map[int]float64{5: 1}, 2, 6, 0),
		"mean degree of 10":     filledDegrees(map[int]float64{5: 1}, 2, 6, 0.5),
		"mean degree of 1,":     filledDegrees(map[int]float64{5: 1}, 2, 6, 5),
	}
	for want, ensemble := range cases {
		_, _, err := largeDegrees(ensemble)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %q", err, want)
		}
	}
}

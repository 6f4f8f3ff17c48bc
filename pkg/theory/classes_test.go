package theory

import (
	"math"
	"testing"

	"example.com/acam/pkg/graph"
)

func TestPooledMixesKeepTheDegrees(t *testing.T) {
	m := modelOf(t, graph.Irregular(), cold)
	inputs, edges := make([]float64, len(m.inputs)), make([]float64, len(m.nodes))
	for _, x := range m.mixes {
		degree := 0
		for _, group := range x.groups {
			degree += group.count
			edges[group.degree] += x.share * float64(group.count) / m.inputs.mean()
		}
		inputs[degree] += x.share
	}
	for degree, want := range m.inputs {
		if math.Abs(inputs[degree]-want) > 1e-12 {
			t.Errorf("%v of the inputs have degree %d, want %v", inputs[degree], degree, want)
		}
	}
	for degree, want := range m.nodes.byEdge() {
		if math.Abs(edges[degree]-want) > 0.005 {
			t.Errorf("%v of the edges meet a node of degree %d, want %v", edges[degree], degree, want)
		}
	}
}

func TestPoolingHardlyChangesTheErrors(t *testing.T) {
	pooled := modelOf(t, filledDegrees(map[int]float64{4: 1}, 2, 6, 0.75), cold)
	whole := *pooled
	var err error
	whole.mixes, err = chooseMixes(whole.inputs, whole.nodes, 0)
	if err != nil || len(whole.mixes) <= len(pooled.mixes) {
		t.Fatalf("%d mixes were pooled into %d, with the error %v", len(whole.mixes), len(pooled.mixes), err)
	}
	got, want := errorsOf(t, pooled, 0.05, 500)[0], errorsOf(t, &whole, 0.05, 500)[0]
	if !(math.Abs(got/want-1) < 0.002) {
		t.Errorf("the errors are %v, and %v without pooling", got, want)
	}
}

func TestClassesHoldEveryInputOnce(t *testing.T) {
	m := modelOf(t, filledDegrees(map[int]float64{3: 1, 4: 1}, 1, 5, 1), cold)
	c, err := m.listClasses(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	pairs := 0.0
	for _, x := range m.mixes {
		pairs += x.pairs()
	}
	if len(c.pairs) != int(pairs) {
		t.Errorf("there are %d pairs of classes, want %v", len(c.pairs), pairs)
	}
	for _, corruption := range []float64{0.03, 0.5, 1} {
		if got := c.corrupted(corruption).errors(); math.Abs(got-corruption) > 1e-12 {
			t.Errorf("a corruption of %v makes %v wrong", corruption, got)
		}
	}
}

package theory

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"example.com/acam/internal/star"
	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/graph"
	"example.com/acam/pkg/network"
	"example.com/acam/pkg/sim"
)

func twinModel(t *testing.T, ensemble graph.Ensemble, beta float64) *Model {
	t.Helper()
	m, err := New(ensemble, beta)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

// simulatedTwinFailures returns the share of some recalls that end with a pair of twins wrong.
func simulatedTwinFailures(t *testing.T, g *graph.Bipartite, corruption float64, trials int, rng *rand.Rand) float64 {
	t.Helper()
	twins := findTwins(g)
	if len(twins) == 0 {
		return 0
	}
	engine := sim.NewCoarse(g, math.Inf(1))
	failures := 0
	for range trials {
		word := gf2.NewVector(g.Inputs())
		for input := range g.Inputs() {
			if rng.Float64() < corruption {
				word.Flip(input)
			}
		}
		_, err := engine.Run(t.Context(), network.State{Inputs: word}, sim.Options{Sweeps: 1e5}, rng)
		if err != nil {
			t.Fatal(err)
		}
		if slices.ContainsFunc(twins, func(pair [2]int) bool { return word.Get(pair[0]) && word.Get(pair[1]) }) {
			failures++
		}
	}
	return float64(failures) / float64(trials)
}

func TestTwinFailuresMatchSimulation(t *testing.T) {
	if testing.Short() {
		t.Skip("simulates thousands of recalls")
	}
	const n, corruption = 495, 0.02
	rng := rand.New(rand.NewPCG(3, 3))
	for i, ensemble := range unseenEnsembles() {
		want, err := twinModel(t, ensemble, math.Inf(1)).TwinFailures(t.Context(), n, corruption)
		if err != nil {
			t.Fatal(err)
		}
		var rates []float64
		for range 200 {
			rates = append(rates, simulatedTwinFailures(t, drawnGraph(t, ensemble, n, rng), corruption, 50, rng))
		}
		got, standardError := meanWithError(rates)
		if !(math.Abs(got-want) < 4*standardError) {
			t.Errorf("ensemble %d: simulated %v ± %v, theory %v", i, got, standardError, want)
		}
	}
}

// With two node degrees, every choice of the degrees of the twins' nodes can be solved, and in shorter steps.
func TestTwinShortcutsChangeLessThanOnePercent(t *testing.T) {
	ensemble := graph.Ensemble{
		InputDegrees: degreeRule(graph.Constant(4)),
		NodeDegrees:  degreeRule(graph.Weighted(map[int]float64{4: 1, 6: 1})),
	}
	m := twinModel(t, ensemble, math.Inf(1))
	around, err := m.recordSurroundings(t.Context(), 0.03)
	if err != nil {
		t.Fatal(err)
	}
	const ownIsSix, sharedIsSix = 6. / (4 + 6), 6. * 5 / (4*3 + 6*5)
	want := 0.0
	for choice := range 16 {
		shared, first, second := choice/4, choice/2%2, choice%2 // the numbers of nodes of degree 6
		groups := []twinNodes{
			{owners: bothTwins, degree: 6, count: shared},
			{owners: bothTwins, degree: 4, count: 3 - shared},
			{owners: firstTwin, degree: 4 + 2*first, count: 1},
			{owners: secondTwin, degree: 4 + 2*second, count: 1},
		}
		chance, _ := chanceCaught(t.Context(), groups, around, twinStepShare/8)
		want += chance * chanceOf(shared, 3, sharedIsSix) * chanceOf(first, 1, ownIsSix) * chanceOf(second, 1, ownIsSix)
	}
	got, err := m.meanChanceCaught(t.Context(), twinKind{degrees: [2]int{4, 4}, shared: 3}, around)
	if err != nil || !(math.Abs(got/want-1) < 0.01) {
		t.Errorf("got %v, %v, want %v", got, err, want)
	}
}

// At a tiny corruption, twins are caught only if one starts wrong, and the other flips before it does.
func TestRareErrorsCatchTwinsByARace(t *testing.T) {
	const corruption = 1e-6
	ensemble := constantDegrees(3, 6)
	rate := func(unsatisfied int) float64 {
		return star.At(math.Inf(1)).Rate([]star.Link{
			{Degree: 6, Unsatisfied: true},
			{Degree: 6, Unsatisfied: true},
			{Degree: 6, Unsatisfied: unsatisfied == 3},
		})
	}
	pairs, _ := Twins(ensemble, 1000)
	want := pairs * 2 * corruption * rate(2) / (rate(2) + rate(3))
	got, err := twinModel(t, ensemble, math.Inf(1)).TwinFailures(t.Context(), 1000, corruption)
	if err != nil || !(math.Abs(got/want-1) < 1e-3) {
		t.Errorf("got %v, %v, want %v", got, err, want)
	}
}

func TestTwinFailuresAtTheirLimits(t *testing.T) {
	ensemble := constantDegrees(4, 5)
	cold := twinModel(t, ensemble, math.Inf(1))
	warm := twinModel(t, ensemble, 5)
	refusals := []struct {
		model      *Model
		corruption float64
		want       string
	}{
		{warm, 0.01, "only at zero temperature"},
		{cold, math.NaN(), "from 0 to 1"},
		{cold, 0.2, "near the threshold or above"},
		{cold, 1, "near the threshold or above"},
	}
	for _, c := range refusals {
		_, err := c.model.TwinFailures(t.Context(), 1000, c.corruption)
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want an error with %q", err, c.want)
		}
	}

	ensemble.Girth = 6
	for corruption, m := range map[float64]*Model{0: cold, 0.02: twinModel(t, ensemble, math.Inf(1))} {
		got, err := m.TwinFailures(t.Context(), 1000, corruption)
		if got != 0 || err != nil {
			t.Errorf("corruption %v: got %v, %v, want no failures", corruption, got, err)
		}
	}

	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, err := cold.TwinFailures(ctx, 1000, 0.01)
	if !errors.Is(err, context.Canceled) {
		t.Errorf("after cancelling: %v", err)
	}
}

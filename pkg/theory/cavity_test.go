package theory

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"example.com/acam/internal/star"
	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/graph"
	"example.com/acam/pkg/network"
	"example.com/acam/pkg/sim"
)

// unseenEnsembles played no part in writing the cavity method or the twins.
func unseenEnsembles() []graph.Ensemble {
	return []graph.Ensemble{
		{
			InputDegrees: degreeRule(graph.Weighted(map[int]float64{3: 1, 6: 2})),
			NodeDegrees:  degreeRule(graph.Weighted(map[int]float64{4: 1, 7: 1})),
		},
		filledDegrees(map[int]float64{4: 1, 5: 1}, 3, 7, 0.9),
	}
}

func equilibriumOf(t *testing.T, ensemble graph.Ensemble, beta float64) State {
	t.Helper()
	state, err := Equilibrium(t.Context(), ensemble, beta)
	if err != nil {
		t.Fatal(err)
	}
	return state
}

func meltingBetaOf(t *testing.T, ensemble graph.Ensemble) float64 {
	t.Helper()
	beta, err := MeltingBeta(t.Context(), ensemble)
	if err != nil {
		t.Fatal(err)
	}
	return beta
}

func drawnGraph(t *testing.T, ensemble graph.Ensemble, n int, rng *rand.Rand) *graph.Bipartite {
	t.Helper()
	g, err := ensemble.Draw(n, rng)
	if err != nil {
		t.Fatal(err)
	}
	return g
}

// meanWithError returns the mean of independent values, and its standard error.
func meanWithError(values []float64) (mean, standardError float64) {
	count := float64(len(values))
	for _, value := range values {
		mean += value / count
	}
	for _, value := range values {
		standardError += (value - mean) * (value - mean) / count / (count - 1)
	}
	return mean, math.Sqrt(standardError)
}

// simulatedErrors leaves a network in a memory, and returns its share of wrong inputs at the end of each period.
func simulatedErrors(t *testing.T, g *graph.Bipartite, beta, period float64, periods int, rng *rand.Rand) []float64 {
	t.Helper()
	engine := sim.NewCoarse(g, beta)
	state := network.State{Inputs: gf2.NewVector(g.Inputs())}
	var shares []float64
	for range periods {
		_, err := engine.Run(t.Context(), state, sim.Options{Sweeps: period}, rng)
		if err != nil {
			t.Fatal(err)
		}
		shares = append(shares, float64(state.Inputs.Count())/float64(g.Inputs()))
	}
	return shares
}

func TestEquilibriumMatchesSimulation(t *testing.T) {
	if testing.Short() {
		t.Skip("simulates large networks")
	}
	rng := rand.New(rand.NewPCG(1, 1))
	for i, ensemble := range unseenEnsembles() {
		melting := meltingBetaOf(t, ensemble)
		var means []float64
		for range 6 {
			shares := simulatedErrors(t, drawnGraph(t, ensemble, 4950, rng), melting+0.2, 2000, 30, rng)
			mean, _ := meanWithError(shares[5:])
			means = append(means, mean)
		}
		got, standardError := meanWithError(means)
		want := equilibriumOf(t, ensemble, melting+0.2).Errors
		if !(math.Abs(got-want) < 4*standardError) {
			t.Errorf("ensemble %d: simulated errors %v ± %v, theory %v", i, got, standardError, want)
		}

		g := drawnGraph(t, ensemble, 4950, rng)
		warm := simulatedErrors(t, g, melting-0.1, 3e4, 1, rng)[0]
		cold := simulatedErrors(t, g, melting+0.1, 3e4, 1, rng)[0]
		const lost = 0.1 // the share of errors at which the lifetime experiment calls a memory lost
		if warm < lost || cold > lost {
			t.Errorf("ensemble %d: errors are %v just below the melting beta and %v just above", i, warm, cold)
		}
	}
}

// In a regular ensemble the states with a share e of wrong inputs can be counted, as for Gallager's codes.
// The memory is then the first minimum of their free energy, and the pass is the maximum that follows.
func TestEquilibriumMatchesTheCountOfStatesInRegularGraphs(t *testing.T) {
	for _, c := range []struct{ z, m, beta float64 }{{3, 4, 5.2}, {4, 5, 4.6}, {6, 3, 2.2}, {5, 12, 6}} {
		w := math.Exp(-star.UnsatisfiedCost(int(c.m), c.beta))
		// Give each wrong input of a node the factor x, which sets e.
		at := func(x float64) (e, freeEnergy float64) {
			weight := ((1+w)*math.Pow(1+x, c.m) + (1-w)*math.Pow(1-x, c.m)) / 2
			e = x * ((1+w)*math.Pow(1+x, c.m-1) - (1-w)*math.Pow(1-x, c.m-1)) / 2 / weight
			entropy := -e*math.Log(e) - (1-e)*math.Log(1-e)
			return e, (c.z-1)*entropy - c.z/c.m*math.Log(weight) + c.z*e*math.Log(x)
		}
		var want State
		lowest, previous := math.Inf(1), math.Inf(1)
		for x := 1e-4; x < 1; x *= 1.0002 {
			e, freeEnergy := at(x)
			if freeEnergy < previous && want.Barrier > 0 {
				break
			}
			if freeEnergy < lowest {
				lowest, want.Errors = freeEnergy, e
			}
			want.Barrier, previous = freeEnergy-lowest, freeEnergy
		}
		got := equilibriumOf(t, constantDegrees(int(c.z), int(c.m)), c.beta)
		if !(math.Abs(got.Errors/want.Errors-1) < 4e-4 && math.Abs(got.Barrier-want.Barrier) < 1e-7) {
			t.Errorf("%+v: got %+v, want %+v", c, got, want)
		}
	}
}

// Nodes of degree 2 make an Ising ferromagnet, which melts where (z - 1)(1 - w)/(1 + w) = 1.
func TestNodesOfDegreeTwoMeltLikeAFerromagnet(t *testing.T) {
	for _, z := range []float64{3, 4} {
		y := math.Exp(meltingBetaOf(t, constantDegrees(int(z), 2)))
		// A satisfied node has neurons with fields 2 and 0, and an unsatisfied one two with field 1.
		w := (1 + 2*y + y) / (1 + y*y + 1 + y)
		growth := (z - 1) * (1 - w) / (1 + w)
		if !(math.Abs(growth-1) < 1e-5) {
			t.Errorf("degree %v: evidence grows by %v at the melting point, want 1", z, growth)
		}
	}
}

func TestAFinerGridChangesNoStatedDigit(t *testing.T) {
	ensembles := []graph.Ensemble{graph.Irregular()}
	if !testing.Short() {
		ensembles = append(ensembles, unseenEnsembles()[0])
	}
	for i, ensemble := range ensembles {
		inputs, nodes, _ := largeDegrees(ensemble)
		melting := meltingBetaOf(t, ensemble)
		for _, shift := range []float64{-1e-4, 1e-4} {
			probes, _ := newCavity(inputs, nodes, melting+shift, 2*cavityPoints).survey(t.Context())
			if (highestGain(probes) > 1) != (shift > 0) {
				t.Errorf("ensemble %d: the melting beta moves beyond %v%+v", i, melting, shift)
			}
		}
		got := equilibriumOf(t, ensemble, melting+0.05)
		fine, _ := newCavity(inputs, nodes, melting+0.05, 2*cavityPoints).state(t.Context())
		if !(math.Abs(got.Errors/fine.Errors-1) < 2e-4 && math.Abs(got.Barrier-fine.Barrier) < 1e-6) {
			t.Errorf("ensemble %d: got %+v, and %+v on a finer grid", i, got, fine)
		}
	}
}

func TestEquilibriumAtExtremeTemperatures(t *testing.T) {
	melted := State{Errors: 0.5, Melted: true}
	for beta, want := range map[float64]State{0: melted, 0.01: melted, 3: melted, math.Inf(1): {Barrier: math.Inf(1)}} {
		got := equilibriumOf(t, graph.Irregular(), beta)
		if got != want {
			t.Errorf("beta %v: got %+v, want %+v", beta, got, want)
		}
	}
	// In the cold, errors are lone inputs, which leave all their nodes unsatisfied.
	for _, beta := range []float64{12, cavityMostBeta, 1e300} {
		got := equilibriumOf(t, constantDegrees(4, 5), beta)
		want := math.Exp(-4 * star.UnsatisfiedCost(5, min(beta, 1000)))
		if !(math.Abs(got.Errors-want) <= 1e-3*want) || got.Melted || !math.IsNaN(got.Barrier) {
			t.Errorf("beta %v: got %+v, want errors of %v and no value for the barrier", beta, got, want)
		}
	}
}

func TestCavityRefusals(t *testing.T) {
	cases := map[string]graph.Ensemble{
		"need a degree rule":        {},
		"3 or more, not 1":          constantDegrees(1, 4),
		"3 or more, not 2":          filledDegrees(map[int]float64{2: 1, 5: 9}, 2, 6, 1),
		"node degrees of 2 or more": filledDegrees(map[int]float64{5: 1}, 1, 6, 1),
		"up to 60, not 31 and 6":    constantDegrees(31, 6),
		"up to 60, not 3 and 10000": constantDegrees(3, 10000),
	}
	for want, ensemble := range cases {
		_, ofState := Equilibrium(t.Context(), ensemble, 4)
		_, ofMelting := MeltingBeta(t.Context(), ensemble)
		for _, err := range []error{ofState, ofMelting} {
			if err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("got %v, want an error with %q", err, want)
			}
		}
	}
	for _, beta := range []float64{-1, math.NaN()} {
		_, err := Equilibrium(t.Context(), graph.Regular(), beta)
		if err == nil {
			t.Errorf("beta %v was accepted", beta)
		}
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, ofState := Equilibrium(ctx, graph.Regular(), 4)
	_, ofMelting := MeltingBeta(ctx, graph.Regular())
	if !errors.Is(ofState, context.Canceled) || !errors.Is(ofMelting, context.Canceled) {
		t.Errorf("after cancelling: %v and %v", ofState, ofMelting)
	}
}

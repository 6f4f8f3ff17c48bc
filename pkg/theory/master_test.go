package theory

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"example.com/acam/pkg/graph"
	"example.com/acam/pkg/network"
	"example.com/acam/pkg/sim"
)

var cold = math.Inf(1)

// twoByTwo and wideFill played no part in choosing the approximations of the master equation.
func twoByTwo() graph.Ensemble {
	return graph.Ensemble{
		InputDegrees: degreeRule(graph.Weighted(map[int]float64{5: 1, 7: 1})),
		NodeDegrees:  degreeRule(graph.Weighted(map[int]float64{4: 1, 8: 1})),
	}
}

func wideFill() graph.Ensemble { return filledDegrees(map[int]float64{6: 1}, 3, 8, 1) }

// lowDegrees has many inputs of degree 4, which are often tied.
func lowDegrees() graph.Ensemble { return filledDegrees(map[int]float64{3: 2, 4: 8}, 4, 5, 0.95) }

func modelOf(t *testing.T, ensemble graph.Ensemble, beta float64) *Model {
	t.Helper()
	m, err := New(ensemble, beta)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func thresholdOf(t *testing.T, m *Model) float64 {
	t.Helper()
	threshold, err := m.Threshold(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return threshold
}

func errorsOf(t *testing.T, m *Model, corruption float64, sweeps ...float64) []float64 {
	t.Helper()
	shares, err := m.Errors(t.Context(), corruption, sweeps)
	if err != nil {
		t.Fatal(err)
	}
	return shares
}

// A simulation runs recalls of the zero state on one graph.
type simulation struct {
	net    *network.Network
	engine sim.Engine
	inputs int
	rng    *rand.Rand
}

func coarseSimulation(t *testing.T, ensemble graph.Ensemble, beta float64, n int) simulation {
	t.Helper()
	rng := rand.New(rand.NewPCG(1, 2))
	g := drawnGraph(t, ensemble, n, rng)
	net, err := network.NewParity(g)
	if err != nil {
		t.Fatal(err)
	}
	return simulation{net: net, engine: sim.NewCoarse(g, beta), inputs: n, rng: rng}
}

// errors runs one recall, and returns its share of wrong inputs at each of some increasing times.
func (s simulation) errors(t *testing.T, corruption float64, sweeps ...float64) []float64 {
	t.Helper()
	state := s.net.NewState()
	for _, input := range s.rng.Perm(s.inputs)[:int(math.Round(corruption*float64(s.inputs)))] {
		state.Inputs.Flip(input)
	}
	options := sim.Options{ClampSweeps: sim.EquilibrationSweeps}
	var shares []float64
	now := 0.0
	for _, time := range sweeps {
		options.Sweeps = time - now
		_, err := s.engine.Run(t.Context(), state, options, s.rng)
		if err != nil {
			t.Fatal(err)
		}
		shares = append(shares, float64(state.Inputs.Count())/float64(s.inputs))
		now, options.ClampSweeps = time, 0
	}
	return shares
}

// compareErrors holds a model against the mean of some recalls. It allows four standard errors, and 2% of
// the errors for the approximation itself.
func (s simulation) compareErrors(t *testing.T, m *Model, corruption float64, sweeps ...float64) {
	t.Helper()
	const recalls = 8
	samples := make([][]float64, len(sweeps))
	for range recalls {
		for i, share := range s.errors(t, corruption, sweeps...) {
			samples[i] = append(samples[i], share)
		}
	}
	for i, predicted := range errorsOf(t, m, corruption, sweeps...) {
		mean, standardError := meanWithError(samples[i])
		t.Logf("after %v sweeps: predicted %.5f, simulated %.5f ± %.5f", sweeps[i], predicted, mean, standardError)
		if !(math.Abs(predicted-mean) <= 4*standardError+0.02*mean) {
			t.Errorf("the prediction after %v sweeps is too far off", sweeps[i])
		}
	}
}

func TestErrorsMatchTheCoarseEngine(t *testing.T) {
	t.Run("cold", func(t *testing.T) {
		coarseSimulation(t, twoByTwo(), cold, 24000).compareErrors(t, modelOf(t, twoByTwo(), cold), 0.06, 300, 3000, 8000)
	})
	if testing.Short() {
		return
	}
	t.Run("warm", func(t *testing.T) {
		m := modelOf(t, wideFill(), 4.5)
		coarseSimulation(t, wideFill(), 4.5, 20000).compareErrors(t, m, 0.05, 300, 1000, 2000)
	})
}

func TestErrorsMatchTheExactEngine(t *testing.T) {
	if testing.Short() {
		t.Skip("it simulates every neuron")
	}
	s := coarseSimulation(t, twoByTwo(), cold, 3000)
	s.engine = sim.New(s.net, cold)
	s.compareErrors(t, modelOf(t, twoByTwo(), cold), 0.04, 300, 1500)
}

func TestThresholdSeparatesSimulatedRecallsFromFailures(t *testing.T) {
	if testing.Short() {
		t.Skip("it simulates large networks")
	}
	// The threshold of one cue has a standard deviation of about 0.001 at this size, and the theory is good
	// to about 0.001.
	const n, margin = 60000, 0.004
	cases := []struct {
		name     string
		ensemble graph.Ensemble
		sweeps   float64
	}{
		{"two by two", twoByTwo(), 1e6},
		{"low degrees", lowDegrees(), 2e4},
	}
	for _, c := range cases {
		threshold := thresholdOf(t, modelOf(t, c.ensemble, cold))
		s := coarseSimulation(t, c.ensemble, cold, n)
		below := s.errors(t, threshold-margin, c.sweeps)[0]
		above := s.errors(t, threshold+margin, c.sweeps)[0]
		if below > 0.001 || above < 0.03 {
			t.Errorf("%s: around a threshold of %v, recalls end with %v and %v wrong", c.name, threshold, below, above)
		}
	}
}

func TestMeltingTimeMatchesSimulation(t *testing.T) {
	const beta, share = 3, 0.1
	m := modelOf(t, constantDegrees(5, 8), beta)
	predicted, err := m.MeltingTime(t.Context(), share)
	if err != nil || math.IsInf(predicted, 1) {
		t.Fatal(predicted, err)
	}
	if got := errorsOf(t, m, 0, predicted)[0]; math.Abs(got-share) > 1e-9 {
		t.Errorf("the errors at the melting time are %v, want %v", got, share)
	}
	coarseSimulation(t, constantDegrees(5, 8), beta, 16000).compareErrors(t, m, 0, predicted/2, predicted)
}

// The two methods share nothing but the nodes' energies.
func TestTheMasterEquationSettlesWhereTheCavityMethodSays(t *testing.T) {
	for _, ensemble := range []graph.Ensemble{constantDegrees(5, 6), constantDegrees(4, 5)} {
		melting := meltingBetaOf(t, ensemble)
		stable := modelOf(t, ensemble, melting+0.01)
		settled := errorsOf(t, stable, 0, 1e9)[0]
		want := equilibriumOf(t, ensemble, melting+0.01).Errors
		if !(math.Abs(settled/want-1) < 0.002) {
			t.Errorf("the errors settle at %v, want %v", settled, want)
		}
		never, err := stable.MeltingTime(t.Context(), 0.25)
		if err != nil || !math.IsInf(never, 1) {
			t.Errorf("a stable memory melts after %v sweeps, with the error %v", never, err)
		}
		above, below := thresholdOf(t, stable), thresholdOf(t, modelOf(t, ensemble, melting-0.01))
		if above <= want || below != 0 {
			t.Errorf("the thresholds on either side of the melting point are %v and %v", above, below)
		}
	}
}

// A threshold that lies on the border between two roundings can go either way. That of (5, 6) graphs at zero
// temperature does: it is 7.515%.
func TestHalvingTheStepChangesNoDigitOfTheThreshold(t *testing.T) {
	models := []*Model{
		modelOf(t, constantDegrees(4, 5), cold),
		modelOf(t, constantDegrees(5, 6), 4.5),
		modelOf(t, graph.Regular(), cold),
		modelOf(t, lowDegrees(), cold),
	}
	for _, m := range models {
		finer := *m
		finer.stepError /= 2
		got, want := thresholdOf(t, m), thresholdOf(t, &finer)
		if got != want || got == 0 {
			t.Errorf("the threshold is %v, and %v with half the step", got, want)
		}
	}
}

func TestHalvingTheStepHardlyChangesTheErrors(t *testing.T) {
	m := modelOf(t, constantDegrees(5, 6), cold)
	finer := *m
	finer.stepError /= 2
	sweeps := []float64{10, 1000, 5000}
	want := errorsOf(t, &finer, 0.06, sweeps...)
	for i, got := range errorsOf(t, m, 0.06, sweeps...) {
		if got == want[i] || !(math.Abs(got/want[i]-1) < 0.002) {
			t.Errorf("after %v sweeps the errors are %v, and %v with half the step", sweeps[i], got, want[i])
		}
	}
}

// Inputs and nodes count the same edges, so they must agree on how many lead to an odd load.
func TestInputsAndNodesAgreeOnTheLoads(t *testing.T) {
	const degree = 5
	r, err := modelOf(t, constantDegrees(4, degree), 5).startRecall(t.Context(), 0.06)
	if err != nil {
		t.Fatal(err)
	}
	err = r.advanceUntil(t.Context(), func() bool { return r.sweeps > 500 })
	if err != nil {
		t.Fatal(err)
	}
	var byInputs, byNodes [2][loads]float64
	for i, pair := range r.pairs {
		for load, count := range pair.counts[0] {
			for x, share := range r.now.inputs[i] {
				byInputs[x][load] += share * float64(count) / 4
			}
		}
	}
	for others := range degree {
		byNodes[rightInput][loadOf(others)] += r.now.nodes[degree][others] * float64(degree-others) / degree
		byNodes[wrongInput][loadOf(others)] += r.now.nodes[degree][others+1] * float64(others+1) / degree
	}
	for x := range 2 {
		for load := range loads {
			if !(math.Abs(byInputs[x][load]/byNodes[x][load]-1) < 0.002) {
				t.Errorf("x = %d, load %d: %v by the inputs, %v by the nodes", x, load, byInputs[x][load], byNodes[x][load])
			}
		}
	}
}

func TestErrorsAtTheirLimits(t *testing.T) {
	m := modelOf(t, constantDegrees(5, 6), cold)
	got := errorsOf(t, m, 0.04, 1e12, 0, 500)
	alone := errorsOf(t, m, 0.04, 500)
	if got[0] != 0 || got[1] != 0.04 || got[2] != alone[0] {
		t.Errorf("got %v, want 0, 0.04 and %v", got, alone[0])
	}
	if clean := errorsOf(t, m, 0, 1, 1e6); clean[0] != 0 || clean[1] != 0 {
		t.Errorf("a clean memory gains the errors %v", clean)
	}
	// With nodes of even degree, the inverse of a memory is a memory too.
	if inverse := errorsOf(t, m, 0.96, 500)[0]; math.Abs(1-inverse-alone[0]) > 0.001 {
		t.Errorf("the inverse cue has %v right, want %v", 1-inverse, alone[0])
	}
	for _, corruption := range []float64{0, 0.5, 1} {
		hot := errorsOf(t, modelOf(t, constantDegrees(4, 5), 0), corruption, 1e6)[0]
		if !(math.Abs(hot-0.5) < 1e-4) {
			t.Errorf("at infinite temperature a corruption of %v leaves %v wrong", corruption, hot)
		}
	}
}

func TestMasterEquationRefusals(t *testing.T) {
	m := modelOf(t, constantDegrees(5, 6), cold)
	refusal := func(_ any, err error) error { return err }
	cases := map[string]error{
		"at least 0, not NaN":             refusal(New(graph.Regular(), math.NaN())),
		"25% of the inputs have degree 2": refusal(New(filledDegrees(map[int]float64{2: 1, 5: 3}, 2, 6, 1), cold)),
		"mixes of node degrees":           refusal(New(filledDegrees(map[int]float64{20: 1}, 2, 40, 1), cold)),
		"the limit is 100000":             refusal(New(filledDegrees(map[int]float64{60: 1}, 5, 6, 11), cold)),
		"from 0 to 1, not 1.5":            refusal(m.Errors(t.Context(), 1.5, nil)),
		"at least 0 sweeps, not -1":       refusal(m.Errors(t.Context(), 0.1, []float64{-1})),
		"below 0.5, not 0.5":              refusal(m.MeltingTime(t.Context(), 0.5)),
	}
	for want, err := range cases {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %q", err, want)
		}
	}
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	if err := refusal(m.Threshold(cancelled)); !errors.Is(err, context.Canceled) {
		t.Errorf("a cancelled search gives %v", err)
	}
}

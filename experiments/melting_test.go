package experiments

import "testing"

// The network corrects a state that is one input away from a stable one, so that input goes wrong.
func TestAWarmRunCountsErrorsFromTheMemoryThatItIsGiven(t *testing.T) {
	params, task := startRecall(t, 0, "n=200")
	m := must(params.engineModel(t.Context(), task))
	unstable := m.knownStableState()
	unstable.Flip(0)
	lastErrors := 0
	run := warmRun{
		model:    m,
		engine:   params.newEngine(m),
		memory:   unstable,
		sweeps:   10000,
		onChange: func(_ float64, wrongInputs int) { lastErrors = wrongInputs },
	}
	must(run.run(t.Context(), task.stream("test")))
	if lastErrors != 1 {
		t.Errorf("the run ends with %d errors, want 1", lastErrors)
	}
}

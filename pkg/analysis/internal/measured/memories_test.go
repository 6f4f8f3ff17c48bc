package measured

import (
	"math"
	"testing"
)

func expectClose(t *testing.T, what string, got, want float64) {
	t.Helper()
	if math.IsNaN(got) || math.Abs(got-want) > 1e-9 {
		t.Errorf("%s: got %v, want %v", what, got, want)
	}
}

func TestExpandersHaveAToleranceOnlyFromAThresholdResult(t *testing.T) {
	thresholds := tableOf(
		"n,instance,trials,corruption_total,log2_expected,neurons",
		"100,0,10,0.8,5,1000",
		"100,1,10,1.2,7,1200",
		"200,0,10,0.5,10,2000",
	)
	memories := Expanders(thresholds.Rows(), "log2_expected", "n")
	if len(memories) != 2 {
		t.Fatalf("got %d memories for 2 sizes", len(memories))
	}
	expectClose(t, "bits", memories[0].Bits, 6)
	expectClose(t, "inputs", memories[0].Inputs, 100)
	expectClose(t, "neurons", memories[0].Neurons, 1100)
	expectClose(t, "tolerance", memories[0].Tolerance.Value, 0.1)

	capacities := tableOf("n,instance,log2_states,exact,neurons", "100,0,5,1,1000")
	memories = Expanders(capacities.Rows(), "log2_states", "n")
	expectClose(t, "tolerance without a threshold", memories[0].Tolerance.Value, 0)
}

func TestCliquesTakeTheBestWeightOfTheirOwnSize(t *testing.T) {
	const header = "vertices,corruption,tuned_for,instance,trials,recovered,neurons,log2_states"
	usual := tableOf(header,
		"8,0,0,0,10,10,28,6",
		"8,0.2,0,0,10,0,28,6",
	)
	tuned := tableOf(header,
		"8,0,0.1,0,10,10,28,6",
		"8,0.6,0.1,0,10,0,28,6",
		"8,0,0.2,0,10,10,28,6",
		"8,0.4,0.2,0,10,0,28,6",
		"16,0,0.1,0,10,10,120,13",
		"16,0.8,0.1,0,10,0,120,13",
	)
	untuned := Cliques(usual.Rows(), nil)[0]
	expectClose(t, "bits", untuned.Bits, 6)
	expectClose(t, "neurons", untuned.Neurons, 28)
	expectClose(t, "tolerance at the usual weight", untuned.Tolerance.Value, 0.1)

	best := Cliques(usual.Rows(), tuned.Rows())[0]
	expectClose(t, "tolerance at the best weight", best.Tolerance.Value, 0.3)
}

func TestOvertakesWhereTheBitsAreEqual(t *testing.T) {
	// These bits are the square root of the neurons, so a twentieth of the neurons equals them at 400.
	cliques := tableOf("vertices,instance,neurons,log2_states", "1,0,100,10", "2,0,10000,100").Rows()
	expander := tableOf("n,instance,neurons,log2_states", "10,0,100,1", "100,0,1000,50").Rows()
	expectClose(t, "neurons", Overtakes(expander, cliques, "neurons"), 400)

	alwaysBehind := tableOf("n,instance,neurons,log2_states", "100,0,1000,1").Rows()
	if got := Overtakes(alwaysBehind, cliques, "neurons"); !math.IsNaN(got) {
		t.Errorf("an expander that is always behind overtakes at %v", got)
	}
}

func TestHopfieldsAreReadWhereHalfAreRetrieved(t *testing.T) {
	const header = "n,load,corruption,instance,trials,retrieved,patterns"
	overCorruption := tableOf(header, "80,0.1,0,0,10,10,8", "80,0.1,0.4,0,10,0,8")
	atLoad := HopfieldsAtLoad(overCorruption.Rows())[0]
	expectClose(t, "bits at a load", atLoad.Bits, 3)
	expectClose(t, "tolerance at a load", atLoad.Tolerance.Value, 0.2)

	overLoad := tableOf(header, "80,0.1,0,0,10,10,8", "80,0.3,0,0,10,0,24")
	atCapacity := HopfieldsAtCapacity(overLoad.Rows())[0]
	expectClose(t, "bits at capacity", atCapacity.Bits, 4)
}

func TestShannonRate(t *testing.T) {
	expectClose(t, "without noise", ShannonRate(0), 1)
	expectClose(t, "at a quarter", ShannonRate(0.25), 0.75*math.Log2(3)-1)
	expectClose(t, "at a half", ShannonRate(0.5), 0)
}

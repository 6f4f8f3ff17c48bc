package experiments

import (
	"math"
	"runtime"
	"runtime/metrics"
	"testing"
)

// heapBytes collects the garbage, and reads the bytes that are "live", or those of all "allocs" so far.
func heapBytes(metric string) float64 {
	samples := []metrics.Sample{{Name: "/gc/heap/" + metric + ":bytes"}}
	runtime.GC()
	metrics.Read(samples)
	return float64(samples[0].Value.Uint64())
}

// measureHeap runs a task of a point. It returns the most bytes that were seen in use, and all
// that were allocated.
func measureHeap(t *testing.T, point *Point) (peak, allocated float64) {
	t.Helper()
	liveBefore := heapBytes("live")
	allocatedBefore := heapBytes("allocs")
	done := make(chan error, 1)
	go func() {
		_, err := point.Run(t.Context(), Task{Trials: 1, Shared: NewShared(1)})
		done <- err
	}()
	for len(done) == 0 {
		peak = max(peak, heapBytes("live")-liveBefore)
	}
	if err := <-done; err != nil {
		t.Fatal(err)
	}
	return peak, heapBytes("allocs") - allocatedBefore
}

// The heap is that of the whole process, so this test must not be parallel.
func TestMemoryEstimatesAreHighButNotFarTooHigh(t *testing.T) {
	skipIfShort(t)
	const brief = " max_sweeps=30 clamp_sweeps=0 corruption=0.01"
	for kind, variants := range map[*Kind][]string{
		&recallKind: {
			"n=60000" + brief,
			"n=30000 beta=4.5" + brief,
			"n=30000 constraints=weak" + brief,
			"n=20000 engine=reference" + brief,
			"n=60000 decoder=bp" + brief,
			"graph=regular n=1200 constraints=learned" + brief,
			"n=60000 engine=coarse corruption=0.01",
			"n=1000 weight_noise=0.01 beta=5" + brief,
			"n=1000 synapse_loss=0.01 inhibition=background" + brief,
			"n=300 node_degree=fill(2..9) neuron_loss=0.01 engine=reference" + brief,
		},
		&capacityKind:  {"n=12000"},
		&hopfieldKind:  {"n=1500"},
		&cliqueKind:    {"vertices=1000 max_sweeps=3"},
		&retrievalKind: {"patterns=400 corruption=0"},
		&labellingKind: {
			"pattern_bits=20000 patterns=1000",
			"pattern_bits=1000 patterns=500 map=pseudoinverse",
			"pattern_bits=400 patterns=500 map=ridge",
		},
	} {
		for _, settings := range variants {
			point := bind(t, kind, 1, settings)
			peak, allocated := measureHeap(t, point)
			// The samples may count some garbage, for which the runner leaves a fifth of the memory.
			tooLow := point.Memory < 0.8*peak
			// They may also miss the peak, so the other side is judged by all that was allocated.
			tooHigh := point.Memory > 3*allocated
			if tooLow || tooHigh {
				t.Errorf("%s %s: estimated %.1f MB, used %.1f MB", kind.Name, settings, point.Memory/1e6, peak/1e6)
			}
		}
	}
}

func TestTheExpectedSynapsesAreThoseOfTheNetwork(t *testing.T) {
	// Over thousands of nodes, the count of a drawn graph scatters by a few percent at most.
	for settings, tolerance := range map[string]float64{
		"graph_file=irregular-100.alist": 0,
		"n=120 graph=regular":            0,
		"n=4000":                         0.1,
		"n=4000 node_degree=fill(2..8)":  0.1,
		"n=4000 inhibition=background":   0.1,
		"n=4000 input_degree=4":          0.1,
	} {
		params, task := startRecall(t, 0, settings)
		counts := params.expectedSynapses()
		got := counts.toInputs + counts.inhibitory
		want := float64(must(params.network(task)).SynapseCount())
		if math.Abs(got-want) > tolerance*want {
			t.Errorf("%s: expected %v synapses, but there are %v", settings, got, want)
		}
	}
}

package experiments

import (
	"runtime"
	"runtime/metrics"
	"testing"
)

func heap(metric string) float64 {
	sample := []metrics.Sample{{Name: "/gc/heap/" + metric + ":bytes"}}
	runtime.GC()
	metrics.Read(sample)
	return float64(sample[0].Value.Uint64())
}

// The heap is measured by collecting garbage again and again while a task runs, so this test
// must not be parallel.
func TestMemoryEstimatesAreHighButNotFarTooHigh(t *testing.T) {
	const brief = " max_sweeps=30 clamp_sweeps=0 corruption=0.01"
	for settings, kind := range map[string]*Kind{
		"n=60000" + brief: &recallKind, "n=30000 beta=4.5" + brief: &recallKind, "n=30000 constraints=weak" + brief: &recallKind,
		"n=20000 engine=reference" + brief: &recallKind, "n=60000 decoder=bp" + brief: &recallKind, "graph=regular n=1200 constraints=learned" + brief: &recallKind,
		"n=60000 engine=coarse corruption=0.01": &recallKind, "n=12000": &capacityKind, "n=1500": &hopfieldKind, "vertices=1000 max_sweeps=3": &cliqueKind,
		"pattern_bits=20000 patterns=1000": &labellingKind, "pattern_bits=1000 patterns=500 map=pseudoinverse": &labellingKind,
	} {
		point, done := bind(t, kind, 1, settings), make(chan error, 1)
		before, allocated, peak := heap("live"), heap("allocs"), 0.0
		go func() {
			_, err := point.Run(t.Context(), Task{Trials: 1, Shared: NewShared(1)})
			done <- err
		}()
		for len(done) == 0 {
			peak = max(peak, heap("live")-before)
		}
		// Samples may miss the peak, so the other side is judged by all that was allocated. They
		// may also count some garbage, for which the runner leaves a fifth of the memory.
		if err := <-done; err != nil || 0.8*peak > point.Memory || point.Memory > 3*(heap("allocs")-allocated) {
			t.Errorf("%s %s: estimated %.1f MB, used %.1f MB: %v", kind.Name, settings, point.Memory/1e6, peak/1e6, err)
		}
	}
}

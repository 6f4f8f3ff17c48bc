package sim

import (
	"fmt"
	"math"
	"testing"

	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/network"
)

// benchmarkRecall runs whole trials and reports simulated neuron updates a second.
func benchmarkRecall(b *testing.B, build engineBuilder, beta, corruption, sweeps float64) {
	r := newRecall(b, parityFromFile(b, "irregular-500.alist"), build, beta)
	simulated := 0.0
	b.ReportAllocs()
	for b.Loop() {
		_, time := r.trial(int(corruption*500), sweeps)
		simulated += time
	}
	b.ReportMetric(simulated*float64(r.net.Neurons())/b.Elapsed().Seconds(), "updates/s")
}

func BenchmarkZeroTemperature(b *testing.B) {
	for _, e := range engines {
		b.Run(e.name, func(b *testing.B) { benchmarkRecall(b, e.build, math.Inf(1), 0.08, 100000) })
	}
}

func BenchmarkFiniteTemperature(b *testing.B) {
	for _, e := range engines {
		b.Run(e.name, func(b *testing.B) { benchmarkRecall(b, e.build, 4.5, 0.04, 10000) })
	}
}

// BenchmarkTemperatures locates hotBeta, where the two engines are equally fast.
func BenchmarkTemperatures(b *testing.B) {
	for _, beta := range []float64{1, 2, 2.5, 3, 4} {
		for _, e := range engines {
			b.Run(fmt.Sprintf("beta=%v/%s", beta, e.name), func(b *testing.B) { benchmarkRecall(b, e.build, beta, 0.04, 2000) })
		}
	}
}

func BenchmarkCoarse(b *testing.B) {
	net := parityFromFile(b, "irregular-500.alist")
	for _, w := range []struct {
		beta, sweeps float64
		flips        int
	}{{cold, 1e5, 40}, {4.5, 1e4, 20}} {
		b.Run(fmt.Sprint("beta=", w.beta), func(b *testing.B) {
			r := newRecall(b, net, newCoarse, w.beta)
			r.state.Hidden = gf2.Vector{}
			for range 1000 { // to solve the rates
				r.trial(w.flips, w.sweeps)
			}
			for b.Loop() {
				r.trial(w.flips, w.sweeps)
			}
		})
	}
}

// BenchmarkDamage locates the temperature at which the two engines are equally fast on noisy weights.
func BenchmarkDamage(b *testing.B) {
	net := parityFromFile(b, "irregular-500.alist").WithDamage(network.Damage{WeightNoise: 0.01}, seeded(1))
	for _, beta := range []float64{2, 2.5, 3, 3.5, 4, 5, cold} {
		for _, e := range engines {
			b.Run(fmt.Sprintf("beta=%v/%s", beta, e.name), func(b *testing.B) {
				r := newRecall(b, net, e.build, beta)
				b.ReportAllocs()
				for b.Loop() {
					r.trial(20, 3000)
				}
			})
		}
	}
}

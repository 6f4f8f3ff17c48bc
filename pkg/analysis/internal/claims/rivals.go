package claims

import (
	"fmt"
	"math"
	"slices"

	"example.com/acam/internal/stats"
	"example.com/acam/internal/store"
	"example.com/acam/pkg/analysis/internal/measured"
)

const ownQuestion = "Not in the paper"

func rivalClaims() []Claim {
	return []Claim{
		decoderClaim("The network beats majority bit flipping.", ownQuestion+", which treats the two as one", "network", "bitflip"),
		decoderClaim("Belief propagation corrects more than the network.", "Discussion, footnote", "bp", "network"),
		{
			Statement: "Sparse higher-order Hopfield networks correct errors without hidden neurons.", Where: "Discussion; supplement section 7",
			Criterion: "The threshold at N = 1000 is above 5%.",
			Needs:     []string{"figE4_decoders"},
			judge: func(r store.Results) (string, Verdict) {
				e := threshold(r["figE4_decoders"].Where("noise", "random").Where("decoder", "higher-order"))
				return fmt.Sprintf("%v%%", e), above(e, 5)
			},
		}, {
			Statement: "The classic Hopfield network holds about 0.14 N patterns.", Where: "Introduction",
			Criterion: "At N = 4000, half of the patterns survive up to a load between 0.12 and 0.16.",
			Needs:     []string{"figE5_hopfield"},
			judge: func(r store.Results) (string, Verdict) {
				load := func(n string) stats.Estimate {
					return measured.Named("retrieved").Crossing(r["figE5_hopfield"].Where("n", n), "load", 0.5)
				}
				return fmt.Sprintf("%v, down from %v at N = 250", load("4000"), load("250")), within(load("4000"), 0.12, 0.16)
			},
		}, {
			Statement: "The clique network is robust, but its rate vanishes with size.", Where: "Introduction",
			Criterion: "From the smallest network to the largest, the rate falls more than tenfold, and the largest tolerates more than 5%.",
			Needs:     []string{"figE5_clique"},
			judge: func(r store.Results) (string, Verdict) {
				cliques := measured.Cliques(r["figE5_clique"])
				small, large := cliques[0], cliques[len(cliques)-1]
				first, last, tolerance := small.Bits/small.Neurons, large.Bits/large.Neurons, large.Tolerance.Times(100)
				return fmt.Sprintf("%.3g bits per neuron at %v neurons, %.3g at %v; threshold %v%%", first, small.Neurons, last, large.Neurons, tolerance),
					max(above(stats.Exact(first/last), 10), above(tolerance, 5))
			},
		}, {
			Statement: "The network performs on a par with modern error-correcting codes.", Where: "Abstract",
			Criterion: "Some ensemble tried reaches half of the Shannon bound at its threshold, counting input neurons only.",
			Needs:     []string{"figE7_rate"},
			judge: func(r store.Results) (string, Verdict) {
				share := func(m measured.Memory, noise float64) float64 { return m.Bits / m.Inputs / measured.ShannonRate(noise) }
				best := slices.MaxFunc(measured.Expanders(r["figE7_rate"], "log2_expected", "input_degree", "constraint_ratio"), func(a, b measured.Memory) int {
					return int(math.Copysign(1, share(a, a.Tolerance.Value)-share(b, b.Tolerance.Value)))
				})
				e := stats.Estimate{Value: share(best, best.Tolerance.Value), Low: share(best, best.Tolerance.Low), High: share(best, best.Tolerance.High)}
				return fmt.Sprintf("%v of the bound at rate %.2f, but %.2g counting all neurons", e, best.Bits/best.Inputs, e.Value*best.Inputs/best.Neurons), above(e, 0.5)
			},
		},
	}
}

func decoderClaim(statement, where, better, worse string) Claim {
	return Claim{
		Statement: statement, Where: where, Criterion: "Its threshold at N = 1000 is higher, on the same graphs and cues.",
		Needs: []string{"figE4_decoders"},
		judge: func(r store.Results) (string, Verdict) {
			rows := r["figE4_decoders"].Where("noise", "random")
			return fmt.Sprintf("%v%% against %v%%", threshold(rows.Where("decoder", better)), threshold(rows.Where("decoder", worse))),
				above(advantage(rows, "decoder", better, worse), 0)
		},
	}
}

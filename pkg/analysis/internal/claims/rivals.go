package claims

import (
	"fmt"
	"math"

	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/measured"
)

func rivalClaims() []Claim {
	return []Claim{{
		Statement: "The network performs on a par with modern error-correcting codes.", Where: "Abstract; Discussion", Scope: asymptotic, Central: true,
		Criterion: "In kind: the bits stored and the errors corrected both grow with N by exponents nearer 1 than 1/2. In number: at rates 0.05 and 0.5, its best threshold reaches that of belief propagation. " +
			"Control: the clique network. Storage without a code corrects nothing, and so meets neither.",
		Readings: []string{"In kind, as the Discussion argues", "In number, which its footnote disclaims"},
		Needs:    []string{"fig3a", "fig3b", "figE5_clique", "figE7_rate", "figE15_bp"},
		Judge: func(r table.Results) (string, []Verdict) {
			bits, errors := bitsExponent(r["fig3a"], "n"), errorsExponent(r["fig3b"])
			values, inNumber := fmt.Sprintf("exponents %.2f and %.2f", bits.Value, errors.Value), Holds
			for _, ratio := range []string{"0.95", "0.5"} {
				network, rival := bestThreshold(r["figE7_rate"].Where("constraint_ratio", ratio)), bestThreshold(r["figE15_bp"].Where("constraint_ratio", ratio))
				values += fmt.Sprintf("; %v%% against %v%%", network, rival)
				inNumber = max(inNumber, reaches(network.Minus(rival), 0))
			}
			return values, as(controlled(max(proportional(bits), proportional(errors)), proportional(bitsExponent(r["figE5_clique"], "vertices"))), inNumber)
		},
	},
		decoderClaim("Belief propagation corrects more than the network.", "Discussion, footnote", typical, "bp", "network"),
		{
			Statement: "Sparse higher-order Hopfield networks correct errors without hidden neurons.", Where: "Discussion; supplement section 7", Scope: typical,
			Criterion: "Most recalls succeed from the fewest errors tried. Control: the dense higher-order network of a Hamming code.",
			Needs:     []string{"figE4_decoders", "fig2_decoding"},
			Judge: func(r table.Results) (string, []Verdict) {
				rows := r["figE4_decoders"].Where("noise", "random").Where("decoder", "higher-order")
				values, verdict := corrects(rows)
				control := estimate("recovered", last(r["fig2_decoding"], "length"))
				return fmt.Sprintf("%s, with threshold %v%%; control %v", values, threshold(rows), control), as(controlled(verdict, most(control)))
			},
		}, {
			Statement: "The clique network is robust to random errors, but its rate vanishes with size.", Where: "Introduction; Discussion", Scope: asymptotic,
			Criterion: "Its bits grow with its neurons by an exponent nearer 1/2 than 1, and with its best weight the errors corrected by one nearer 1.",
			Needs:     []string{"figE5_clique", "figE15_tuned"},
			Judge: func(r table.Results) (string, []Verdict) {
				best := func(rows table.Rows) stats.Estimate { return measured.Cliques(rows, r["figE15_tuned"])[0].Tolerance }
				bits := bitsExponent(r["figE5_clique"], "vertices")
				errors := exponent(r["figE5_clique"].Along("vertices"), "neurons", func(rows table.Rows) stats.Estimate { return best(rows).Times(rows.Mean("neurons")) })
				return fmt.Sprintf("exponents %.2f and %.2f; the largest has the threshold %v%%", bits.Value, errors.Value, best(last(r["figE5_clique"], "vertices")).Times(100)),
					as(max(below(bits, 0.75), proportional(errors)))
			},
		},
	}
}

// bestThreshold returns the highest among the input degrees.
func bestThreshold(rows table.Rows) stats.Estimate {
	best := stats.Exact(math.NaN())
	for _, rows := range rows.GroupBy("input_degree") {
		if e := searched(rows); !(e.Value <= best.Value) {
			best = e
		}
	}
	return best
}

func decoderClaim(statement, where, scope, better, worse string) Claim {
	return Claim{
		Statement: statement, Where: where, Scope: scope, Criterion: "Its threshold at N = 1000 is higher, on the same graphs and cues.",
		Needs: []string{"figE4_decoders"},
		Judge: func(r table.Results) (string, []Verdict) {
			rows := r["figE4_decoders"].Where("noise", "random")
			return fmt.Sprintf("%v%% against %v%%", threshold(rows.Where("decoder", better)), threshold(rows.Where("decoder", worse))),
				as(above(advantage(rows, "decoder", better, worse), 0))
		},
	}
}

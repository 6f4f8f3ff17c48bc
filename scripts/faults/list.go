package main

// faults has a line for each fault: the file, the right text, and the wrong text that replaces it.
var faults = []fault{
	{"pkg/sim/uphill.go", "life >= elapsed", "life*1.03 >= elapsed"},
	{"pkg/sim/uphill.go", "float64(len(u.slots)))", "float64(len(u.slots)) * 1.03)"},
	{"pkg/sim/uphill.go", "u *= e.probability.at(-2)", "u *= e.probability.at(-2) * 1.05"},
	{"pkg/sim/uphill.go", "e.random.uniform() * e.probability.at(-1)", "e.random.uniform() * e.probability.at(-1) * 1.05"},
	{"pkg/sim/plateau.go", "2/float64(len(e.tickets))", "2.06/float64(len(e.tickets))"},
	{"pkg/sim/relax.go", "e.random.exponential() < elapsed", "e.random.exponential()*1.03 < elapsed"},
	{"pkg/sim/relax.go", "portable.Exp(-elapsed/2)", "portable.Exp(-elapsed/2.1)"},
	{"pkg/sim/relax.go", "portable.Exp(-elapsed))", "portable.Exp(-elapsed*1.03))"},
	{"pkg/sim/relax.go", "/ float64(candidates)", "/ float64(candidates) * 1.03"},
	{"pkg/sim/reference.go", "math.Round(sweeps * neurons)", "math.Round(sweeps * neurons * 1.03)"},
	{"pkg/sim/coarse.go", "(float64(e.total) * lowest)", "(float64(e.total) * lowest * 0.9)"},
	{"pkg/baseline/flipper.go", "portable.Exponential(rng)", "1.03 * portable.Exponential(rng)"},
	{"experiments/exp_equilibrium.go", "2*s.deviation", "2.1*s.deviation"},
	{"pkg/analysis/internal/claims/criteria.go", "case e.Low > bound", "case e.Value > bound"},
	{"pkg/analysis/internal/claims/criteria.go", "case e.High <= bound", "case e.Value <= bound"},
	{"pkg/analysis/internal/claims/criteria.go", "Low: -e.High, High: -e.Low", "Low: -e.Low, High: -e.High"},
	{"pkg/analysis/internal/claims/criteria.go", "max(above(e, low)", "min(above(e, low)"},
}

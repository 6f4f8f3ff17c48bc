package measured

import (
	"math"
	"slices"

	"example.com/acam/experiments"
	"example.com/acam/internal/table"
)

// This file says what a run can give. The rules follow from an experiment's measures where they can,
// and the lists hold the rest. A column's name means the same in every experiment that has it.

var (
	anyNumber     = valueRange{least: math.Inf(-1), most: math.Inf(1), inWords: "a number"}
	wholeNumber   = valueRange{least: math.Inf(-1), most: math.Inf(1), whole: true, inWords: "a whole number"}
	amount        = valueRange{least: 0, most: math.Inf(1), inWords: "0 or more"}
	count         = valueRange{least: 0, most: math.Inf(1), whole: true, inWords: "a whole number, 0 or more"}
	positiveCount = valueRange{least: 1, most: math.Inf(1), whole: true, inWords: "a whole number, 1 or more"}
	truthValue    = valueRange{least: 0, most: 1, whole: true, inWords: "0 or 1"}
	share         = valueRange{least: 0, most: 1, inWords: "from 0 to 1"}
	// Theory stores -1 where a prediction does not apply.
	predictedAmount = valueRange{least: -1, most: math.Inf(1), inWords: "0 or more, or -1 for none"}
	predictedShare  = valueRange{least: -1, most: 1, inWords: "from 0 to 1, or -1 for none"}
)

// columnsInRange lists the columns that can hold only some numbers.
var columnsInRange = map[valueRange][]string{
	positiveCount: {"trials"},
	count: {
		table.InstanceColumn, "barrier_total", "configuration", "configurations", "constraint_nodes", "distance",
		"duplicate_nodes", "elsewhere", "errors", "errors_after", "errors_before", "final_errors", "flips",
		"flips_level", "flips_lower", "fragment", "initial_errors", "length", "max_node_degree", "melted_runs",
		"minima", "new_states", "node_errors", "outcome", "patterns", "pixel", "poor_subsets", "presented_states",
		"runs", "separation", "smallest_stuck", "stable_states", "stage", "state", "step", "successes", "to_a", "to_b",
		"to_not_a", "to_not_b", "towards_neighbour", "trial", "trials_alike", "unsatisfied", "violated", "wrong_states",
		"all_inputs", "drifting_nodes", "scaffold", "subject", "unsatisfied_nodes", "value",
	},
	wholeNumber: {
		"energy", "excited", "identified", "input", "neuron", "node", "overlap_a", "overlap_b", "preferred", "winner",
	},
	amount: {
		"corruption_total", "equilibrium_mean", "equilibrium_sd", "expansion_total", "melting_beta", "neurons",
		"sweep", "sweeps_observed", "sweeps_recovered", "sweeps_spent", "sweeps_total", "synapses", "twins", "until",
		"bits_per_synapse",
	},
	truthValue: {"active", "corrupted", "exact", "in_subset", "near_threshold", "own_patterns", "satisfied", "stored"},
	share:      {"errors_left", "expansion_max", "expansion_min", "expansion_worst", "threshold"},

	predictedAmount: {"melting_barrier", "melting_time"},
	predictedShare:  {"equilibrium_errors", "twin_failures"},
}

// rangeOf returns the numbers that a column of an experiment can hold.
func rangeOf(column string, kind *experiments.Kind) valueRange {
	takesDamage := slices.Contains(kind.Params().Names(), "weight_noise")
	if column == "energy" && takesDamage {
		return anyNumber
	}
	for allowed, columns := range columnsInRange {
		if slices.Contains(columns, column) {
			return allowed
		}
	}
	for _, measure := range kind.Measures {
		if measure.Rate && measure.Sum == column {
			return count
		}
	}
	return anyNumber
}

// limitsOf returns the limits that the columns of an experiment set on each other.
func limitsOf(kind *experiments.Kind) []limit {
	var limits []limit
	for _, measure := range kind.Measures {
		if !measure.Rate {
			continue
		}
		rate := limit{sum: []string{measure.Sum}}
		if measure.Count != "" {
			rate.product = []string{measure.Count}
		}
		limits = append(limits, rate)
	}
	if kind.Name == "clique" { // whose size is not called n
		limits = append(limits, atMost("final_errors", "neurons", "trials"))
	}
	return append(limits, otherLimits...)
}

func atMost(column string, product ...string) limit {
	return limit{sum: []string{column}, product: product}
}

// otherLimits holds the limits that no rate implies.
var otherLimits = []limit{
	// Each trial ends in one way.
	{sum: []string{"recovered", "wrong_states", "stuck", "timeouts"}, product: []string{"trials"}, exact: true},
	{sum: []string{"recovered", "wrong_states"}, product: []string{"trials"}},
	{sum: []string{"flips_lower", "flips_level"}, product: []string{"flips"}},
	atMost("recovered", "trials"),
	atMost("successes", "trials"),
	atMost("to_a", "runs"),
	atMost("to_b", "runs"),
	atMost("to_not_a", "runs"),
	atMost("to_not_b", "runs"),

	// There are no more errors than inputs, and no more bits.
	atMost("initial_errors", "n", "trials"),
	atMost("final_errors", "n", "trials"),
	atMost("errors_before", "n", "trials"),
	atMost("errors_after", "n", "trials"),
	atMost("distance", "n"),
	atMost("smallest_stuck", "n"),
	atMost("log2_states", "n"),
	{sum: []string{"towards_neighbour", "elsewhere"}, product: []string{"n"}},

	// A part is no larger than the whole.
	atMost("corruption_total", "trials"),
	atMost("expansion_total", "trials"),
	atMost("overlap_total", "trials"),
	atMost("sweeps_spent", "sweeps_observed"),
}

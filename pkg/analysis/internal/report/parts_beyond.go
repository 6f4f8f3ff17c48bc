package report

import (
	"example.com/acam/pkg/analysis/internal/claims"
	"example.com/acam/pkg/analysis/internal/measured"
)

var errorFloor = from("figE12_floor").where("input_degree", measured.PapersDegrees).
	where("engine", "coarse").where("corruption", "0.04")

var howMuchNoise = part{
	level:   3,
	heading: "How much noise?",
	file:    "noise.md",
	figures: []string{"figE12"},
	minor:   []string{"figE3", "figE8"},
	values: map[string]value{
		"RandomThreshold":     from("figE3_errors").where("n", "500").where("noise", "random").threshold(),
		"ChosenThreshold":     from("figE3_errors").where("n", "500").where("noise", "adversarial").threshold(),
		"UnknownThreshold":    from("figE3_partial").where("n", "500").where("noise", "partial").threshold(),
		"FailedWhenSmall":     errorFloor.where("girth", "4").where("n", "250").share("failed"),
		"FailedWhenLarge":     errorFloor.where("girth", "4").where("n", "4000").share("failed"),
		"FailedWithoutCycles": errorFloor.where("girth", "6").where("n", "250").share("failed"),
	},
	premises:    []string{chosenErrorsDoMoreHarm, partialCuesAreCompleted, failuresVanish, girthSixHelps},
	comparisons: []comparison{{greater: "UnknownThreshold", lesser: "RandomThreshold"}},
}

var warmThresholds = from("figE7_beta").where("n", "500").where("max_sweeps", "20000")

var howWarm = part{
	level:   3,
	heading: "How warm?",
	file:    "warmth.md",
	figures: []string{"figE10"},
	values: map[string]value{
		"WhenCold":     warmThresholds.where("beta", "inf").percentage(claims.SearchedThreshold),
		"WhenHot":      warmThresholds.where("beta", "3.5").percentage(claims.SearchedThreshold),
		"WhenWarmer":   warmThresholds.where("beta", "4").percentage(claims.SearchedThreshold),
		"MeltingPoint": from("figE7_theory").number(firstOf("melting_beta")),
	},
	premises:    []string{temperatureLowersThreshold, recallAtFiniteTemperature},
	comparisons: []comparison{{greater: "WhenWarmer", lesser: "WhenHot"}},
}

// damagedIn selects the rows of a result on damage that have the paper's main network.
func damagedIn(result string) selection {
	return from(result).where("n", "100").where("corruption", "0.04").where("inhibition", "lateral")
}

var (
	noisyWeights = damagedIn("figE16_noise").where("damage", "all")
	lostWhenCold = damagedIn("figE16_synapses").where("beta", "inf")
	lostWhenWarm = damagedIn("figE16_synapses").where("beta", "5")
)

var howImperfect = part{
	level:   3,
	heading: "How imperfect?",
	file:    "damage.md",
	figures: []string{"figE16"},
	minor:   []string{"figE2"},
	values: map[string]value{
		"Undamaged":           noisyWeights.where("beta", "inf").where("weight_noise", "0").share("recovered"),
		"WithNoise":           noisyWeights.where("beta", "inf").where("weight_noise", "0.001").share("recovered"),
		"NoiseWhenWarm":       noisyWeights.where("beta", "5").crossing("recovered", "weight_noise", half),
		"SynapseLoss":         lostWhenCold.where("damage", "all").crossing("recovered", "synapse_loss", half),
		"SparedSynapseLoss":   lostWhenCold.where("damage", "inputs").crossing("recovered", "synapse_loss", half),
		"SynapseLossWhenWarm": lostWhenWarm.where("damage", "all").crossing("recovered", "synapse_loss", half),
	},
	premises:    []string{weightNoiseNeedsWarmth, lostInhibitionDoesMostHarm},
	comparisons: []comparison{{greater: "SynapseLoss", lesser: "SynapseLossWhenWarm"}},
}

// decodedIn selects the recalls of random errors by one decoder.
func decodedIn(result, decoder string) selection {
	return from(result).where("n", "1000").where("noise", "random").where("decoder", decoder)
}

// atPapersRate selects the rows of a result that have as many nodes for each input as the paper's network.
func atPapersRate(result string) selection { return from(result).where("constraint_ratio", "0.95") }

var retrievals = from("figE17_retrieval").where("corruption", "0.05")

var againstWhat = part{
	level:   3,
	heading: "Against what?",
	file:    "rivals.md",
	figures: []string{"figE15", "figE17"},
	minor:   []string{"figE4", "figE5", "figE6"},
	values: map[string]value{
		"Network":               decodedIn("figE4_decoders", "network").threshold(),
		"Greedy":                decodedIn("figE4_greedy", "greedy").threshold(),
		"BeliefPropagation":     decodedIn("figE4_decoders", "bp").threshold(),
		"BestNetwork":           atPapersRate("figE7_rate").percentage(claims.ThresholdAtBestDegree),
		"BestBeliefPropagation": atPapersRate("figE15_bp").percentage(claims.ThresholdAtBestDegree),
		"NetworkBits":           retrievals.where("model", "expander").number(claims.MostBitsPerSynapse),
		"MESHBits":              retrievals.where("model", "mesh").number(claims.MostBitsPerSynapse),
	},
	premises: []string{
		onAParWithModernCodes,
		greedyFlippingBeatsNetwork,
		beliefPropagationCorrectsMore,
		meshStoresMore,
		exponentialCapacity,
		expanderOvertakesClique,
	},
}

var (
	lowRate  = atPapersRate("figE7_rate").where("input_degree", "5")
	highRate = from("figE7_rate").where("constraint_ratio", "0.5").where("input_degree", "5")
	// winnerOfSearch is the second run of the ensemble with the highest threshold, so luck plays no part in it.
	winnerOfSearch = atPapersRate("figE11_confirm").where("input_degree", "weights(3:2 4:8)")
)

var whyTheseNumbers = part{
	level:   3,
	heading: "Why these numbers?",
	file:    "theory.md",
	figures: []string{"figE7"},
	minor:   []string{"figE11", "figE9"},
	values: map[string]value{
		"Predicted":  from("figE7_theory").where("beta", "inf").share("threshold"),
		"Simulated":  from("figE11_million").where("n", "1000000").where("max_sweeps", "10000000").threshold(),
		"LowRate":    lowRate.number(designRate),
		"HighRate":   highRate.number(designRate),
		"AtLowRate":  lowRate.percentage(claims.SearchedThreshold),
		"AtHighRate": highRate.percentage(claims.SearchedThreshold),
		"Ensembles":  atPapersRate("figE11_search").number(countEnsembles),
		"Winner":     winnerOfSearch.percentage(claims.SearchedThreshold),
	},
	premises: []string{
		theoryGivesThreshold,
		capacityCostsRobustness,
		higherThresholdCostsFailures,
		winnersFailuresPersist,
	},
}

package report

import (
	"example.com/acam/pkg/analysis/internal/claims"
	"example.com/acam/pkg/analysis/internal/measured"
)

var summary = part{
	level:   2,
	heading: "Summary",
	file:    "summary.md",
	figures: []string{"fig_overview"},
	values: map[string]value{
		"InputsPerDoubling": from("fig3a").where("n", "1500").number(inputsPerDoubling),
		"NineInTen":         from("fig3b").where("n", "1500").crossing("recovered", "corruption", nineInTen),
		"Threshold":         from("fig3b").where("n", "1500").threshold(),
	},
	hasTally: true,
	premises: append(papersStatements(), weightNoiseNeedsWarmth, meshStoresMore),
}

// papersNetworks are those of Figure 3a.
var papersNetworks = from("fig3a").where("input_degree", measured.PapersDegrees).where("node_degree", "fill(2..6)")

var model = part{
	level:   2,
	heading: "The model",
	file:    "model.md",
	values: map[string]value{
		"Neurons": papersNetworks.where("n", "500").number(meanOf("neurons")),
	},
}

var (
	classicNetworks = from("fig1d").where("n", "400").where("tolerance", "0.05")
	lightlyLoaded   = classicNetworks.where("load", "0.01")
	heavilyLoaded   = classicNetworks.where("load", "0.15")
)

var figure1 = part{
	level:   3,
	heading: "Figure 1: the classic network",
	file:    "figure1.md",
	figures: []string{"fig1"},
	values: map[string]value{
		"FewPatterns":  lightlyLoaded.number(firstOf("patterns")),
		"ManyPatterns": heavilyLoaded.number(firstOf("patterns")),
		"WithFew":      lightlyLoaded.crossing("retrieved", "corruption", half),
		"WithMany":     heavilyLoaded.crossing("retrieved", "corruption", half),
	},
	comparisons: []comparison{{greater: "WithFew", lesser: "WithMany"}},
}

var figure2 = part{
	level:   3,
	heading: "Figure 2: a code as a network",
	file:    "figure2.md",
	figures: []string{"fig2"},
	values: map[string]value{
		"FailedWhenShort": from("fig2_decoding").where("length", "7").share("failed"),
		"FailedWhenLong":  from("fig2_decoding").where("length", "31").share("failed"),
	},
	premises: []string{downhillFailsOnHammingCodes, halfOfFlipsLeadDownhill},
}

var figure3 = part{
	level:   3,
	heading: "Figure 3: capacity and recall",
	file:    "figure3.md",
	figures: []string{"fig3"},
	values: map[string]value{
		"Bits":               papersNetworks.where("n", "1500").number(measureOf("log2_states")),
		"ThresholdWhenLarge": from("fig3b").where("n", "1500").threshold(),
		"ThresholdWhenSmall": from("fig3b").where("n", "250").threshold(),
	},
	premises: []string{largeNetworksLieOnTheLine, proportionalErrors, recallIsAStep},
}

var figure4 = part{
	level:    3,
	heading:  "Figure 4: the mechanism",
	file:     "figure4.md",
	figures:  []string{"fig4"},
	premises: []string{energyNeverRises},
}

var countedAfterLearning = from("fig5b_growth").where("input_degree", "4").where("learning", "separate")

var figure5 = part{
	level:   3,
	heading: "Figure 5: learning",
	file:    "figure5.md",
	figures: []string{"fig5"},
	values: map[string]value{
		"CountedBits":  countedAfterLearning.number(claims.NewBitsPerInput),
		"ExpectedBits": countedAfterLearning.number(claims.ExpectedBitsPerInput),
		"Threshold":    from("fig5c").where("graph", "regular").where("n", "480").threshold(),
	},
	premises: []string{learnedCapacity, learnedNetworkCorrects},
}

// labelsIn selects the rows of a result that have the sizes of the paper's Figure 6.
func labelsIn(result string) selection {
	return from(result).where("n", "480").where("patterns", "2000").where("pattern_bits", "10000")
}

var figure6 = part{
	level:   3,
	heading: "Figure 6: labels",
	file:    "figure6.md",
	figures: []string{"fig6"},
	values: map[string]value{
		"HebbianFlips":       labelsIn("fig6c").where("map", "hebbian").number(claims.FlipsAtThreshold),
		"FittedFlips":        labelsIn("fig6c").where("map", "pseudoinverse").number(claims.FlipsAtThreshold),
		"RecoveredOnRegular": labelsIn("fig6c_hebbian").where("corruption", "0.048").share("recovered"),
	},
	premises: []string{labelsSurviveManyFlips, pseudoinverseBeatsHebbian},
}

var figureS1 = part{
	level:   3,
	heading: "Figure S1: expansion",
	file:    "figureS1.md",
	figures: []string{"figS1"},
	values: map[string]value{
		"ExpandsUpTo":    from("figS1").where("n", "1500").crossing("expansion", "subset_fraction", neededExpansion),
		"WorstExpansion": from("figS1_search").where("n", "1500").number(leastOf("expansion_worst")),
	},
	premises: []string{sampleSubsetsExpand},
}

// neededExpansion is what the paper's proof needs of a small set of inputs.
const neededExpansion = 0.75

var warmRecalls = from("figS2a").where("corruption", "0.02").where("max_sweeps", "20000")

var figureS2 = part{
	level:   3,
	heading: "Figure S2: temperature",
	file:    "figureS2.md",
	figures: []string{"figS2"},
	values: map[string]value{
		"RecoveredWhenWarmer": warmRecalls.where("beta", "4").share("recovered"),
		"RecoveredWhenCooler": warmRecalls.where("beta", "4.5").share("recovered"),
	},
	premises: []string{recallAtFiniteTemperature},
}

var (
	smallSets = from("figE13_subsets").where("max_subset", "3").where("girth", "4")
	smallCues = from("figE13_stuck").where("input_degree", measured.PapersDegrees).
			where("max_errors", "4").where("girth", "4")
)

var onlyInTheLimit = part{
	level:   2,
	heading: "What holds only in the limit",
	file:    "limit.md",
	figures: []string{"figE13"},
	minor:   []string{"figE14"},
	values: map[string]value{
		"PoorSetsWhenSmall": smallSets.where("n", "250").number(measureOf("poor_subsets")),
		"PoorSetsWhenLarge": smallSets.where("n", "100000").number(measureOf("poor_subsets")),
		"StickWhenSmall":    smallCues.where("n", "250").share("sticks"),
		"StickWhenLarge":    smallCues.where("n", "16000").share("sticks"),
	},
	premises: []string{everySubsetExpands, anyErrorsAreCorrected, recallEndsNearest},
}

var weakNetworks = from("figE1_size").where("input_degree", "5").where("forbid_probability", "0.85")

var doesNotHold = part{
	level:   2,
	heading: "What does not hold",
	file:    "failures.md",
	figures: []string{"figE1"},
	values: map[string]value{
		"AboveLine":       from("fig3a_small").number(countWithExtraMemories),
		"WithDuplicates":  from("fig3a_small").number(countWithExtraMemoriesAndDuplicates),
		"ErrorsWhenSmall": weakNetworks.where("n", "1200").number(measureOf("final_errors")),
		"ErrorsWhenLarge": weakNetworks.where("n", "19200").number(measureOf("final_errors")),
	},
	premises: []string{duplicateConstraints, nearbyMinimaStayNear},
}

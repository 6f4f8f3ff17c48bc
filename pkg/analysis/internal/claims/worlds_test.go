package claims

// otherWorlds gives each statement made-up results, and the verdicts that they must get.
var otherWorlds = map[string][]world{
	exponentialCapacity.Statement: {
		after(set("fig3a", "log2_states", "9").where("n", "1500")).expect(Fails),
		after(equate("figE5_clique", "log2_states", "neurons")).expect(Undecided),
	},
	duplicateConstraints.Statement: {
		after(set("fig3a_small", "duplicate_nodes", "1")).expect(Holds),
	},
	largeNetworksLieOnTheLine.Statement: {
		after(set("fig3a_small", "log2_states", "11").where("n", "200").where("instance", "0")).expect(Fails),
		after(equate("fig3a_small", "log2_states", "log2_expected")).expect(Undecided),
	},
	learnedCapacity.Statement: {
		after(set("fig5b_separate", "new_states", "9")).expect(Fails, Holds),
		after(set("fig5b_growth", "new_states", "9").where("learning", "separate")).expect(Fails, Holds),
		after(set("fig5b_growth", "new_states", "9").where("learning", "shared")).expect(Holds, Fails),
	},
	shallowMinima.Statement: {
		after(set("figE14_minima", "minima", "1")).expect(Fails),
		after(set("figE14_minima", "barrier_total", "500000")).expect(Fails),
	},
	capacityCostsRobustness.Statement: {
		after(exchange("figE7_rate", "constraint_ratio", "0.5", "0.95").where("input_degree", "3")).expect(Fails),
	},
	proportionalErrors.Statement: {
		after(
			set("fig3b", "recovered", "0").where("n", "1500"),
			equate("fig3b", "recovered", "trials").where("corruption", "0"),
		).expect(Fails),
	},
	failuresVanish.Statement: {
		after(set("figE12_floor", "recovered", "45")).expect(Fails),
		after(
			equate("figE12_floor", "recovered", "trials").where("input_degree", "3").where("n", "4000"),
		).expect(Undecided),
		// A control of one size can neither hold nor fail.
		after(set("figE12_floor", "n", "250").where("input_degree", "3")).expect(Undecided),
	},
	recallIsAStep.Statement: {
		after(exchange("fig3b", "n", "250", "1500")).expect(Fails),
	},
	recallFromFourPercent.Statement: {
		after(set("figE3_hidden", "recovered", "0").where("clamp_sweeps", "0")).expect(Holds, Fails),
		after(set("figE3_hidden", "recovered", "0").where("hidden_noise", "0")).expect(Fails, Holds),
		after(equate("figE3_hidden", "recovered", "trials")).expect(Undecided, Undecided),
	},
	learnedNetworkCorrects.Statement: {
		after(set("fig5c", "recovered", "0")).expect(Fails),
		after(set("fig5c_new", "recovered", "0").where("memory", "new").where("n", "40")).expect(Fails),
		after(set("fig5c_new", "recovered", "0").where("n", "480")).expect(Fails),
	},
	recallAtFiniteTemperature.Statement: {
		after(set("figS2a", "recovered", "0").where("beta", "4")).expect(Fails),
		after(equate("figS2a", "recovered", "trials")).expect(Undecided),
	},
	sampleSubsetsExpand.Statement: {
		after(set("figS1", "expansion_min", "0.7").where("n", "250").where("instance", "0")).expect(Fails),
	},
	everySubsetExpands.Statement: {
		after(set("figE13_subsets", "poor_subsets", "100")).expect(Fails),
		after(set("figE13_subsets", "expands_poorly", "0")).expect(Holds),
	},
	anyErrorsAreCorrected.Statement: {
		after(set("figE13_stuck", "sticks", "1")).expect(Fails),
		after(set("figE13_stuck", "sticks", "0").where("node_degree", "fill(2..6)")).expect(Holds),
		after(set("figE13_stuck", "sticks", "0")).expect(Undecided),
	},
	recallEndsNearest.Statement: {
		after(
			set("figE14_nearest", "ended_nearest", "0"),
			set("figE13_stuck", "sticks", "1"),
		).expect(Fails, Fails),
		after(equate("figE14_nearest", "ended_nearest", "trials")).expect(Holds, Holds),
	},
	recallTimeIsBounded.Statement: {
		after(set("figE8_time", "sweeps_recovered", "1e9").where("n", "64000")).expect(Fails),
		after(
			set("figE8_time", "recovered", "1").where("n", "64000"),
			set("figE8_time", "sweeps_recovered", "90000").where("n", "64000"),
		).expect(Fails),
	},
	weakConstraintsHelp.Statement: {
		after(equate("figE1_weak", "final_errors", "initial_errors")).expect(Fails),
		after(set("figE1_weak", "final_errors", "0")).expect(Undecided),
	},
	nearbyMinimaStayNear.Statement: {
		after(set("figE1_size", "final_errors", "1").where("forbid_probability", "0.85")).expect(Holds),
		// The control stays near too.
		after(set("figE1_size", "final_errors", "1")).expect(Undecided),
		// The remedy does not work.
		after(equate("figE1_size", "final_errors", "n").where("label", "growing degree")).expect(Undecided),
	},
	degreeMakesUpForWeakness.Statement: {
		after(exchange("figE1_weak", "input_degree", "3", "5")).expect(Fails),
		after(exchange("figE1_weak", "input_degree", "7", "5")).expect(Fails),
	},
	backgroundInhibitionIsNoWorse.Statement: {
		after(exchange("figE2_background", "inhibition", "lateral", "background")).expect(Fails),
		after(
			set("figE2_background", "recovered", "0").where("inhibition", "background").where("corruption", "0.08"),
		).expect(Fails),
	},
	hiddenErrorsDoNotMatter.Statement: {
		after(set("figE3_hidden", "recovered", "0").where("hidden_noise", "0.5")).expect(Fails),
		after(equate("figE3_hidden", "recovered", "trials")).expect(Undecided),
	},
	partialCuesAreCompleted.Statement: {
		after(set("figE3_partial", "recovered", "0")).expect(Fails),
	},
	labelsSurviveManyFlips.Statement: {
		after(equate("fig6c_hebbian", "recovered", "trials")).expect(Holds, Holds),
		// One map is not enough.
		after(
			set("fig6c", "recovered", "0").where("map", "hebbian").where("corruption", "0.025"),
		).expect(Fails, Fails),
		after(
			equate("fig6c_hebbian", "recovered", "trials"),
			set("fig6c", "recovered", "0").where("map", "pseudoinverse").where("corruption", "0.025"),
			set("fig6c_regular", "recovered", "0").where("map", "pseudoinverse").where("corruption", "0.025"),
		).expect(Fails, Fails),
	},
	pseudoinverseBeatsHebbian.Statement: {
		after(exchange("fig6c", "map", "hebbian", "pseudoinverse")).expect(Fails),
		after(exchange("fig6c_regular", "map", "hebbian", "pseudoinverse")).expect(Fails),
	},
	downhillFailsOnHammingCodes.Statement: {
		after(equate("fig2_decoding", "recovered", "trials").where("length", "15")).expect(Fails),
	},
	halfOfFlipsLeadDownhill.Statement: {
		after(set("fig2_decoding", "flips_lower", "1")).expect(Fails, Fails),
		after(equate("fig2_decoding", "flips_lower", "flips")).expect(Holds, Holds),
	},
	onAParWithModernCodes.Statement: {
		after(set("figE15_bp", "corruption_total", "0")).expect(Holds, Holds),
		after(exchange("figE4_decoders", "decoder", "bitflip", "network")).expect(Fails, Fails),
		// One rate is not enough.
		after(set("figE15_bp", "corruption_total", "0").where("constraint_ratio", "0.5")).expect(Holds, Fails),
		after(set("figE15_bp", "corruption_total", "0").where("constraint_ratio", "0.95")).expect(Holds, Fails),
	},
	beliefPropagationCorrectsMore.Statement: {
		after(exchange("figE4_decoders", "decoder", "bp", "network")).expect(Fails),
	},
	higherOrderNetworksCorrect.Statement: {
		after(set("figE4_decoders", "recovered", "0")).expect(Fails),
		after(equate("fig2_decoding", "recovered", "trials")).expect(Undecided),
	},
	cliqueRateVanishes.Statement: {
		after(equate("figE5_clique", "log2_states", "neurons")).expect(Fails),
	},
	energyNeverRises.Statement: {
		after(set("fig3c", "energy", "0").where("sweep", "50")).expect(Fails),
	},
	countsMeetTheirBounds.Statement: {
		after(set("fig3a", "log2_states", "1").where("n", "40")).expect(Fails),
		after(set("fig3a", "neurons", "9999").where("n", "40")).expect(Fails),
	},
	learnedCountIsExpected.Statement: {
		after(set("fig5b_growth", "log2_states", "9")).expect(Fails),
		after(set("fig5b_growth", "log2_states", "1")).expect(Fails),
	},
	classicHopfieldCapacity.Statement: {
		after(exchange("figE5_hopfield", "n", "250", "4000")).expect(Fails),
	},
	coarseEngineAgrees.Statement: {
		after(set("figE9_cold", "recovered", "0").where("engine", "coarse")).expect(Fails),
	},
	greedyFlippingBeatsNetwork.Statement: {
		after(set("figE4_greedy", "recovered", "0").where("corruption", "0.07")).expect(Fails),
	},
	randomOrderFlippingCorrectsLess.Statement: {
		after(exchange("figE4_decoders", "decoder", "bitflip", "network")).expect(Fails),
	},
	temperatureLowersThreshold.Statement: {
		after(exchange("figE7_beta", "beta", "4", "inf")).expect(Fails),
	},
	chosenErrorsDoMoreHarm.Statement: {
		after(exchange("figE3_errors", "noise", "adversarial", "random")).expect(Fails),
	},
	hebbianMapSuffersOnRegularGraph.Statement: {
		after(set("fig6c", "recovered", "0").where("corruption", "0.025")).expect(Fails),
	},
	timeLimitLowersThreshold.Statement: {
		after(exchange("figE11_million", "max_sweeps", "100000", "10000000")).expect(Fails),
	},
	theoryGivesThreshold.Statement: {
		after(set("figE7_theory", "threshold", "0.088")).expect(Fails),
		after(set("figE7_theory", "threshold", "0.096")).expect(Fails),
	},
	higherThresholdCostsFailures.Statement: {
		after(set("figE11_confirm", "corruption_total", "0").where("node_degree", "fill(4..5)")).expect(Fails),
		after(set("figE11_confirm_failures", "recovered", "5").where("node_degree", "fill(2..6)")).expect(Fails),
	},
	winnersFailuresPersist.Statement: {
		after(
			set("figE12_winner", "recovered", "12").where("n", "1000"),
			equate("figE12_winner", "recovered", "trials").where("n", "16000"),
		).expect(Fails),
		after(set("figE12_floor", "recovered", "45")).expect(Undecided),
		after(set("figE12_winner", "input_degree", "4")).expect(Undecided),
	},
	failuresPersistAtDegreeThree.Statement: {
		// A hundred graphs without failures bound the rate at about 4%, so it must start far above that.
		after(
			set("figE12_deep", "recovered", "100").where("n", "200"),
			equate("figE12_deep", "recovered", "trials").where("n", "5000"),
		).expect(Fails),
	},
	girthSixHelps.Statement: {
		after(exchange("figE12_floor", "girth", "4", "6")).expect(Fails),
		after(exchange("figE13_smallest", "girth", "4", "6")).expect(Fails),
		after(exchange("figE13_subsets", "girth", "4", "6")).expect(Fails),
	},
	expanderOvertakesClique.Statement: {
		after(equate("figE15_clique", "log2_states", "synapses")).expect(Fails),
	},
	weightNoiseNeedsWarmth.Statement: {
		after(set("figE16_noise", "recovered", "1").where("weight_noise", "0.001")).expect(Fails),
		after(set("figE16_noise", "recovered", "0").where("beta", "5")).expect(Fails),
		after(set("figE16_noise", "recovered", "0").where("beta", "inf")).expect(Fails),
	},
	lostInhibitionDoesMostHarm.Statement: {
		after(set("figE16_synapses", "recovered", "1").where("beta", "inf")).expect(Fails),
		after(set("figE16_synapses", "recovered", "0").where("beta", "5")).expect(Fails),
	},
	backgroundInhibitionBearsLoss.Statement: {
		after(exchange("figE16_synapses", "inhibition", "lateral", "background")).expect(Fails),
	},
	meshStoresMore.Statement: {
		after(exchange("figE17_retrieval", "model", "expander", "mesh").where("corruption", "0")).expect(Fails),
		after(exchange("figE17_retrieval", "model", "expander", "mesh").where("corruption", "0.05")).expect(Fails),
	},
	sizeBuysNoTolerance.Statement: {
		after(set("figE16_large", "final_errors", "400").where("weight_noise", "0.05")).expect(Holds),
		after(smallNetworksBearLittleNoise("10000")...).expect(Fails),
		after(smallNetworksBearLittleNoise("30000")...).expect(Fails),
	},
}

// smallNetworksBearLittleNoise makes the small networks lose their memories from a weight noise of 4% on, with one
// time limit.
func smallNetworksBearLittleNoise(limit string) []edit {
	lost := set("figE16_small", "final_errors", "50").where("max_sweeps", limit)
	return []edit{
		lost.where("weight_noise", "0.04"),
		lost.where("weight_noise", "0.05"),
	}
}

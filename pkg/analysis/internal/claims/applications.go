package claims

import (
	"slices"

	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
)

// applicationClaims are the paper's claims about labelling and the Hamming code.
var applicationClaims = []Claim{
	labelsSurviveManyFlips,
	pseudoinverseBeatsHebbian,
	downhillFailsOnHammingCodes,
	halfOfFlipsLeadDownhill,
}

var labelsSurviveManyFlips = Claim{
	Statement: "With both maps, a label can survive more flips than the network has inputs.",
	Question:  "Can a pattern keep its label through more flipped bits than the network has inputs?",
	Where:     "Results, on Figure 6c",
	Scope:     typical,
	Background: "The paper uses memories as labels for long patterns. A map turns a noisy pattern into a cue, " +
		"and recall cleans that cue up into the label. There are two maps: the simple Hebbian one, and the " +
		"pseudoinverse, which allows for overlaps between patterns. We labelled 2000 patterns of 10,000 bits " +
		"with a network of 480 inputs. The paper does not say which wiring it used, so we tried those of its " +
		"Figures 3 and 5.",
	Criterion: "With each of the two maps and 2000 patterns, most labels must be recovered after 480 flips, " +
		"which is the number of inputs.",
	Readings: []string{
		"With the wiring of Figure 3",
		"With the wiring of Figure 5",
	},
	Needs: []string{"fig6c", "fig6c_regular", "fig6c_hebbian"},
	Judge: judgeLabelsSurviveManyFlips,
}

func judgeLabelsSurviveManyFlips(results table.Results) (string, []Verdict) {
	irregular := results["fig6c"]
	regular := results["fig6c_regular"]
	hebbianOnIrregular := FlipsAtThreshold(irregular.Where("map", "hebbian"))
	pseudoinverseOnIrregular := FlipsAtThreshold(irregular.Where("map", "pseudoinverse"))
	pseudoinverseOnRegular := FlipsAtThreshold(regular.Where("map", "pseudoinverse"))
	// The fourth threshold lies too near N for the networks of Figure 6c, so it has a result at N flips.
	recoveredByHebbianOnRegular := estimate(results["fig6c_hebbian"], "recovered")

	var evidence prose
	evidence.say("With the wiring of Figure 3, half of the labels survive %s flips under the Hebbian map.",
		number(hebbianOnIrregular))
	evidence.say("Under the pseudoinverse, half survive %s flips.", number(pseudoinverseOnIrregular))
	evidence.newParagraph()
	evidence.say("With the wiring of Figure 5, half survive %s flips under the pseudoinverse.",
		number(pseudoinverseOnRegular))
	evidence.say("Under the Hebbian map, %s of the labels survive 480 flips.", share(recoveredByHebbianOnRegular))

	inputs := irregular.Mean("n")
	onIrregular := allOf(above(hebbianOnIrregular, inputs), above(pseudoinverseOnIrregular, inputs))
	onRegular := allOf(overHalf(recoveredByHebbianOnRegular), above(pseudoinverseOnRegular, regular.Mean("n")))
	return evidence.text, verdicts(onIrregular, onRegular)
}

// FlipsAtThreshold returns the number of flipped bits at which half of the labels are recovered.
func FlipsAtThreshold(rows table.Rows) stats.Estimate {
	flipsPerPercent := rows.Mean("pattern_bits") / percent
	return InterpolatedThreshold(rows).Times(flipsPerPercent)
}

var pseudoinverseBeatsHebbian = Claim{
	Statement: "The pseudoinverse tolerates more noise than the Hebbian map.",
	Question:  "Does the pseudoinverse map bear more noise than the Hebbian map?",
	Where:     "Figure 6c",
	Scope:     typical,
	Background: "Both maps turn a noisy pattern into a cue for its label. For each map, we found the " +
		"corruption of the pattern at which half of the labels are recovered.",
	Criterion: "With both wirings, the pseudoinverse must recover half of the labels at a higher corruption " +
		"than the Hebbian map.",
	Needs: []string{"fig6c", "fig6c_regular"},
	Judge: judgePseudoinverseBeatsHebbian,
}

func judgePseudoinverseBeatsHebbian(results table.Results) (string, []Verdict) {
	leadOnIrregular := thresholdDifference(results["fig6c"], "map", "pseudoinverse", "hebbian")
	leadOnRegular := thresholdDifference(results["fig6c_regular"], "map", "pseudoinverse", "hebbian")

	var evidence prose
	evidence.say("With the wiring of Figure 3, the pseudoinverse leads by %s.",
		points(leadOnIrregular))
	evidence.say("With that of Figure 5, it leads by %s.", points(leadOnRegular))

	return evidence.text, verdicts(allOf(above(leadOnIrregular, 0), above(leadOnRegular, 0)))
}

// hammingLengths are the lengths of the Hamming codes that are judged, in increasing order.
var hammingLengths = []string{"7", "15", "31"}

var downhillFailsOnHammingCodes = Claim{
	Statement: "Downhill dynamics fails to decode Hamming codes.",
	Question:  "Does a network that only goes downhill in energy fail to decode a Hamming code?",
	Where:     "Figure 2d",
	Scope:     typical,
	Background: "A Hamming code is a classic code in which any single error can be corrected. The paper " +
		"builds a network from one, to show that a good code need not make a good memory. We tried every single " +
		"error, with the neurons updating in random order as in the paper. Taking the steepest flip first would " +
		"correct them all.",
	Criterion: "In codes of 7, 15 and 31 bits, some single errors must go uncorrected when the neurons " +
		"update in random order.",
	Needs: []string{"fig2_decoding"},
	Judge: judgeDownhillFailsOnHammingCodes,
}

func judgeDownhillFailsOnHammingCodes(results table.Results) (string, []Verdict) {
	var failed []float64
	for _, length := range hammingLengths {
		code := results["fig2_decoding"].Where("length", length)
		failed = append(failed, estimate(code, "failed").Value)
	}
	leastFailed := stats.Exact(slices.Min(failed))

	var evidence prose
	for i, length := range hammingLengths {
		evidence.say("In the code of %s bits, %.0f%% of recalls fail.", length, percent*failed[i])
	}

	return evidence.text, verdicts(above(leastFailed, 0))
}

var halfOfFlipsLeadDownhill = Claim{
	Statement: "After one error in a Hamming code, about half of all flips lead downhill.",
	Question:  "After one error in a Hamming code, do about half of all flips lead downhill?",
	Where:     "Caption of Figure 2d; supplement section 4",
	Scope:     asymptotic,
	Background: "Only one flip mends the error, so any other that leads downhill in energy leads astray. We " +
		"tried every flip after every single error. Some flips leave the energy level. The paper's text counts " +
		"these as downhill, and its caption does not. By an exact formula, the share that lowers the energy is " +
		"least in the code of 63 bits, and then climbs towards a half.",
	Criterion: "For a plain yes, at least half of the flips must lead downhill in codes of 7, 15 and 31 " +
		"bits. For a yes in the limit, the flips that lower the energy must be at least as many as those that " +
		"raise it, and the share of level flips must fall with length. Together these take the share to a half " +
		"in the end.",
	Readings: []string{
		"If level flips count",
		"If only flips that lower the energy count",
	},
	Needs: []string{"fig2_decoding"},
	Judge: judgeHalfOfFlipsLeadDownhill,
}

func judgeHalfOfFlipsLeadDownhill(results table.Results) (string, []Verdict) {
	// These hold a share of all flips for each length. A level flip, or tie, leaves the energy as it is.
	var lower, level, lowerOrLevel, lowerWithHalfOfLevel []float64
	for _, length := range hammingLengths {
		code := results["fig2_decoding"].Where("length", length)
		lowerShare := code.Sum("flips_lower") / code.Sum("flips")
		levelShare := code.Sum("flips_level") / code.Sum("flips")
		lower = append(lower, lowerShare)
		level = append(level, levelShare)
		lowerOrLevel = append(lowerOrLevel, lowerShare+levelShare)
		lowerWithHalfOfLevel = append(lowerWithHalfOfLevel, lowerShare+levelShare/2)
	}
	// The flips that lower the energy are at least as many as those that raise it exactly when,
	// together with half of the ties, they make up half of all flips.
	lowerIsNotOutnumbered := allReachHalf(lowerWithHalfOfLevel)
	tiesFall := below(greatestStep(level), 0)
	tendsToHalf := allOf(lowerIsNotOutnumbered, tiesFall)

	var evidence prose
	for i, length := range hammingLengths {
		evidence.say("In the code of %s bits, %s of flips lower the energy and %s leave it level.",
			length, bareShare(lower[i]), bareShare(level[i]))
	}

	ifLevelCounts := eventually(allReachHalf(lowerOrLevel), tendsToHalf)
	ifOnlyLowerCounts := eventually(allReachHalf(lower), tendsToHalf)
	return evidence.text, verdicts(ifLevelCounts, ifOnlyLowerCounts)
}

// allReachHalf judges that each of some exact shares is at least one half.
func allReachHalf(shares []float64) Verdict { return reaches(stats.Exact(slices.Min(shares)), half) }

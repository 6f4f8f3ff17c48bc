package claims

import (
	"fmt"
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
	Where:     "Results, on Figure 6c, which does not name its network",
	Scope:     typical,
	Criterion: "With each of the two maps and 2000 patterns, most labels are recovered at N = 480 flips.",
	Readings:  []string{"On the graph of Figure 3", "On the graph of Figure 5"},
	Needs:     []string{"fig6c", "fig6c_regular", "fig6c_hebbian"},
	Judge:     judgeLabelsSurviveManyFlips,
}

func judgeLabelsSurviveManyFlips(results table.Results) (string, []Verdict) {
	irregular := results["fig6c"]
	regular := results["fig6c_regular"]
	hebbianOnIrregular := FlipsAtThreshold(irregular.Where("map", "hebbian"))
	pseudoinverseOnIrregular := FlipsAtThreshold(irregular.Where("map", "pseudoinverse"))
	pseudoinverseOnRegular := FlipsAtThreshold(regular.Where("map", "pseudoinverse"))
	// The fourth threshold lies too near N for the networks of Figure 6c, so it has a result at N flips.
	recoveredByHebbianOnRegular := estimate(results["fig6c_hebbian"], "recovered")

	evidence := fmt.Sprintf("flips at the threshold on the graph of Figure 3: Hebbian %v, pseudoinverse %v; "+
		"on that of Figure 5: pseudoinverse %v; there the Hebbian map recovers %v at 480 flips",
		hebbianOnIrregular, pseudoinverseOnIrregular, pseudoinverseOnRegular, recoveredByHebbianOnRegular)
	inputs := irregular.Mean("n")
	onIrregular := allOf(above(hebbianOnIrregular, inputs), above(pseudoinverseOnIrregular, inputs))
	onRegular := allOf(overHalf(recoveredByHebbianOnRegular), above(pseudoinverseOnRegular, regular.Mean("n")))
	return evidence, verdicts(onIrregular, onRegular)
}

// FlipsAtThreshold returns the number of flipped bits at which half of the labels are recovered.
func FlipsAtThreshold(rows table.Rows) stats.Estimate {
	flipsPerPercent := rows.Mean("pattern_bits") / percent
	return InterpolatedThreshold(rows).Times(flipsPerPercent)
}

var pseudoinverseBeatsHebbian = Claim{
	Statement: "The pseudoinverse tolerates more noise than the Hebbian map.",
	Where:     "Figure 6c",
	Scope:     typical,
	Criterion: "On both graphs, it recovers half of the labels at a higher corruption.",
	Needs:     []string{"fig6c", "fig6c_regular"},
	Judge:     judgePseudoinverseBeatsHebbian,
}

func judgePseudoinverseBeatsHebbian(results table.Results) (string, []Verdict) {
	leadOnIrregular := thresholdDifference(results["fig6c"], "map", "pseudoinverse", "hebbian")
	leadOnRegular := thresholdDifference(results["fig6c_regular"], "map", "pseudoinverse", "hebbian")

	evidence := fmt.Sprintf("higher by %v and %v points", leadOnIrregular, leadOnRegular)
	return evidence, verdicts(allOf(above(leadOnIrregular, 0), above(leadOnRegular, 0)))
}

// hammingLengths are the lengths of the Hamming codes that are judged, in increasing order.
var hammingLengths = []string{"7", "15", "31"}

var downhillFailsOnHammingCodes = Claim{
	Statement: "Downhill dynamics fails to decode Hamming codes.",
	Where:     "Figure 2d",
	Scope:     typical,
	Criterion: "At lengths 7, 15 and 31, some single errors are not corrected, although the code allows all to be. " +
		"The neurons update in random order, as in the paper. To take the steepest flip first would correct them all.",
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

	evidence := fmt.Sprintf("fractions failed: %.2f", failed)
	return evidence, verdicts(above(leastFailed, 0))
}

var halfOfFlipsLeadDownhill = Claim{
	Statement: "After one error in a Hamming code, about half of all flips lead downhill.",
	Where:     "Caption of Figure 2d; supplement section 4",
	Scope:     asymptotic,
	Criterion: "At lengths 7, 15 and 31, that fraction is at least 1/2. " +
		"Failing that, the flips that lower the energy outnumber those that raise it, " +
		"and the ties fall with length, which takes it to 1/2 in the end.",
	Readings: []string{
		"If level flips count, as in the text",
		"If only lower energy counts, as in the caption",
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

	evidence := fmt.Sprintf("lower %.3f; level %.3f", lower, level)
	ifLevelCounts := eventually(allReachHalf(lowerOrLevel), tendsToHalf)
	ifOnlyLowerCounts := eventually(allReachHalf(lower), tendsToHalf)
	return evidence, verdicts(ifLevelCounts, ifOnlyLowerCounts)
}

// allReachHalf judges that each of some exact shares is at least one half.
func allReachHalf(shares []float64) Verdict { return reaches(stats.Exact(slices.Min(shares)), half) }

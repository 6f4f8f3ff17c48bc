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
	Statement: "A label can survive more flips than the network has inputs.",
	Where:     "Results, on Figure 6c, which does not name its network",
	Scope:     typical,
	Criterion: "With the better map, half of the labels are recovered at more than N = 480 flips.",
	Readings:  []string{"On the graph of Figure 3", "On the graph of Figure 5"},
	Needs:     []string{"fig6c", "fig6c_regular"},
	Judge:     judgeLabelsSurviveManyFlips,
}

func judgeLabelsSurviveManyFlips(results table.Results) (string, []Verdict) {
	irregularEvidence, onIrregular := survivesMoreFlipsThanInputs(results["fig6c"])
	regularEvidence, onRegular := survivesMoreFlipsThanInputs(results["fig6c_regular"])
	return irregularEvidence + "; " + regularEvidence, verdicts(onIrregular, onRegular)
}

// survivesMoreFlipsThanInputs judges the labels of one graph.
func survivesMoreFlipsThanInputs(rows table.Rows) (evidence string, verdict Verdict) {
	inputs := rows.Mean("n")
	flipsPerPercent := rows.Mean("pattern_bits") / percent
	hebbianFlips := interpolatedThreshold(rows.Where("map", "hebbian")).Times(flipsPerPercent)
	pseudoinverseFlips := interpolatedThreshold(rows.Where("map", "pseudoinverse")).Times(flipsPerPercent)

	evidence = fmt.Sprintf("%s: Hebbian %v, pseudoinverse %v",
		rows.First().Text("graph"), hebbianFlips, pseudoinverseFlips)
	return evidence, eitherOf(above(hebbianFlips, inputs), above(pseudoinverseFlips, inputs))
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

package claims

import (
	"example.com/acam/internal/table"
)

// thresholdFindings are our own findings on what raises or lowers the threshold.
var thresholdFindings = []Claim{
	temperatureLowersThreshold,
	chosenErrorsDoMoreHarm,
	hebbianMapSuffersOnRegularGraph,
	timeLimitLowersThreshold,
	theoryGivesThreshold,
}

var temperatureLowersThreshold = Claim{
	Statement: "The paper's finite temperatures lower the threshold.",
	Question:  "Do noisy neurons lower the threshold?",
	Where:     "Extra 7b",
	Background: "At a temperature above zero, neurons sometimes flip at random. We tried the paper's two " +
		"values of the inverse temperature β. The lower one is the noisier.",
	Criterion: "At both β = 4 and β = 4.5, the threshold must be below that at zero temperature.",
	Needs:     []string{"figE7_beta"},
	Judge:     judgeTemperatureLowersThreshold,
}

func judgeTemperatureLowersThreshold(results table.Results) (string, []Verdict) {
	rows := results["figE7_beta"]
	warmer := SearchedThreshold(rows.Where("beta", "4"))
	cooler := SearchedThreshold(rows.Where("beta", "4.5"))
	atZeroTemperature := SearchedThreshold(rows.Where("beta", "inf"))

	var evidence prose
	evidence.say("At zero temperature, the threshold is %s.", percentage(atZeroTemperature))
	evidence.say("At β = 4.5 it is %s.", percentage(cooler))
	evidence.say("At β = 4 it is %s.", percentage(warmer))

	verdict := allOf(exceeds(atZeroTemperature, warmer), exceeds(atZeroTemperature, cooler))
	return evidence.text, verdicts(verdict)
}

var chosenErrorsDoMoreHarm = Claim{
	Statement: "Errors chosen to expand poorly do more harm than random ones.",
	Question:  "Do well-chosen errors do more harm than random ones?",
	Where:     "Extra 3",
	Background: "We searched for sets of inputs that share many nodes, where errors can hide each other, and " +
		"corrupted those.",
	Criterion: "On the same networks, the threshold must be lower for the chosen errors than for random " +
		"ones.",
	Needs: []string{"figE3_errors"},
	Judge: judgeChosenErrorsDoMoreHarm,
}

func judgeChosenErrorsDoMoreHarm(results table.Results) (string, []Verdict) {
	rows := results["figE3_errors"]
	chosen := InterpolatedThreshold(rows.Where("noise", "adversarial"))
	random := InterpolatedThreshold(rows.Where("noise", "random"))
	change := thresholdDifference(rows, "noise", "adversarial", "random")

	var evidence prose
	evidence.say("The threshold is %s for the chosen errors, and %s for random ones.",
		percentage(chosen), percentage(random))

	return evidence.text, verdicts(below(change, 0))
}

var hebbianMapSuffersOnRegularGraph = Claim{
	Statement: "The Hebbian map tolerates less noise on the graph of Figure 5 than on that of Figure 3.",
	Question:  "Does the Hebbian map bear less noise with the wiring of Figure 5 than with that of Figure 3?",
	Where:     "Figure 6c",
	Background: "The Hebbian map turns a noisy pattern into a cue for its label. A node has 12 inputs in the " +
		"paper's Figure 5, and at most 6 in its Figure 3.",
	Criterion: "The map must recover half of the labels at a lower corruption with the wiring of Figure 5.",
	Needs:     []string{"fig6c", "fig6c_regular"},
	Judge:     judgeHebbianMapSuffersOnRegularGraph,
}

func judgeHebbianMapSuffersOnRegularGraph(results table.Results) (string, []Verdict) {
	onRegular := InterpolatedThreshold(results["fig6c_regular"].Where("map", "hebbian"))
	onIrregular := InterpolatedThreshold(results["fig6c"].Where("map", "hebbian"))

	var evidence prose
	evidence.say("With the wiring of Figure 5, half of the labels are recovered at a corruption of %s.",
		percentage(onRegular))
	evidence.say("With that of Figure 3, half are recovered at %s.", percentage(onIrregular))

	return evidence.text, verdicts(exceeds(onIrregular, onRegular))
}

var timeLimitLowersThreshold = Claim{
	Statement: "A time limit of 100000 sweeps lowers the threshold of a million inputs.",
	Question:  "Does our usual time limit lower the threshold of a network with a million inputs?",
	Where:     "Extra 11",
	Background: "Recall is slow near the threshold, and one that runs out of time counts as a failure. We " +
		"used the approximate coarse engine, with the usual limit and a longer one.",
	Criterion: "By the coarse engine, the threshold must be higher with the longest time limit tried than " +
		"with 100,000 sweeps.",
	Needs: []string{"figE11_million"},
	Judge: judgeTimeLimitLowersThreshold,
}

func judgeTimeLimitLowersThreshold(results table.Results) (string, []Verdict) {
	largest := withGreatest(results["figE11_million"], "n")
	shortRuns := withLeast(largest, "max_sweeps")
	longRuns := withGreatest(largest, "max_sweeps")
	withShortLimit := InterpolatedThreshold(shortRuns)
	withLongLimit := InterpolatedThreshold(longRuns)

	var evidence prose
	shortLimit := shortRuns.Mean("max_sweeps")
	longLimit := longRuns.Mean("max_sweeps")
	evidence.say("With a limit of %s sweeps, the threshold is %s.", bare(shortLimit), percentage(withShortLimit))
	evidence.say("With %s sweeps, it is %s.", bare(longLimit), percentage(withLongLimit))

	return evidence.text, verdicts(exceeds(withLongLimit, withShortLimit))
}

var theoryGivesThreshold = Claim{
	Statement: "Theory with no fitted parameter gives the threshold of a large network.",
	Question:  "Can theory predict the threshold of a large network, with nothing fitted?",
	Where:     "Extras 7 and 11",
	Background: "We compared our theory with a simulation of a million inputs by the approximate coarse " +
		"engine. The two are not wholly independent, because they assume the same chances that an input flips.",
	Criterion: "The prediction must be within 0.2 percentage points of the threshold of a million inputs, " +
		"with the longest time limit tried.",
	Needs: []string{"figE7_theory", "figE11_million"},
	Judge: judgeTheoryGivesThreshold,
}

func judgeTheoryGivesThreshold(results table.Results) (string, []Verdict) {
	const margin = 0.2 // in percentage points
	predicted := estimate(results["figE7_theory"].Where("beta", "inf"), "threshold").Times(percent)
	largest := withGreatest(results["figE11_million"], "n")
	simulated := InterpolatedThreshold(withGreatest(largest, "max_sweeps"))

	var evidence prose
	evidence.say("Theory predicts a threshold of %s. The simulation gives %s.",
		bareShare(predicted.Value/percent), percentage(simulated))

	return evidence.text, verdicts(within(simulated.Minus(predicted), -margin, margin))
}

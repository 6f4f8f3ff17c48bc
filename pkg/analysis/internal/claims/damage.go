package claims

import (
	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/measured"
)

// damageFindings are ours, because the paper claims nothing about wrong weights or lost neurons.
var damageFindings = []Claim{
	weightNoiseNeedsWarmth,
	lostInhibitionDoesMostHarm,
	backgroundInhibitionBearsLoss,
	sizeBuysNoTolerance,
}

// withLateralInhibition returns the rows of the paper's main network, with one value of the parameter damage.
func withLateralInhibition(rows table.Rows, damage string) table.Rows {
	return rows.Where("inhibition", "lateral").Where("damage", damage)
}

var weightNoiseNeedsWarmth = Claim{
	Statement: "Slight noise in the weights stops recall at zero temperature, but not in a warm network.",
	Question:  "Does slight noise in the weights stop recall in a cold network, but not in a warm one?",
	Where:     "Extra 16a",
	Background: "We changed each weight by a small random percentage. A cold network is at zero temperature, " +
		"and never makes a flip that raises its energy. In a warm one, at β = 5, neurons sometimes flip at " +
		"random.",
	Criterion: "In the cold network, most recalls must succeed without noise, and under a tenth with a noise " +
		"of 0.1%. In the warm one, most must succeed with a noise of 1%.",
	Needs: []string{"figE16_noise"},
	Judge: judgeWeightNoiseNeedsWarmth,
}

func judgeWeightNoiseNeedsWarmth(results table.Results) (string, []Verdict) {
	const fewRecalls = 0.1
	rows := withLateralInhibition(results["figE16_noise"], "all")
	cold := rows.Where("beta", "inf")
	coldAndExact := estimate(cold.Where("weight_noise", "0"), "recovered")
	coldAndNoisy := estimate(cold.Where("weight_noise", "0.001"), "recovered")
	warmAndNoisy := estimate(rows.Where("beta", "5").Where("weight_noise", "0.01"), "recovered")

	var evidence prose
	evidence.say("In the cold network with exact weights, %s of recalls succeed.", share(coldAndExact))
	evidence.say("With a noise of 0.1%%, %s do.", share(coldAndNoisy))
	evidence.say("In the warm network with ten times that noise, %s do.", share(warmAndNoisy))

	verdict := allOf(overHalf(coldAndExact), below(coldAndNoisy, fewRecalls), overHalf(warmAndNoisy))
	return evidence.text, verdicts(verdict)
}

var lostInhibitionDoesMostHarm = Claim{
	Statement: "Lost synapses do most of their harm through the inhibition within nodes.",
	Question:  "When synapses are lost, do the inhibitory ones within nodes cause most of the harm?",
	Where:     "Extra 16b",
	Background: "We removed 0.3% of the synapses at random. We then did the same, but spared those by which " +
		"the hidden neurons of a node inhibit each other.",
	Criterion: "Most recalls must fail if 0.3% of all synapses are lost, and most must succeed if inhibition " +
		"is spared. That must be so both at zero temperature and at β = 5.",
	Needs: []string{"figE16_synapses"},
	Judge: judgeLostInhibitionDoesMostHarm,
}

func judgeLostInhibitionDoesMostHarm(results table.Results) (string, []Verdict) {
	temperatures := map[string]string{"inf": "At zero temperature", "5": "In a warm network (β = 5)"}
	rows := results["figE16_synapses"].Where("synapse_loss", "0.003")
	var evidence prose
	verdict := Holds
	for _, beta := range []string{"inf", "5"} {
		sameBeta := rows.Where("beta", beta)
		unspared := estimate(withLateralInhibition(sameBeta, "all"), "recovered")
		spared := estimate(withLateralInhibition(sameBeta, "inputs"), "recovered")
		evidence.say("%s, %s of recalls succeed if any synapse can be lost, and %s if inhibition is spared.",
			temperatures[beta], share(unspared), share(spared))
		verdict = allOf(verdict, below(unspared, half), overHalf(spared))
	}
	return evidence.text, verdicts(verdict)
}

var backgroundInhibitionBearsLoss = Claim{
	Statement: "Background inhibition bears the loss of more of its synapses than inhibition within nodes.",
	Question:  "Does a network with background inhibition bear the loss of more of its synapses?",
	Where:     "Extra 16b",
	Background: "Background inhibition is constant, so it needs no synapses between the hidden neurons of a " +
		"node. It recalls more slowly, so we gave it 20 times as long. We removed synapses at random until half " +
		"of the recalls failed.",
	Criterion: "At zero temperature, half of the recalls must survive a greater share of lost synapses with " +
		"background inhibition than with inhibition within nodes.",
	Needs: []string{"figE16_synapses"},
	Judge: judgeBackgroundInhibitionBearsLoss,
}

func judgeBackgroundInhibitionBearsLoss(results table.Results) (string, []Verdict) {
	cold := results["figE16_synapses"].Where("beta", "inf").Where("damage", "all")
	background := crossing(cold.Where("inhibition", "background"), "recovered", "synapse_loss", half).Times(percent)
	lateral := crossing(cold.Where("inhibition", "lateral"), "recovered", "synapse_loss", half).Times(percent)

	var evidence prose
	evidence.say("With background inhibition, that takes a loss of %s.", percentage(background))
	evidence.say("With the usual inhibition within nodes, it takes %s.", percentage(lateral))

	return evidence.text, verdicts(exceeds(background, lateral))
}

var sizeBuysNoTolerance = Claim{
	Statement: "A larger network bears hardly any more noise in its weights.",
	Question:  "Does a large network bear about as little noise in its weights as a small one?",
	Where:     "Extra 16e",
	Background: "We raised the noise in the weights of a warm network, until a recall ended with as many " +
		"errors as its cue had. That is the most noise that the network bears. We compared small networks of " +
		"100 inputs with large ones of 1000.",
	Criterion: "At β = 5, the noise that is borne must rise by less than 1 percentage point from 100 inputs " +
		"to 1000. That must be so with each of the two time limits.",
	Needs: []string{"figE16_small", "figE16_large"},
	Judge: judgeSizeBuysNoTolerance,
}

func judgeSizeBuysNoTolerance(results table.Results) (string, []Verdict) {
	const margin = 1 // in percentage points
	largest := withGreatest(results["figE16_large"], "n")
	var evidence prose
	verdict := Holds
	for _, limit := range []string{"10000", "30000"} {
		small := breakEvenNoise(results["figE16_small"].Where("max_sweeps", limit))
		large := breakEvenNoise(largest.Where("max_sweeps", limit))
		sweeps := largest.Where("max_sweeps", limit).Mean("max_sweeps")
		evidence.say("Given %s sweeps, the small networks bear %s and the large ones %s.",
			bare(sweeps), percentage(small), percentage(large))
		evidence.say("The gain is %s.", points(large.Minus(small)))
		verdict = allOf(verdict, below(large.Minus(small), margin))
	}
	return evidence.text, verdicts(verdict)
}

// breakEvenNoise returns the weight noise, in percent, at which recalls end with as many errors as they began with.
func breakEvenNoise(rows table.Rows) stats.Estimate {
	finalErrors := measured.Of(rows, "final_errors")
	noise := func(sample table.Rows) float64 {
		// A crossing is that of a falling curve, so this one counts the errors that were removed.
		cueErrors := stats.Exact(sample.Sum("initial_errors") / sample.Sum("trials"))
		removed := finalErrors.Curve(sample, "weight_noise")
		for i, remaining := range removed.Y {
			removed.Y[i] = cueErrors.Minus(remaining)
		}
		return removed.Crossing(0)
	}
	return stats.Jackknife(rows, noise).Times(percent)
}

package claims

import (
	"fmt"
	"strings"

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
	Where:     "Extra 16a",
	Criterion: "At zero temperature most recalls succeed without noise, and under a tenth with a noise of 0.1%. " +
		"At β = 5 most succeed with a noise of 1%.",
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

	evidence := fmt.Sprintf("%v recovered without noise and %v with it; %v when warm",
		coldAndExact, coldAndNoisy, warmAndNoisy)
	verdict := allOf(overHalf(coldAndExact), below(coldAndNoisy, fewRecalls), overHalf(warmAndNoisy))
	return evidence, verdicts(verdict)
}

var lostInhibitionDoesMostHarm = Claim{
	Statement: "Lost synapses do most of their harm through the inhibition within nodes.",
	Where:     "Extra 16b",
	Criterion: "Most recalls fail if 0.3% of all synapses are lost, and most succeed if inhibition is spared, " +
		"both at zero temperature and at β = 5.",
	Needs: []string{"figE16_synapses"},
	Judge: judgeLostInhibitionDoesMostHarm,
}

func judgeLostInhibitionDoesMostHarm(results table.Results) (string, []Verdict) {
	rows := results["figE16_synapses"].Where("synapse_loss", "0.003")
	var evidence []string
	verdict := Holds
	for _, beta := range []string{"inf", "5"} {
		sameBeta := rows.Where("beta", beta)
		unspared := estimate(withLateralInhibition(sameBeta, "all"), "recovered")
		spared := estimate(withLateralInhibition(sameBeta, "inputs"), "recovered")
		evidence = append(evidence, fmt.Sprintf("%v against %v", unspared, spared))
		verdict = allOf(verdict, below(unspared, half), overHalf(spared))
	}
	return strings.Join(evidence, " recovered when cold, and ") + " when warm", verdicts(verdict)
}

var backgroundInhibitionBearsLoss = Claim{
	Statement: "Background inhibition bears the loss of more of its synapses than inhibition within nodes.",
	Where:     "Extra 16b",
	Criterion: "At zero temperature, half of its recalls survive a greater share of lost synapses. " +
		"It recalls more slowly, and gets 20 times as long.",
	Needs: []string{"figE16_synapses"},
	Judge: judgeBackgroundInhibitionBearsLoss,
}

func judgeBackgroundInhibitionBearsLoss(results table.Results) (string, []Verdict) {
	cold := results["figE16_synapses"].Where("beta", "inf").Where("damage", "all")
	background := crossing(cold.Where("inhibition", "background"), "recovered", "synapse_loss", half).Times(percent)
	lateral := crossing(cold.Where("inhibition", "lateral"), "recovered", "synapse_loss", half).Times(percent)

	evidence := fmt.Sprintf("%v%% against %v%%", background, lateral)
	return evidence, verdicts(exceeds(background, lateral))
}

var sizeBuysNoTolerance = Claim{
	Statement: "A larger network bears hardly any more noise in its weights.",
	Where:     "Extra 16e",
	Criterion: "Take the noise at which a recall at β = 5 ends with as many errors as its cue had. " +
		"From N = 100 to 1000 it rises by less than 1 percentage point, with each of two time limits.",
	Needs: []string{"figE16_small", "figE16_large"},
	Judge: judgeSizeBuysNoTolerance,
}

func judgeSizeBuysNoTolerance(results table.Results) (string, []Verdict) {
	const margin = 1 // in percentage points
	largest := withGreatest(results["figE16_large"], "n")
	var evidence []string
	verdict := Holds
	for _, limit := range []string{"10000", "30000"} {
		small := breakEvenNoise(results["figE16_small"].Where("max_sweeps", limit))
		large := breakEvenNoise(largest.Where("max_sweeps", limit))
		evidence = append(evidence, fmt.Sprintf("from %v%% to %v%% with %s sweeps", small, large, limit))
		verdict = allOf(verdict, below(large.Minus(small), margin))
	}
	return strings.Join(evidence, ", and "), verdicts(verdict)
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

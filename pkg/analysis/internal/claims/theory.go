package claims

import (
	"fmt"

	"example.com/acam/internal/table"
)

var theoryGivesThreshold = Claim{
	Statement: "Theory with no fitted parameter gives the threshold of a large network.",
	Where:     "Extras 7 and 11",
	Criterion: "It is within 0.2 percentage points of that of a million inputs with the longest time limit tried, " +
		"by the approximate coarse engine, whose rates it shares.",
	Needs: []string{"figE7_theory", "figE11_million"},
	Judge: judgeTheoryGivesThreshold,
}

func judgeTheoryGivesThreshold(results table.Results) (string, []Verdict) {
	const margin = 0.2 // in percentage points
	predicted := estimate(results["figE7_theory"].Where("beta", "inf"), "threshold").Times(percent)
	largest := withGreatest(results["figE11_million"], "n")
	simulated := InterpolatedThreshold(withGreatest(largest, "max_sweeps"))

	evidence := fmt.Sprintf("%.2f%% against %v%%", predicted.Value, simulated)
	return evidence, verdicts(within(simulated.Minus(predicted), -margin, margin))
}

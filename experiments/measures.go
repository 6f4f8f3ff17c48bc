package experiments

import "example.com/acam/internal/stats"

// recoveredTrials is the part of a sample that has a recall time.
const recoveredTrials = "the trials that recovered"

// These are the measures that several experiments share. A measure says how a plotted quantity
// follows from the stored columns, usually as the sum of one over the sum of another.
var (
	recoveredMeasure = stats.Measure{
		Name:  "recovered",
		Label: "Fraction recovered",
		Sum:   "recovered",
		Count: "trials",
		Rate:  true,
	}
	failedMeasure = stats.Measure{
		Name:       "failed",
		Label:      "Fraction failed",
		Sum:        "recovered",
		Count:      "trials",
		Rate:       true,
		Complement: true,
	}
	finalErrorsMeasure = stats.Measure{
		Name:        "final_errors",
		Label:       "Wrong inputs at the end",
		Sum:         "final_errors",
		Count:       "trials",
		WholeTrials: true,
	}
	bitErrorsMeasure = stats.Measure{
		Name:        "bit_errors",
		Label:       "Fraction of inputs wrong at the end",
		Sum:         "final_errors",
		Count:       "trials",
		Per:         "n",
		WholeTrials: true,
	}
	recallTimeMeasure = stats.Measure{
		Name:  "recall_time",
		Label: "Mean time if recovered (sweeps)",
		Sum:   "sweeps_recovered",
		Count: "recovered",
		Among: recoveredTrials,
		Cold:  true,
	}
	expectedStatesMeasure = stats.Measure{
		Name:  "log2_expected",
		Label: "log₂ expected stable states",
		Sum:   "log2_expected",
	}
	rateMeasure = stats.Measure{
		Name:  "rate",
		Label: "Rate (bits per input)",
		Sum:   "log2_expected",
		Per:   "n",
	}
)

// energyAlong returns the measure of the energy as a function of another result column, which has a label.
func energyAlong(column, label string) stats.Measure {
	return stats.Measure{Name: "energy", Label: "Energy", Sum: "energy", Along: column, AlongLabel: label}
}

// keepingLast marks measures that follow trials in time, so that a trial which has ended still counts.
func keepingLast(measures ...stats.Measure) []stats.Measure {
	for i := range measures {
		measures[i].KeepsLast = true
	}
	return measures
}

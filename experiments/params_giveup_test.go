package experiments

import (
	"math"
	"slices"
	"strings"
	"testing"

	"example.com/acam/internal/stats"
)

// Each setting loses some memories and recovers others. Timing gives a row for each trial.
func TestGivingUpLateChangesNoOutcomeAndGivingUpEarlyDoes(t *testing.T) {
	const cold = "n=100 corruption=0.05 max_sweeps=3000 "
	const warm = "n=100 corruption=0.04 max_sweeps=300 beta=4 "
	cases := []struct {
		kind             *Kind
		settings, tooLow string
	}{
		{&timingKind, cold, "0.06"},
		{&timingKind, cold + "engine=coarse", "0.06"},
		{&timingKind, cold + "noise=independent", "0.06"},
		{&recallKind, warm, "0.05"},
		{&recallKind, warm + "weight_noise=0.01", "0.05"},
		{&labellingKind, "n=100 pattern_bits=200 patterns=20 corruption=0.2 max_sweeps=300", "0.02"},
	}
	for _, c := range cases {
		size := sample{instances: 2, trials: 15}
		whole := results(t, c.kind, size, c.settings)["recovered"]
		late := results(t, c.kind, size, c.settings+" give_up_at=0.3")["recovered"]
		early := results(t, c.kind, size, c.settings+" give_up_at="+c.tooLow)["recovered"]
		if !slices.Equal(late, whole) {
			t.Errorf("%s: recovered %v with a safe limit, and %v with none", c.settings, late, whole)
		}
		if slices.Equal(early, whole) {
			t.Errorf("%s: a limit of %s loses no recall of %v", c.settings, c.tooLow, whole)
		}
		for row := range whole {
			if early[row] > whole[row] {
				t.Errorf("%s: giving up made row %d recover more", c.settings, row)
			}
		}
	}
}

func TestALostTrialEndsWithExactlyTheLimitOfWrongInputs(t *testing.T) {
	const trials, limit, maxSweeps = 3, 25, 10000
	const hopeless = "n=100 corruption=0.22 give_up_at=0.25 max_sweeps=10000 "
	const damaged = "synapse_loss=0.001 "
	for _, engine := range []string{"", "engine=coarse", "engine=reference", damaged, damaged + "engine=reference"} {
		row := results(t, &recallKind, sample{instances: 1, trials: trials}, hopeless+engine)
		if row.first("timeouts") != trials || row.first("final_errors") != trials*limit {
			t.Errorf("%q: %v", engine, row)
		}
		if sweeps := row.first("sweeps_total"); sweeps <= 0 || sweeps >= maxSweeps {
			t.Errorf("%q: the trials took %v sweeps", engine, sweeps)
		}
	}
}

func TestGivingUpIsRefusedWhereItCannotWork(t *testing.T) {
	for settings, refused := range map[string]bool{
		"corruption=0.25":               true,
		"corruption=0.24":               false,
		"corruption=0.48 noise=partial": false,
		"corruption=0.5 noise=erasure":  true,
		"decoder=bp":                    true,
	} {
		_, err := tryBind(&recallKind, 1, "n=100 give_up_at=0.25 "+settings)
		if refused != (err != nil && strings.Contains(err.Error(), "give_up_at")) {
			t.Errorf("%s: error %v", settings, err)
		}
	}
	if _, err := tryBind(&thresholdKind, 1, "give_up_at=0.08"); err == nil {
		t.Error("a staircase may start at the limit")
	}
}

// The staircase climbs to the limit, where its cues fail at once.
func TestAThresholdIsUnchangedByALateLimitAndStaysBelowAnEarlyOne(t *testing.T) {
	const trials = 20
	thresholdWith := func(limit string) float64 {
		settings := "n=100 engine=coarse noise=partial-held give_up_at=" + limit
		return results(t, &thresholdKind, sample{instances: 1, trials: trials}, settings).first("corruption_total") / trials
	}
	whole, late, early := thresholdWith("1"), thresholdWith("0.5"), thresholdWith("0.05")
	if late != whole || early >= whole {
		t.Errorf("thresholds: %v without a limit, %v with a late one, %v with an early one", whole, late, early)
	}
}

func TestMeasuresThatGivingUpCutsOffHaveNoValueAndSayWhy(t *testing.T) {
	whole := resultOf(t, &recallKind, 2, "n=60 give_up_at=1")
	cutOff := resultOf(t, &recallKind, 2, "n=60 give_up_at=0.25")
	for _, name := range []string{"final_errors", "bit_errors", "trial_time", "timeouts", "stuck", "wrong_states"} {
		measure, _ := stats.Pick(recallKind.Measures, name)
		if math.IsNaN(measure.Estimate(whole.Rows()).Value) || !math.IsNaN(measure.Estimate(cutOff.Rows()).Value) {
			t.Errorf("%s must have a value only without a limit", name)
		}
		if printed := printedTable(t, cutOff, name); !strings.Contains(printed, name+" has no value") {
			t.Errorf("the table does not explain %s: %s", name, printed)
		}
	}
}

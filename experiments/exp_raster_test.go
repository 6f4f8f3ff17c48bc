package experiments

import (
	"math"
	"slices"
	"strings"
	"testing"
)

// linesOfRaster counts the neurons or nodes that have rows of a subject, and those of them that ever change.
func linesOfRaster(rows columns, subject float64) (all, changing int) {
	stretchesOf := map[[2]float64]int{}
	for i := range rows["subject"] {
		if rows["subject"][i] == subject {
			stretchesOf[[2]float64{rows["node"][i], rows["neuron"][i]}]++
		}
	}
	for _, count := range stretchesOf {
		if count > 1 {
			changing++
		}
	}
	return len(stretchesOf), changing
}

func TestRasterOfALargeNetworkShowsEveryInputThatGoesWrong(t *testing.T) {
	rows := results(t, &rasterKind, oneTrial, "n=500 corruption=0.06")
	if rows.first("initial_errors") != 30 || rows.first("final_errors") != 0 {
		t.Fatalf("%v errors became %v", rows.first("initial_errors"), rows.first("final_errors"))
	}
	inputs, changing := linesOfRaster(rows, inputSubject)
	if inputs != mostShownInputs || changing <= 30 {
		t.Errorf("%d inputs are shown and %d change, but the test needs one that goes wrong later", inputs, changing)
	}
	for i, now := range rows["sweep"] {
		if rows["subject"][i] != errorCountSubject {
			continue
		}
		shownWrong := 0.0
		for j, subject := range rows["subject"] {
			holdsNow := rows["sweep"][j] <= now && now < rows["until"][j]
			if subject == inputSubject && holdsNow && rows["value"][j] != rows["stored"][j] {
				shownWrong++
			}
		}
		if shownWrong != rows["value"][i] {
			t.Errorf("at sweep %v, %v inputs are wrong and %v are shown so", now, rows["value"][i], shownWrong)
		}
	}
}

func TestWeightNoiseFreezesTheDriftOfARaster(t *testing.T) {
	for settings, want := range map[string]float64{"weight_noise=0": 3, "weight_noise=0.001": 0} {
		rows := results(t, &rasterKind, oneTrial, "n=60 corruption=0.05 max_sweeps=30 "+settings)
		if rows.first("unsatisfied_nodes") != 3 || rows.first("drifting_nodes") != want {
			t.Errorf("%s: %v of %v nodes drift", settings, rows.first("drifting_nodes"), rows.first("unsatisfied_nodes"))
		}
	}
}

// At infinite temperature a neuron tosses a coin at rate 1, so it differs after a time t with probability
// (1 - exp(-t))/2.
func TestRasterKeepsTheClockOfTheNeurons(t *testing.T) {
	rows := results(t, &rasterKind, oneTrial, "n=60 beta=0 max_sweeps=30")
	neurons, _ := linesOfRaster(rows, hiddenSubject)
	switches := -float64(neurons)
	for _, subject := range rows["subject"] {
		if subject == hiddenSubject {
			switches++
		}
	}
	want := float64(neurons) * (closeUpLooks - 1) * (1 - math.Exp(-closeUpStep)) / 2
	if math.Abs(switches-want) > 5*math.Sqrt(want) {
		t.Errorf("%v switches, want about %.0f", switches, want)
	}
	if len(rows["subject"]) > mostRasterRows {
		t.Errorf("%d rows are more than were reserved", len(rows["subject"]))
	}
}

func TestRasterLooksAFewTimesAtAnyTimeLimit(t *testing.T) {
	for _, limit := range []float64{closeUpSweeps, 30.1, 1000, longestRun} {
		times := inputTimes(limit)
		if len(times) > 1+inputLooks || !slices.IsSorted(times) || times[0] != 0 || times[len(times)-1] != limit {
			t.Errorf("up to %v, the looks are at %v", limit, times)
		}
	}
}

func TestRasterRefusesWhatItCannotShow(t *testing.T) {
	tests := []struct {
		trials         int
		settings, want string
	}{
		{1, "engine=coarse", "no hidden neurons"},
		{2, "", "one recall"},
		{1, "max_sweeps=29", "close-up of 30 sweeps"},
	}
	for _, test := range tests {
		_, err := tryBind(&rasterKind, test.trials, test.settings)
		if err == nil || !strings.Contains(err.Error(), test.want) {
			t.Errorf("%+v gives %v", test, err)
		}
	}
}

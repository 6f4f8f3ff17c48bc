package figures

import (
	"math/rand/v2"
	"slices"
	"testing"

	"example.com/acam/experiments"
	"example.com/acam/internal/plotblock"
	"example.com/acam/internal/stats"
)

func TestEachSweptParameterFindsItsPlace(t *testing.T) {
	tests := []struct {
		name    string
		result  stats.Result
		choices plotblock.Plot
		x       string
		series  []string
		panels  []string
		paired  []string
	}{
		{
			name:   "nothing is swept",
			result: recallSweep("n 40", "corruption 0.1"),
			x:      "corruption",
		},
		{
			name:   "corruption comes before a parameter with more values",
			result: recallSweep("n 1 2 3 4", "corruption 0.1 0.2 0.3"),
			x:      "corruption",
			series: []string{"n"},
		},
		{
			name:   "two corruptions make no curve",
			result: recallSweep("n 1 2 3", "corruption 0.1 0.2"),
			x:      "n",
			series: []string{"corruption"},
		},
		{
			name:   "numbers come before words",
			result: recallSweep("noise random erasure independent", "n 1 2"),
			x:      "n",
			series: []string{"noise"},
		},
		{
			name:   "many curves are split into panels",
			result: recallSweep("n 1 2 3", "beta 1 2 3", "corruption 0.1 0.2 0.3"),
			x:      "corruption",
			series: []string{"beta"},
			panels: []string{"n"},
		},
		{
			name:   "names stay in the legend",
			result: recallSweep("n 1 2 3", "label a b c", "corruption 0.1 0.2 0.3"),
			x:      "corruption",
			series: []string{"label"},
			panels: []string{"n"},
		},
		{
			name:    "chosen series leave the rest to panels",
			result:  recallSweep("n 1 2", "beta 1 2", "corruption 0.1 0.2 0.3"),
			choices: plotblock.Plot{Series: "n"},
			x:       "corruption",
			series:  []string{"n"},
			panels:  []string{"beta"},
		},
		{
			name:    "too many panels become curves",
			result:  recallSweep("n "+countTo(13), "corruption 0.1 0.2 0.3"),
			choices: plotblock.Plot{Panels: "n"},
			x:       "corruption",
			series:  []string{"n"},
		},
		{
			name:   "a parameter that varies with x splits nothing",
			result: recallCases("n max_sweeps", "40 100", "60 200", "80 300"),
			x:      "n",
			paired: []string{"max_sweeps"},
		},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			l, err := chooseLayout(test.result, test.choices)
			if err != nil {
				t.Fatal(err)
			}
			if l.x != test.x {
				t.Errorf("x: got %s, want %s", l.x, test.x)
			}
			expectList(t, "series", l.series, test.series...)
			expectList(t, "panels", l.panels, test.panels...)
			expectList(t, "paired with x", l.pairedWithX, test.paired...)
		})
	}
}

func TestNoPointPoolsRowsWithDifferentSettings(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 1))
	kinds := experiments.Kinds()
	for example := range 2 * len(kinds) {
		kind := kinds[example%len(kinds)]
		result := madeUpResult(rng, kind, 1+rng.IntN(3))
		l, err := chooseLayout(result, plotblock.Plot{})
		if err != nil {
			t.Fatal(err)
		}
		shown := slices.Concat(l.axisColumns(), l.series, l.panels)
		for _, parameter := range result.Swept() {
			if !isDeterminedBy(result.Rows(), parameter, shown...) {
				t.Errorf("example %d, %s: a plot by %v pools the values of %s", example, kind.Name, shown, parameter)
			}
		}
	}
}

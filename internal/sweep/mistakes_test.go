package sweep

import (
	"fmt"
	"strings"
	"testing"
)

// badConfig is a config of the experiment recall and a part of the message that refuses it. Its
// text starts on line 3, indented under params.
type badConfig struct{ text, want string }

func expectMistakes(t *testing.T, configs []badConfig) {
	t.Helper()
	for _, config := range configs {
		expectMistake(t, "experiment: recall\nparams:\n  "+config.text+"\n", config.want)
	}
}

func TestMistakesOfSyntax(t *testing.T) {
	tooDeep := strings.Repeat("[", 50) + strings.Repeat("]", 50)
	expectMistakes(t, []badConfig{
		{text: "corruption: {from:0, to: 1, step: 1}", want: "put a space after the colon"},
		{text: "n: 100\n\tbeta: 4", want: `:4: not valid YAML at or after "beta: 4": YAML is indented with spaces`},
		{text: "n: 100\n---\nseed: 2", want: `:4: a second YAML document`},
		{text: "n: " + tooDeep, want: `:3: nested more than 12 deep`},
	})
}

func TestMistakenKeys(t *testing.T) {
	expectMistakes(t, []badConfig{
		{text: "temperature: 2", want: "give its inverse, beta"},
		{text: "vertices: 20", want: "it is a parameter of clique"},
		{
			text: "coruption: 0.1",
			want: `:3: unknown key "coruption" in the params of recall; did you mean "corruption"?`,
		},
		{text: "trials: 5", want: `it belongs at the top level`},
		{text: "n: 100\n  N: 200", want: `:4: the key "N" is repeated; it was first given on line 3`},
		{text: "n:", want: `:3: "n" has no value`},
		{text: "n: 50\ncorruption: 0.1", want: `:4: unknown key "corruption" in the config; it belongs under params`},
	})
}

func TestMistakenValues(t *testing.T) {
	expectMistakes(t, []badConfig{
		{ // the same mistake twice on one line
			text: "beta: [{from: 1, to: 1e999, count: 3}, {from: 1, to: 1e999, count: 3}]",
			want: `"1e999"`,
		},
		{text: "n: 100.5", want: `:3: n: "100.5" is not a whole number`},
		{
			text: "corruption: 4",
			want: `:3: corruption: "4" is not a fraction from 0 to 1, or a percentage; for 4 percent write 4% or 0.04`,
		},
		{text: "n: []", want: `:3: n: the list is empty`},
		{text: "n: [100, 1e2]", want: `:3: n: the value 100 is given twice`},
		{text: "n: [[100]]", want: `:3: n: expected a single value, but found a list`},
		{text: "n: 1e9", want: `from 2 to 10000000`},
		{text: "beta: .nan", want: `:3: beta: ".nan" is not a number`},
		{text: "graph: regula", want: `did you mean "regular"?`},
		{text: "input_degree: {geometric: 0.5}", want: `:3: input_degree: a distribution is`},
	})
}

func TestCommasWithinNumbers(t *testing.T) {
	expectMistakes(t, []badConfig{
		{text: "corruption: 0,04", want: `:3: corruption: "0,04" has a comma`},
		{text: "corruption: [0,01]", want: `:3: corruption: "0,01" looks like one number`},
		{text: "beta: [3,5, 4,5]", want: `:3: beta: "4,5" looks like one number`},
		{text: "n: [100, 12,500]", want: `:3: n: "12,500" looks like one number`},
		{text: "corruption: [0,5%]", want: `:3: corruption: "0,5%" looks like one number`},
		{text: "n: [1,000]", want: `:3: n: "1,000" looks like one number`},
		{text: "corruption: {from: 0, to: 0,1, step: 0.05}", want: `:3: the range of corruption: "0,1" has a comma`},
		{text: "corruption: [0,05%,1%]", want: `"0,05%" looks like one number`},
	})
}

func TestMistakenRanges(t *testing.T) {
	expectMistakes(t, []badConfig{
		{text: "corruption: {from: 0, to: 1, step: 0}", want: `:3: corruption: step "0" is zero`},
		{text: "corruption: {from: 0, to: 1, step: 0.3}", want: `does not land on the end`},
		{text: "corruption: {from: 0, to: 1, step: 1e-9}", want: `the limit is 100000`},
		{
			text: "corruption: {from: 0, to: 1, stp: 0.5}",
			want: `:3: unknown key "stp" in the range of corruption; did you mean "step"?`,
		},
		{text: "beta: {from: 0, to: 4, count: 3, scale: log}", want: "needs ends above zero"},
		{text: "n: {from: 300, to: 100, step: 100}", want: "leads away from the end"},
		{text: "n: {from: 20, to: 40, step: 10, scale: log}", want: "a range is {from, to, step}"},
		{text: "n: {from: 1, to: 40, step: 1}", want: `n: from: "1" is not a whole number from 2`},
	})
}

func TestImpossibleCombinations(t *testing.T) {
	expectMistakes(t, []badConfig{
		{
			text: "beta: 4\n  input_degree: [5, 7]",
			want: `:4: input_degree: 7: 500 inputs of mean degree 7 send 3500 edges`,
		},
		{text: "graph: regular\n  n: 500", want: `:4: n: 500: 500 inputs of mean degree 5`},
		{
			text: "input_degree: 3\n  node_degree: 30",
			want: `:4: node_degree: 30: the network is too large to simulate: ` +
				`a constraint node of degree 30 has 536870912 neurons`,
		},
		{text: "decoder: bp\n  constraints: learned", want: `:3: decoder: bp: decoder bp needs constraints: parity`},
		{text: "graph_file: bad-index.alist", want: `:3: graph_file: ../../testdata/bad-index.alist:5: index 9`},
		{text: "graph_file: hamming.alist\n  n: [7, 8]", want: `graph_file replaces graph and n`},
		{
			text: "n: {from: 20, to: 2000, step: 1}\n  beta: {from: 1, to: 2000, step: 1}",
			want: `the limit is 5000000`,
		},
		{text: "engine: coarse\n  constraints: learned", want: "not for constraints: learned"},
		{
			text: "engine: coarse\n  hidden_noise: 0.1",
			want: ":4: hidden_noise: 0.1: engine coarse has no hidden layer",
		},
		{text: "engine: coarse\n  inhibition: background", want: "not for inhibition: background"},
		{text: "n: 50\ncases: [{label: a}, {label: b}]", want: "is the same as an earlier one"},
		{text: "n: 50\ncases: [{beta: 4}, {beta: 4}]", want: `is the same as an earlier one`},
	})
}

func TestMistakesInTheStopBlock(t *testing.T) {
	expectMistakes(t, []badConfig{
		{text: "n: 50\nstop: {interval_width: 5}", want: "for percent, write 5%"},
		{text: "n: 50\nstop: {interval_width: 0.1, min_instances: 99}", want: "is above instances, 40"},
		{text: "n: 50\nstop: {min_instances: 4}", want: `:4: stop: interval_width is missing`},
	})
}

func TestMistakesInThePlotBlock(t *testing.T) {
	expectMistakes(t, []badConfig{
		{text: "n: 50\nplot: {x: n, series: n}", want: `:4: plot: n is already used for x`},
		{text: "n: 50\nplot: {kind: heatmap, y: recovered}", want: `plot: y: "recovered" is not one of graph`},
		{text: "n: 50\nplot: {kind: distribution}", want: "the experiment timing does"},
		{text: "n: 50\nplot: {x_range: [5, 1]}", want: "a lower and then a higher end"},
		{text: "n: 50\nplot: {y_range: [0, 1], log_y: true}", want: "needs ends above zero"},
		{text: "n: 50\nplot: {colors: [nvy]}", want: `did you mean "navy"?`},
		{text: "n: 50\nplot: {width_mm: 8.5}", want: "from 40 to 1000"},
		{text: "n: 50\nplot: {y: recoverd}", want: `did you mean "recovered"?`},
	})
}

func TestAllMistakesAreReportedAtOnce(t *testing.T) {
	loader := Loader{Overrides: []string{"corruptoin=0.1", "trial=2", "plot.logx=true", "n"}}
	_, err := loader.Parse("my.yaml", "experiment: recall\ntrails: 3\nseed: x\nparams:\n  n: 0.5\n  bta: 1\n")
	if err == nil {
		t.Fatal("the config was accepted")
	}
	wantedInOrder := []string{
		"--set n: expected key=value",
		`did you mean "log_x"?`,
		`--set trial=2: unknown key "trial" in the params of recall; did you mean "trials"?`,
		`--set corruptoin=0.1: unknown key "corruptoin"`,
		"my.yaml:2:",
		"my.yaml:3:",
		"my.yaml:5:",
		"my.yaml:6:",
	}
	lines := strings.Split(err.Error(), "\n")
	if len(lines) != len(wantedInOrder) {
		t.Fatalf("got %d mistakes, want %d:\n%v", len(lines), len(wantedInOrder), err)
	}
	for i, want := range wantedInOrder {
		if !strings.Contains(lines[i], want) {
			t.Errorf("%q is missing from: %s", want, lines[i])
		}
	}
}

func TestAFloodOfMistakesIsCutShort(t *testing.T) {
	var text strings.Builder
	for i := range 2 * maxMistakes {
		fmt.Fprintf(&text, "key%d: 1\n", i)
	}
	_, err := Loader{}.Parse("my.yaml", text.String())
	if err == nil || !strings.HasSuffix(err.Error(), "(and perhaps more)") {
		t.Fatalf("got %v", err)
	}
	if mistakes := strings.Count(err.Error(), "my.yaml:"); mistakes != maxMistakes+1 {
		t.Errorf("got %d mistakes", mistakes)
	}
}

// The config worked before the override was given, so that is the likelier culprit.
func TestAnImpossibleCombinationIsBlamedOnAnOverrideFirst(t *testing.T) {
	loader := Loader{Overrides: []string{"constraints=learned"}}
	_, err := loader.Parse("my.yaml", "experiment: recall\nparams: {engine: coarse}")
	const want = "my.yaml: --set constraints=learned: constraints: learned: "
	if err == nil || !strings.HasPrefix(err.Error(), want) {
		t.Errorf("got %v, want %s", err, want)
	}
}

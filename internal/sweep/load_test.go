package sweep

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"example.com/acam/experiments"
)

func parse(t *testing.T, text string, overrides ...string) *Config {
	t.Helper()
	c, err := Loader{Overrides: overrides}.Parse("../../testdata/my.yaml", text)
	if err != nil {
		t.Fatalf("%s\n%v", text, err)
	}
	return c
}

// column returns a parameter's value at each point.
func column(c *Config, name string) string {
	var values []string
	for point := range c.Points() {
		values = append(values, c.Point(point).Cells[slices.Index(c.Kind.Header(), name)])
	}
	return strings.Join(values, "|")
}

func TestValuesAsPeopleTypeThem(t *testing.T) {
	for _, c := range [][3]string{
		{"n", "1e3", "1000"}, {"n", "010", "10"}, {"n", "1_000", "1000"}, {"n", `"250"`, "250"}, {"n", "250.0", "250"},
		{"n", "[250,500]", "250|500"}, {"n", "{from: 100, to: 10000, count: 5, scale: log}", "100|316|1000|3162|10000"},
		{"n", "[50, {from: 300, to: 100, step: -100}]", "50|300|200|100"},
		{"corruption", "4%", "0.04"}, {"corruption", "7.3 %", "0.073"}, {"corruption", ".5", "0.5"}, {"corruption", "[0,0.1]", "0|0.1"}, {"corruption", "[0,2%,4%]", "0|0.02|0.04"},
		{"corruption", "{from: 0, to: 0.3, step: 0.1}", "0|0.1|0.2|0.3"}, {"corruption", "{FROM: 1%, To: 3%, count: 3}", "0.01|0.02|0.03"},
		{"beta", "[.inf, 4.50]", "inf|4.5"}, {"beta", "Inf", "inf"}, {"beta", "+.INF", "inf"},
		{"decoder", "Higher_Order", "higher-order"},
		{"input_degree", "{from: 3, to: 5, step: 1}", "3|4|5"}, {"input_degree", "{constant: 4}", "4"},
		{"input_degree", "{geometric: 85%, min: 5, max: 10}", "geometric(0.85 5..10)"},
		{"input_degree", "[{weights: {4: 1, 3: 0.50}}, Weights(5:1)]", "weights(3:0.5 4:1)|weights(5:1)"},
		{"input_degree", "[{edge_weights: {3: 0.5, 6: 0.5}}, Edge-Weights(4:1)]", "edge_weights(3:0.5 6:0.5)|edge_weights(4:1)"},
		{"node_degree", "{min: 3, max: 7}", "fill(3..7)"},
	} {
		if got := column(parse(t, fmt.Sprintf("Experiment: Recall\nPARAMS:\n  %s: %s\n", strings.ToUpper(c[0]), c[1])), c[0]); got != c[2] {
			t.Errorf("%s: %s gives %s, want %s", c[0], c[1], got, c[2])
		}
	}
}

func TestMistakesNameTheirLineAndText(t *testing.T) {
	for params, want := range map[string]string{
		"n: 100.5":                             `:3: n: "100.5" is not a whole number`,
		"corruption: 4":                        `:3: corruption: "4" is not a fraction from 0 to 1, or a percentage; for 4 percent write 4% or 0.04`,
		"corruption: 0,04":                     `:3: corruption: "0,04" has a comma`,
		"corruption: [0,01]":                   `:3: corruption: "0,01" looks like one number`,
		"beta: [3,5, 4,5]":                     `:3: beta: "4,5" looks like one number`,
		"n: [100, 12,500]":                     `:3: n: "12,500" looks like one number`,
		"corruption: [0,5%]":                   `:3: corruption: "0,5%" looks like one number`,
		"corruption: {from:0, to: 1, step: 1}": "put a space after the colon",
		"temperature: 2":                       "give its inverse, beta",
		"vertices: 20":                         "it is a parameter of clique",
		"n: 50\nstop: {interval_width: 5}":     "for percent, write 5%",
		"n: 50\nstop: {interval_width: 0.1, min_instances: 99}": "is above instances, 40",
		"n: [1,000]": `:3: n: "1,000" looks like one number`,
		"corruption: {from: 0, to: 0,1, step: 0.05}":   `:3: the range of corruption: "0,1" has a comma`,
		"corruption: {from: 0, to: 1, step: 0}":        `:3: corruption: step "0" is zero`,
		"corruption: {from: 0, to: 1, step: 0.3}":      `does not land on the end`,
		"corruption: {from: 0, to: 1, step: 1e-9}":     `the limit is 100000`,
		"corruption: {from: 0, to: 1, stp: 0.5}":       `:3: unknown key "stp" in the range of corruption; did you mean "step"?`,
		"beta: {from: 0, to: 4, count: 3, scale: log}": "needs ends above zero",
		"coruption: 0.1":       `:3: unknown key "coruption" in the params of recall; did you mean "corruption"?`,
		"trials: 5":            `it belongs at the top level`,
		"n: 100\n  N: 200":     `:4: the key "N" is repeated; it was first given on line 3`,
		"n:":                   `:3: "n" has no value`,
		"n: []":                `:3: n: the list is empty`,
		"n: [100, 1e2]":        `:3: n: the value 100 is given twice`,
		"n: [[100]]":           `:3: n: expected a single value, but found a list`,
		"n: 1e9":               `from 2 to 10000000`,
		"beta: .nan":           `:3: beta: ".nan" is not a number`,
		"graph: regula":        `did you mean "regular"?`,
		"n: 100\n\tbeta: 4":    `:4: not valid YAML at or after "beta: 4": YAML is indented with spaces`,
		"n: 100\n---\nseed: 2": `:4: a second YAML document`,
		"n: " + strings.Repeat("[", 50) + strings.Repeat("]", 50):                `:3: nested more than 12 deep`,
		"beta: 4\n  input_degree: [5, 7]":                                        `:4: input_degree: 7: 500 inputs of mean degree 7 send 3500 edges`,
		"graph: regular\n  n: 500":                                               `:4: n: 500: 500 inputs of mean degree 5`,
		"input_degree: {geometric: 0.5}":                                         `:3: input_degree: a distribution is`,
		"input_degree: 3\n  node_degree: 30":                                     `:4: node_degree: 30: the network is too large to simulate: a constraint node of degree 30 has 536870912 neurons`,
		"decoder: bp\n  constraints: learned":                                    `:3: decoder: bp: decoder bp needs constraints: parity`,
		"graph_file: bad-index.alist":                                            `:3: graph_file: ../../testdata/bad-index.alist:5: index 9`,
		"graph_file: hamming.alist\n  n: [7, 8]":                                 `graph_file replaces graph and n`,
		"n: {from: 20, to: 2000, step: 1}\n  beta: {from: 1, to: 2000, step: 1}": `the limit is 5000000`,
		"n: 50\nplot: {x: n, series: n}":                                         `:4: plot: n is already used for x`,
		"n: 50\nplot: {kind: heatmap, y: recovered}":                             `plot: y: "recovered" is not one of graph`,
		"engine: coarse\n  constraints: learned":                                 "not for constraints: learned",
		"engine: coarse\n  hidden_noise: 0.1":                                    ":4: hidden_noise: 0.1: engine coarse has no hidden layer",
		"engine: coarse\n  inhibition: background":                               "not for inhibition: background",
		"n: 50\nplot: {kind: distribution}":                                      "the experiment timing does",
		"n: 50\nplot: {x_range: [5, 1]}":                                         "a lower and then a higher end",
		"n: 50\nplot: {y_range: [0, 1], log_y: true}":                            "needs ends above zero",
		"n: 50\nplot: {colors: [nvy]}":                                           `did you mean "navy"?`,
		"n: 50\nplot: {width_mm: 8.5}":                                           "from 40 to 1000",
		"n: 50\ncases: [{label: a}, {label: b}]":                                 "is the same as an earlier one",
		"n: 50\nplot: {y: recoverd}":                                             `did you mean "recovered"?`,
		"n: 50\nstop: {min_instances: 4}":                                        `:4: stop: interval_width is missing`,
		"n: 50\ncorruption: 0.1":                                                 `:4: unknown key "corruption" in the config; it belongs under params`,
		"n: 50\ncases: [{beta: 4}, {beta: 4}]":                                   `is the same as an earlier one`,
	} {
		_, err := Loader{}.Parse("../../testdata/my.yaml", "experiment: recall\nparams:\n  "+params+"\n")
		if err == nil || !strings.Contains(err.Error(), want) || !strings.HasPrefix(err.Error(), "../../testdata/my.yaml:") {
			t.Errorf("%s\n got: %v\nwant: %s", params, err, want)
		}
	}
}

func TestAllMistakesAreReportedAtOnce(t *testing.T) {
	_, err := Loader{Overrides: []string{"corruptoin=0.1", "trial=2", "plot.logx=true", "n"}}.Parse("my.yaml", "experiment: recall\ntrails: 3\nseed: x\nparams:\n  n: 0.5\n  bta: 1\n")
	for _, want := range []string{
		"my.yaml:2:", "my.yaml:3:", "my.yaml:5:", "my.yaml:6:", `--set corruptoin=0.1: unknown key "corruptoin"`,
		`--set trial=2: unknown key "trial" in the params of recall; did you mean "trials"?`, `did you mean "log_x"?`, "--set n: expected key=value",
	} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q is missing from:\n%v", want, err)
		}
	}
}

const paired = "experiment: recall\nparams: {corruption: [0, 0.1], beta: 4}\ncases:\n- {n: 60, input_degree: 3}\n- {n: 80, beta: 5}\n"

func TestCasesAreCrossedWithParamsAndOverrideThem(t *testing.T) {
	c := parse(t, paired)
	if got := column(c, "n") + " " + column(c, "corruption") + " " + column(c, "beta"); got != "60|60|80|80 0|0.1|0|0.1 4|4|5|5" {
		t.Error(got)
	}
}

func TestOverridesReplaceParamsCasesAndTopLevelKeys(t *testing.T) {
	c := parse(t, paired, "beta=inf", "params.corruption=[2%]", "Trials=1e2", "plot.title=a: b # c", "stop.interval_width=5%")
	got := fmt.Sprint(column(c, "beta"), " ", column(c, "corruption"), " ", c.Trials, " ", c.Plot.Title, " ", *c.Stop)
	if got != "inf|inf 0.02|0.02 100 a: b # c {0.05 recovered 10 0}" {
		t.Error(got)
	}
}

func TestManifestHoldsAnEquivalentConfig(t *testing.T) {
	c := parse(t, paired, "stop.interval_width=0.1", "plot.log_y=yes", "seed=7", "stop.failures=5", "plot.x_range=[auto, 9%]", "plot.colors=[red]", "plot.width_mm=85", "label==A")
	again := parse(t, c.Manifest("").Config.YAML())
	for point := range c.Points() {
		if again.YAML() != c.YAML() || again.Point(point).Key(0) != c.Point(point).Key(0) {
			t.Fatalf("%s\nbecame\n%s", c.YAML(), again.YAML())
		}
	}
}

func TestStartingConfigsLoadWithAndWithoutTheirComments(t *testing.T) {
	for _, kind := range experiments.Kinds() {
		var text strings.Builder
		WriteStarter(&text, kind)
		uncommented := strings.NewReplacer("  # graph_file:", "  ## ", "  # patterns_file:", "  ## ", "  # ", "  ", "\n# plot:", "\nplot:")
		_, params, _ := strings.Cut(text.String(), "\n\n")
		plain, full := parse(t, text.String()), parse(t, strings.Replace(text.String(), params, uncommented.Replace(params), 1))
		if plain.Points() != full.Points() || plain.Point(0).Key(0) != full.Point(0).Key(0) {
			t.Errorf("%s: the commented values are not the defaults", kind.Name)
		}
	}
}

// Whatever is accepted must have points that can be made.
func FuzzParse(f *testing.F) {
	f.Add(paired, "n=[20, 30]")
	f.Add("experiment: capacity\nparams:\n  n: &a {from: 20, to: 40, count: 3, scale: log}\n  input_degree: {weights: {3: 1}}\nplot: {x: n}\n", "stop.interval_width=1")
	f.Add("experiment: threshold\nparams: {node_degree: geometric(0.5 4..8), constraint_ratio: auto}\n", "seed=3")
	f.Fuzz(func(t *testing.T, text, override string) {
		if strings.Contains(strings.ToLower(text+override), "file") {
			return // it would read whatever path the fuzzer made up
		}
		c, err := Loader{Overrides: []string{override}}.Parse("fuzz.yaml", text)
		if err == nil && len(c.Point(c.Points()-1).Cells) != len(c.Kind.Params()) {
			t.Error("the last point is incomplete")
		}
		if err != nil && !strings.HasPrefix(err.Error(), "fuzz.yaml:") {
			t.Errorf("the error does not name the file: %v", err)
		}
	})
}

func TestMergeKeysAliasesAndVersionDirective(t *testing.T) {
	for text, want := range map[string]string{
		"cases:\n- &base {n: 60, load: 0.2}\n- {<<: *base, n: 120}\n":         "60|120 0.2|0.2",
		"cases:\n- &a {n: 60}\n- &b {n: 70, load: 0.3}\n- {<<: [*a, *b]}\n":   "60|70|60 0.1|0.3|0.3",
		"cases:\n- &a {n: 60}\n- &b {load: 0.3, <<: *a}\n- {N: 80, <<: *b}\n": "60|60|80 0.1|0.3|0.3",
		"cases: [{&load n: 20}, {*load : 30}]\n":                              "20|30 0.1|0.1",
		"params: {n: 20}\nplot: {title: " + strings.Repeat("β", 200) + "}":    "20 0.1",
	} {
		if c := parse(t, "%YAML 1.2\n---\nexperiment: hopfield\n"+text); column(c, "n")+" "+column(c, "load") != want {
			t.Errorf("%s gives %s %s, want %s", text, column(c, "n"), column(c, "load"), want)
		}
	}
	for text, want := range map[string]string{
		"params: &p {<<: *p}": ":2: <<: expected keys", "params: {<<: 5}": ":2: <<: expected keys",
		"params: {n: [&r {from: 20, to: 21, count: 100000}" + strings.Repeat(", *r", 1000) + "]}": "given twice",
	} {
		if _, err := (Loader{}).Parse("my.yaml", "experiment: hopfield\n"+text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.60s: got %v, want %s", text, err, want)
		}
	}
}

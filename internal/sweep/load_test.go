package sweep

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// configPath puts the configs of these tests beside the graph files in testdata.
const configPath = "../../testdata/my.yaml"

// twoCases has four points: two cases, each at two corruptions.
const twoCases = `experiment: recall
params: {corruption: [0, 0.1], beta: 4}
cases:
- {n: 60, input_degree: 3}
- {n: 80, beta: 5}
`

func parse(t *testing.T, text string, overrides ...string) *Config {
	t.Helper()
	config, err := Loader{Overrides: overrides}.Parse(configPath, text)
	if err != nil {
		t.Fatalf("%s\n%v", text, err)
	}
	return config
}

// expectValues checks a parameter's value at each point. The wanted values are joined by "|".
func expectValues(t *testing.T, config *Config, name, want string) {
	t.Helper()
	var values []string
	for point := range config.Points() {
		values = append(values, config.Point(point).Cells[config.parameterIndex(name)])
	}
	if got := strings.Join(values, "|"); got != want {
		t.Errorf("%s is %s, want %s", name, got, want)
	}
}

// expectMistake checks that a config is refused with a message that names its file and holds the
// wanted text.
func expectMistake(t *testing.T, text, want string) {
	t.Helper()
	_, err := Loader{}.Parse(configPath, text)
	if err == nil || !strings.Contains(err.Error(), want) || !strings.HasPrefix(err.Error(), configPath+":") {
		t.Errorf("%.200s\n got: %v\nwant: %s", text, err, want)
	}
}

// writeFile writes a file into a folder and returns its path.
func writeFile(t *testing.T, folder, name, content string) string {
	t.Helper()
	path := filepath.Join(folder, name)
	if err := os.WriteFile(path, []byte(content), 0o666); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestTheFileNamesTheResult(t *testing.T) {
	if name := parse(t, twoCases).Name; name != "my" {
		t.Errorf("the result is called %q", name)
	}
	for _, path := range []string{".yaml", ".hidden.yaml", "my.summary.yaml"} {
		_, err := Loader{}.Parse(path, twoCases)
		if err == nil || !strings.Contains(err.Error(), "the file's name names the results") {
			t.Errorf("%s: got %v", path, err)
		}
	}
}

func TestAFileInAnOverrideMayLieInTheWorkingDirectory(t *testing.T) {
	t.Chdir(filepath.Dir(configPath))
	const path = "elsewhere/my.yaml"
	loader := Loader{Overrides: []string{"graph-file=hamming.alist"}}
	if _, err := loader.Parse(path, "experiment: recall"); err != nil {
		t.Error(err)
	}
	_, err := Loader{}.Parse(path, "experiment: recall\nparams: {graph_file: hamming.alist}")
	if err == nil {
		t.Error("a file that the config itself names was found in the working directory")
	}
}

func TestAGuessedEncodingIsWarnedOfWhereItMatters(t *testing.T) {
	const latin1Title = "experiment: recall # caf\xe9\nplot: {title: caf\xe9}\n"
	path := writeFile(t, t.TempDir(), "my.yaml", latin1Title)
	config, err := Loader{}.Load(path)
	if err != nil {
		t.Fatal(err)
	}
	warnsOfTitle := func(note string) bool { return strings.HasPrefix(note, path+":2: warning: ") }
	if !slices.ContainsFunc(config.Notes(), warnsOfTitle) {
		t.Errorf("the notes are %q", config.Notes())
	}
	_, err = Loader{Overrides: []string{"n=x"}}.Load(path)
	if err == nil || !warnsOfTitle(err.Error()) {
		t.Errorf("the warning does not lead the mistakes: %v", err)
	}
}

func TestMergeKeysAliasesAndVersionDirective(t *testing.T) {
	tests := []struct{ text, sizes, loads string }{
		{
			text:  "cases:\n- &base {n: 60, load: 0.2}\n- {<<: *base, n: 120}\n",
			sizes: "60|120",
			loads: "0.2|0.2",
		},
		{
			text:  "cases:\n- &a {n: 60}\n- &b {n: 70, load: 0.3}\n- {<<: [*a, *b]}\n",
			sizes: "60|70|60",
			loads: "0.1|0.3|0.3",
		},
		{
			text:  "cases:\n- &a {n: 60}\n- &b {load: 0.3, <<: *a}\n- {N: 80, <<: *b}\n",
			sizes: "60|60|80",
			loads: "0.1|0.3|0.3",
		},
		{text: "cases: [{&load n: 20}, {*load : 30}]\n", sizes: "20|30", loads: "0.1|0.1"},
		{text: "params: {n: 20}\nplot: {title: " + strings.Repeat("β", 200) + "}", sizes: "20", loads: "0.1"},
	}
	for _, test := range tests {
		config := parse(t, "%YAML 1.2\n---\nexperiment: hopfield\n"+test.text)
		expectValues(t, config, "n", test.sizes)
		expectValues(t, config, "load", test.loads)
	}
}

func TestOnlyAnotherMappingCanBeMerged(t *testing.T) {
	expectMistake(t, "experiment: hopfield\nparams: &p {<<: *p}", ":2: <<: expected keys")
	expectMistake(t, "experiment: hopfield\nparams: {<<: 5}", ":2: <<: expected keys")
}

func TestAliasesCannotMultiplyALongRange(t *testing.T) {
	if testing.Short() {
		t.Skip("expands a range of 100000 values")
	}
	aliases := strings.Repeat(", *r", 1000)
	text := "experiment: hopfield\nparams: {n: [&r {from: 20, to: 21, count: 100000}" + aliases + "]}"
	expectMistake(t, text, "given twice")
}

// Whatever is accepted must have points that can be made.
func FuzzParse(f *testing.F) {
	f.Add(twoCases, "n=[20, 30]")
	f.Add(`experiment: capacity
params:
  n: &a {from: 20, to: 40, count: 3, scale: log}
  input_degree: {weights: {3: 1}}
plot: {x: n}
`, "stop.interval_width=1")
	f.Add("experiment: threshold\nparams: {node_degree: geometric(0.5 4..8), constraint_ratio: auto}\n", "seed=3")
	f.Fuzz(func(t *testing.T, text, override string) {
		if strings.Contains(strings.ToLower(text+override), "file") {
			return // it would read whatever path the fuzzer made up
		}
		config, err := Loader{Overrides: []string{override}}.Parse("fuzz.yaml", text)
		if err != nil {
			if !strings.HasPrefix(err.Error(), "fuzz.yaml:") {
				t.Errorf("the error does not name the file: %v", err)
			}
			return
		}
		last := config.Point(config.Points() - 1)
		if len(last.Cells) != len(config.Kind.Params()) {
			t.Error("the last point is incomplete")
		}
	})
}

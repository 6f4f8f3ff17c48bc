package experiments

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
)

// resultOf runs the first instance of a point.
func resultOf(t *testing.T, kind *Kind, trials int, settings string) stats.Result {
	t.Helper()
	point := bind(t, kind, trials, settings)
	rows := table.New("", kind.Header())
	for _, row := range runTask(t, point, Task{Seed: 1, Trials: trials}) {
		cells := slices.Concat(point.Cells, []string{"0"})
		for _, value := range row {
			cells = append(cells, strconv.FormatFloat(value, 'g', -1, 64))
		}
		rows.Append(cells, table.NoLine)
	}
	return kind.Result(rows)
}

// printedTable returns the overview of a result, with single spaces between all its words.
func printedTable(t *testing.T, result stats.Result, chosen ...string) string {
	t.Helper()
	var text strings.Builder
	if err := result.WriteOverview(&text, chosen...); err != nil {
		t.Fatal(err)
	}
	return strings.Join(strings.Fields(text.String()), " ")
}

func TestTheLastMeanOfACourseInTimeIsOverEveryTrial(t *testing.T) {
	for kind, settings := range map[*Kind]string{
		&traceKind: "n=60 corruption=0.1 max_sweeps=3000 sample_every=20",
		&pathsKind: "n=18 corruption=0.1",
	} {
		result := resultOf(t, kind, 60, settings)
		measure := result.Measures[0]
		var lastRows table.Rows
		for _, trial := range result.Rows().GroupBy("trial") {
			lastRows = append(lastRows, trial.Last())
		}
		if len(lastRows.GroupBy(measure.Along)) < 2 {
			t.Fatalf("%s: all trials end together", kind.Name)
		}
		means := measure.Curve(result.Rows(), measure.Along).Y
		if got, want := means[len(means)-1].Value, lastRows.Mean(measure.Sum); got != want {
			t.Errorf("%s: got %v, want %v", kind.Name, got, want)
		}
	}
}

func TestWhatWasNotMeasuredHasNoValue(t *testing.T) {
	const learned = "n=24 graph=regular constraints=learned "
	for _, c := range []struct {
		kind                    *Kind
		measures                string
		measuredAt, notMeasured string
	}{
		{&capacityKind, "presented_states new_states", learned, learned + "enumerate_up_to=0"},
		{&capacityKind, "presented_states new_states", learned, "n=24"},
		{&worstCaseKind, "sticks", "n=40 max_errors=1", "n=40 max_errors=0"},
		{&worstCaseKind, "poor_subsets expands_poorly", "n=40 max_subset=1", "n=40 max_subset=0"},
		{&stuckCueKind, "node_errors", "n=40", "n=40 max_errors=1"},
		{&recallKind, "stuck wrong_states", "n=40", "n=40 beta=4 max_sweeps=10"},
	} {
		measured := resultOf(t, c.kind, 1, c.measuredAt).Rows()
		notMeasured := resultOf(t, c.kind, 1, c.notMeasured).Rows()
		for name := range strings.FieldsSeq(c.measures) {
			measure, _ := stats.Pick(c.kind.Measures, name)
			if math.IsNaN(measure.Estimate(measured).Value) {
				t.Errorf("%s has no value at %s", name, c.measuredAt)
			}
			if got := measure.Estimate(notMeasured); !math.IsNaN(got.Value) {
				t.Errorf("%s is %v at %s", name, got, c.notMeasured)
			}
			if got := measure.AsEarlierReleases().Estimate(notMeasured); got.Value != 0 {
				t.Errorf("%s was %v at %s in earlier releases", name, got, c.notMeasured)
			}
		}
	}
}

func TestTimesComeWithTheShareOfTrialsThatTheyDescribe(t *testing.T) {
	printed := printedTable(t, resultOf(t, &timingKind, 4, "n=40"))
	for _, want := range []string{"time_p99 recovered ", "Only the trials that recovered count in time_median, "} {
		if !strings.Contains(printed, want) {
			t.Errorf("%q is not in %q", want, printed)
		}
	}
}

func TestPicturesPrintHowManyCameBack(t *testing.T) {
	rows := table.New("", strings.Fields("map instance trial pixel stored corrupted identified"))
	for _, row := range []string{
		"hebbian 0 0 0 1 1 1", "hebbian 0 0 1 0 1 0", // the stored pattern
		"hebbian 0 1 0 1 1 1", "hebbian 0 1 1 0 1 1", // another
		"hebbian 1 0 0 1 1 -1", "hebbian 1 0 1 0 1 -1", // none
		"hebbian 1 1 0 1 1 -1", "hebbian 1 1 1 0 1 -1",
		"nearest 0 0 0 1 1 1", "nearest 0 0 1 0 1 0",
	} {
		rows.Append(strings.Fields(row), table.NoLine)
	}
	result := picturesKind.Result(rows)
	want := "map recovered wrong_pattern no_pattern hebbian 1 of 4 1 of 4 2 of 4 nearest 1 of 1 0 of 1 0 of 1"
	if got := printedTable(t, result); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	if got := printedTable(t, result, "corrupted"); !strings.HasPrefix(got, "map pixel corrupted") {
		t.Errorf("with the pixels chosen, got %q", got)
	}
}

func TestACorruptionThatRoundsToNoErrorsGetsAWarning(t *testing.T) {
	for _, kind := range []*Kind{&recallKind, &timingKind, &traceKind, &pathsKind, &hopfieldKind, &cliqueKind} {
		for corruption, wantWarning := range map[string]bool{"0": false, "0.0001": true, "0.01": false} {
			warning := bind(t, kind, 1, "corruption="+corruption).Warning
			if strings.Contains(warning, "no errors at all") != wantWarning {
				t.Errorf("%s at %s: got %q", kind.Name, corruption, warning)
			}
		}
	}
}

func TestEveryChoiceHasAPlainNameOfItsOwn(t *testing.T) {
	for _, kind := range Kinds() {
		for _, parameter := range kind.Params() {
			taken := map[string]bool{}
			for _, word := range parameter.Choices {
				name := parameter.PlainNames[word]
				if name == "" || name == word || taken[name] {
					t.Errorf("%s: %s: %s has the plain name %q", kind.Name, parameter.Name, word, name)
				}
				taken[name] = true
			}
		}
	}
}

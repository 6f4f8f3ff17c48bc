package param

import (
	"errors"
	"math"
	"slices"
	"testing"
)

// example has a field for each kind of parameter.
type example struct {
	size                                  int
	beta, corruption                      float64
	decoder, nodeDegree, graphFile, label string
}

func (e *example) declare() Set {
	var set Set
	set.Count(&e.size, "n", Auto, 2, 1000, "").Shown("Inputs", "N")
	set.Real(&e.beta, "beta", Auto, 0, math.Inf(1), "").Added()
	set.Fraction(&e.corruption, "corruption", "0.04", 0, "").ShownInPercent("Corruption", "p")
	set.Choice(&e.decoder, "decoder", []string{"network", "bp"}, nil, "")
	set.Degrees(&e.nodeDegree, "node_degree", "")
	set.File(&e.graphFile, "graph_file", "")
	set.Text(&e.label, LabelName, "")
	return set
}

func TestValuesReachTheirFieldsAndComeBack(t *testing.T) {
	var got example
	set := got.declare()
	values := []string{"250", "inf", "0.073", "bp", "fill(2..6)", "a.alist", "12"}
	for i, value := range values {
		set[i].Assign(value)
		if set[i].Value() != value {
			t.Errorf("%s: %s comes back as %s", set[i].Name, value, set[i].Value())
		}
	}
	want := example{
		size:       250,
		beta:       math.Inf(1),
		corruption: 0.073,
		decoder:    "bp",
		nodeDegree: "fill(2..6)",
		graphFile:  "a.alist",
		label:      "12",
	}
	if got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
}

func TestAutomaticNumbersAreUnsetUntilWorkedOut(t *testing.T) {
	var got example
	set := got.declare()
	for _, p := range set {
		p.Assign(p.Default)
		if p.Value() != p.Default {
			t.Errorf("%s: %s comes back as %s", p.Name, p.Default, p.Value())
		}
	}
	want := example{size: Unset, beta: Unset, corruption: 0.04, decoder: "network", nodeDegree: Auto}
	if got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
	got.size = 60
	if set[0].Value() != "60" {
		t.Errorf("a size that was worked out to be 60 has the value %s", set[0].Value())
	}
}

func TestRefinementsReachTheSet(t *testing.T) {
	set := new(example).declare()
	if set[0].Optional || !set[1].Optional {
		t.Error("Added does not mark just its own parameter")
	}
	if want := (Quantity{Label: "Inputs", Symbol: "N"}); set[0].Quantity != want {
		t.Errorf("got %+v, want %+v", set[0].Quantity, want)
	}
	if want := (Quantity{Label: "Corruption", Symbol: "p", Percent: true}); set[2].Quantity != want {
		t.Errorf("got %+v, want %+v", set[2].Quantity, want)
	}
}

func TestOnlyNumbersOfAPercentQuantityAreShownInPercent(t *testing.T) {
	percent := Quantity{Percent: true}
	got := []string{percent.Show("0.07"), percent.Show(Auto), Quantity{}.Show("0.07")}
	if want := []string{"7%", Auto, "0.07"}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestBlameNamesTheCulpritsOfAnError(t *testing.T) {
	if err := Blame(nil, "n"); err != nil {
		t.Errorf("no error became %v", err)
	}
	err := Blame(errors.New("too few edges"), "n", "node_degree")
	conflict, ok := errors.AsType[*Conflict](err)
	if !ok || err.Error() != "too few edges" || !slices.Equal(conflict.Names, []string{"n", "node_degree"}) {
		t.Errorf("got %#v", err)
	}
}

func TestASettingJoinsTheSymbolToTheValue(t *testing.T) {
	for symbol, want := range map[string]string{
		"":             "5",
		"β":            "β = 5",
		"input degree": "input degree 5",
		"# patterns":   "5 patterns",
	} {
		if got := (Quantity{Symbol: symbol}).Setting("5"); got != want {
			t.Errorf("the symbol %q gives %q, want %q", symbol, got, want)
		}
	}
}

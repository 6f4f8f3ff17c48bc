package plotblock

import (
	"encoding/json"
	"reflect"
	"slices"
	"testing"
)

// everyChoice returns a plot of the given kind in which no other field is empty.
func everyChoice(kind string) Plot {
	return Plot{
		Title:    "Recall",
		X:        "n",
		Y:        "recovered",
		Series:   "beta",
		Panels:   "graph",
		LogX:     true,
		LogY:     true,
		Kind:     kind,
		Z:        "failed",
		LogZ:     true,
		XLabel:   "across",
		YLabel:   "up",
		ZLabel:   "colour",
		XRange:   []string{"1", "2"},
		YRange:   []string{"3", "auto"},
		ZRange:   []string{"auto", "4"},
		WidthMM:  85,
		HeightMM: 60,
		FontSize: 7.5,
		Colors:   []string{"#000080"},
		Legend:   "top",
		Labels:   []string{"cold"},
	}
}

// filledKeys returns the entries of a plot's JSON, which has only the fields that are not empty.
func filledKeys(t *testing.T, plot Plot) map[string]json.RawMessage {
	t.Helper()
	var entries map[string]json.RawMessage
	if err := json.Unmarshal(plot.JSON(), &entries); err != nil {
		t.Fatal(err)
	}
	return entries
}

// The stamps of released figures digest these bytes.
func TestJSONKeepsItsNamesAndOrder(t *testing.T) {
	const want = `{"title":"Recall","x":"n","y":"recovered","series":"beta","panels":"graph",` +
		`"log_x":true,"log_y":true,"kind":"curves","z":"failed","log_z":true,` +
		`"x_label":"across","y_label":"up","z_label":"colour",` +
		`"x_range":["1","2"],"y_range":["3","auto"],"z_range":["auto","4"],` +
		`"width_mm":85,"height_mm":60,"font_size":7.5,"colors":["#000080"],"legend":"top","labels":["cold"]}`
	if got := string(everyChoice(Curves).JSON()); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func TestOnlyAPlotWithoutChoicesIsZero(t *testing.T) {
	if !(Plot{Labels: []string{}}).IsZero() {
		t.Error("an empty list counts as a choice")
	}
	if (Plot{LogZ: true}).IsZero() {
		t.Error("a switch that is on counts as no choice")
	}
}

// fill gives a key's field some value, through the pointer that its form promises.
func fill(key Key) {
	switch key.Form {
	case Text, Parameter, Measure, ParameterOrMeasure:
		*key.Text = "some"
	case Number:
		*key.Number = 1
	case Switch:
		*key.On = true
	case Texts, Colours, Range:
		*key.List = []string{"some"}
	}
}

// A manifest's JSON is read back as a config, so a key must have the name that its field has there.
func TestEachFieldHasOneKeyOfItsOwnName(t *testing.T) {
	names := Params().Names()
	distinct := slices.Compact(slices.Sorted(slices.Values(names)))
	fields := reflect.TypeFor[Plot]().NumField()
	if len(names) != fields || len(distinct) != fields {
		t.Errorf("Plot has %d fields, but KeysOf declares %v", fields, names)
	}
	for i, name := range names {
		var plot Plot
		fill(KeysOf(&plot)[i])
		filled := filledKeys(t, plot)
		if len(filled) != 1 || filled[name] == nil {
			t.Errorf("the key %s fills %s", name, plot.JSON())
		}
	}
}

func TestEachRangeComesAfterTheSwitchOfItsAxis(t *testing.T) {
	earlierSwitches := map[string]*bool{}
	for _, key := range Keys() {
		if key.Form == Switch {
			earlierSwitches[key.Name] = key.On
		}
		axis := key.Name[:1]
		if key.Form == Range && key.Logarithmic != earlierSwitches["log_"+axis] {
			t.Errorf("%s does not follow log_%s", key.Name, axis)
		}
	}
}

func TestWordsThatTurnASwitchOn(t *testing.T) {
	var got []string
	for _, word := range switchKey(new(bool), "log_x", "").Choices {
		if MeansOn(word) {
			got = append(got, word)
		}
	}
	if want := []string{"true", "yes", "on"}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

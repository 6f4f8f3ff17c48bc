package plotblock

import (
	"reflect"
	"slices"
	"strings"
	"testing"
)

func TestOverridesDropOnlyTheChoicesThatTheyMakeStale(t *testing.T) {
	const arrangement = "x series panels x_range x_label labels"
	tests := []struct {
		storedKind string
		overrides  []string
		dropped    string
	}{
		{storedKind: Curves},
		{storedKind: Curves, overrides: []string{"log_x=true", "title=x=y", "y_label=z"}},
		{storedKind: "", overrides: []string{"kind=curves"}},
		{storedKind: Heatmap, overrides: []string{"kind=heatmap"}},
		{storedKind: Curves, overrides: []string{"x=beta"}, dropped: arrangement},
		{storedKind: Curves, overrides: []string{"series=n"}, dropped: arrangement},
		{storedKind: Curves, overrides: []string{"panels=n"}, dropped: arrangement},
		{storedKind: Curves, overrides: []string{"y=failed"}, dropped: "y_range y_label"},
		{storedKind: Heatmap, overrides: []string{"z=recovered"}, dropped: "z_range z_label"},
		{storedKind: Heatmap, overrides: []string{"z=recovered", "y=n"}, dropped: "y_range z_range y_label z_label"},
	}
	for _, test := range tests {
		stored := everyChoice(test.storedKind)
		before := filledKeys(t, stored)
		after := filledKeys(t, DropStaleChoices(stored, test.overrides))
		var dropped []string
		for _, name := range Params().Names() {
			if !slices.Equal(before[name], after[name]) {
				dropped = append(dropped, name)
			}
		}
		if got := strings.Join(dropped, " "); got != test.dropped {
			t.Errorf("%v on kind %q drops %q, want %q", test.overrides, test.storedKind, got, test.dropped)
		}
	}
}

func TestAnotherKindKeepsOnlyThePage(t *testing.T) {
	want := Plot{Title: "Recall", WidthMM: 85, HeightMM: 60, FontSize: 7.5}
	tests := []struct{ storedKind, override string }{
		{storedKind: "", override: "kind=heatmap"},
		{storedKind: Heatmap, override: "kind=curves"},
		{storedKind: Curves, override: "z=failed"},
	}
	for _, test := range tests {
		got := DropStaleChoices(everyChoice(test.storedKind), []string{test.override})
		if !reflect.DeepEqual(got, want) {
			t.Errorf("%s on kind %q keeps %s", test.override, test.storedKind, got.JSON())
		}
	}
}

package experiments

import (
	"slices"
	"strings"
	"testing"

	"example.com/acam/internal/param"
)

func TestEveryColumnHasANameAndAMeaning(t *testing.T) {
	for _, kind := range Kinds() {
		for _, column := range kind.Columns {
			if column.Name == "" || column.Meaning == "" {
				t.Errorf("%s: the column %+v lacks a tag", kind.Name, column)
			}
		}
	}
}

func TestMeasuresUseDeclaredColumns(t *testing.T) {
	for _, kind := range Kinds() {
		header := kind.Header()
		for _, measure := range kind.Measures {
			for _, column := range []string{measure.Sum, measure.Count, measure.Along, measure.Per, measure.Exact} {
				if column != "" && !slices.Contains(header, column) {
					t.Errorf("%s: the measure %s needs a column %q", kind.Name, measure.Name, column)
				}
			}
		}
	}
}

func TestMeasuresOfOneNameMeanOneThing(t *testing.T) {
	definitions := map[string]string{}
	for _, kind := range Kinds() {
		for _, measure := range kind.Measures {
			if measure.Predicted { // it has the name of the measure that it predicts
				continue
			}
			// What it is plotted against may differ, and so whether its trials can end early.
			measure.Along = ""
			measure.KeepsLast = false
			if other, seen := definitions[measure.Name]; seen && other != measure.Definition() {
				t.Errorf("%s is both %s and %s", measure.Name, other, measure.Definition())
			}
			definitions[measure.Name] = measure.Definition()
		}
	}
}

func TestAddedParametersFollowTheOthersAndTheLabelIsLast(t *testing.T) {
	for _, kind := range Kinds() {
		params := kind.Params()
		for i := 1; i < len(params); i++ {
			if params[i-1].Optional && !params[i].Optional {
				t.Errorf("%s: the added %s comes before %s", kind.Name, params[i-1].Name, params[i].Name)
			}
		}
		if last := params[len(params)-1].Name; last != param.LabelName {
			t.Errorf("%s: the last parameter is %s", kind.Name, last)
		}
	}
}

func TestALabelIsNoFormulaAndNoPartOfAPointsIdentity(t *testing.T) {
	plain := bind(t, &recallKind, 1, "")
	labelled := bind(t, &recallKind, 1, "label==SUM(A1)")
	if cell := cellOf(labelled, "label"); strings.HasPrefix(cell, "=") {
		t.Errorf("a spreadsheet would compute %q", cell)
	}
	if labelled.Identity() != plain.Identity() {
		t.Error("a label changes the identity")
	}
	if bind(t, &recallKind, 1, "n=60").Identity() == plain.Identity() {
		t.Error("the size does not change the identity")
	}
}

func TestCountsAreStoredWholeAndOtherValuesToNineDigits(t *testing.T) {
	for value, want := range map[float64]float64{123456789012: 123456789012, 2.0 / 3: 0.666666667} {
		if got := roundResult(value); got != want {
			t.Errorf("%v is stored as %v, want %v", value, got, want)
		}
	}
}

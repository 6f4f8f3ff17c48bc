package report

import (
	"maps"
	"slices"
	"sync"
	"testing"

	"example.com/acam/internal/store"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/claims"
	"example.com/acam/pkg/analysis/internal/figures"
	"example.com/acam/pkg/analysis/internal/measured"
)

const checkout = store.Folder("../../../..")

func read(names ...string) (table.Results, error) {
	results := table.Results{}
	for _, name := range names {
		stored, err := measured.Read(checkout.CSV(name))
		if err != nil {
			return nil, err
		}
		results[name] = stored.Rows()
	}
	return results, nil
}

var judgeStored = sync.OnceValues(func() (evidence, error) {
	results, err := read(Needs()...)
	return newEvidence(results), err
})

// storedEvidence returns what the repository's results show. Tests share it, so they must not change it.
func storedEvidence(t *testing.T) evidence {
	t.Helper()
	if testing.Short() {
		t.Skip("it reads and judges most of the stored results")
	}
	known, err := judgeStored()
	if err != nil {
		t.Fatal(err)
	}
	return known
}

// textOf returns the text that a part has, if a folder holds just some results.
func textOf(p part, results table.Results) string {
	sections := Sections(results)
	return sections[slices.IndexFunc(sections, func(s Section) bool { return s.Heading == p.heading })].Text
}

// edited returns a copy of some rows, with other texts in one column.
func edited(rows table.Rows, column string, replacements map[string]string) table.Rows {
	header := rows.Table().Header()
	copied := table.New("edited.csv", header)
	for _, row := range rows {
		var cells []string
		for _, name := range header {
			cell := row.Text(name)
			if replacement, isReplaced := replacements[cell]; isReplaced && name == column {
				cell = replacement
			}
			cells = append(cells, cell)
		}
		copied.Append(cells, table.NoLine)
	}
	return copied.Rows()
}

func TestEveryFigureIsInExactlyOneSection(t *testing.T) {
	var placed, all []string
	for _, section := range Sections(nil) {
		placed = slices.Concat(placed, section.Figures, section.Minor)
	}
	for _, figure := range figures.Catalogue() {
		all = append(all, figure.Name)
	}
	slices.Sort(placed)
	slices.Sort(all)
	if !slices.Equal(placed, all) {
		t.Errorf("the sections have %v, but the catalogue has %v", placed, all)
	}
}

func TestEveryPremiseIsAClaim(t *testing.T) {
	for _, statement := range slices.AppendSeq(allPremises(), maps.Keys(exceptions)) {
		if _, exists := claimsByStatement[statement]; !exists {
			t.Errorf("no claim has the statement %q", statement)
		}
	}
}

func TestSectionsThatNeedResultsHaveNoTextWithoutThem(t *testing.T) {
	for i, section := range Sections(nil) {
		needsNothing := outline[i].file != "" && len(outline[i].needs()) == 0
		if hasText := section.Text != ""; hasText != needsNothing {
			t.Errorf("%s has the text %q", section.Heading, section.Text)
		}
	}
}

func TestSectionHasNoTextIfItsResultsSayOtherwise(t *testing.T) {
	stored, err := read("fig1d", "fig2_decoding")
	if err != nil {
		t.Fatal(err)
	}
	if textOf(figure1, stored) == "" || textOf(figure2, stored) == "" {
		t.Fatal("the stored results give no text")
	}

	for _, test := range []struct {
		name           string
		part           part
		result, column string
		replacements   map[string]string
	}{
		{"another setting", figure1, "fig1d", "n", map[string]string{"400": "800"}},
		{"a reversed comparison", figure1, "fig1d", "load", map[string]string{"0.01": "0.15", "0.15": "0.01"}},
		{"another verdict", figure2, "fig2_decoding", "flips_lower", map[string]string{"22": "0"}},
		{"a sweep that does not fit", figure2, "fig2_decoding", "instance", map[string]string{"0": "99"}},
	} {
		results := table.Results{test.result: edited(stored[test.result], test.column, test.replacements)}
		if text := textOf(test.part, results); text != "" {
			t.Errorf("with %s, the text is still %q", test.name, text)
		}
	}
}

func TestSummaryHasNoTextIfAnyVerdictOnThePaperChanges(t *testing.T) {
	stored := storedEvidence(t)
	for _, statement := range papersStatements() {
		changed := evidence{results: stored.results, verdicts: maps.Clone(stored.verdicts)}
		changed.verdicts[statement] = slices.Clone(stored.verdicts[statement])
		changed.verdicts[statement][0] = claims.Undecided
		if _, err := summary.write(changed); err == nil {
			t.Errorf("the summary outlives the verdict on %q", statement)
		}
	}
}

func TestValuesReadOnlyColumnsThatExist(t *testing.T) {
	stored := storedEvidence(t)
	stored.sections()
	if err := stored.results.Err(); err != nil {
		t.Error(err)
	}
}

func TestTheReportNamesTheWinnerOfTheSearch(t *testing.T) {
	winner := claims.WinnerOfSearch(storedEvidence(t).results)
	degrees := setting{column: "input_degree", text: winner.Text("input_degree")}
	if !slices.Contains(winnerOfSearch.settings, degrees) {
		t.Errorf("the winner has the degrees %s, but the report selects %v", degrees.text, winnerOfSearch.settings)
	}
}

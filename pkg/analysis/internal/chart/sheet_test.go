package chart

import (
	"errors"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

// sampleSheet returns a sheet with every kind of text, and the same curves in each of some panels.
func sampleSheet(panels int, curves []Series) Sheet {
	sheet := Sheet{
		Width:    FullWidth,
		FontSize: 8,
		Title:    "A title",
		X:        Axis{Label: "Share of the inputs that are flipped"},
		Y:        Axis{Label: "Probability that the memory is recovered"},
		Legend:   curves,
		Notes:    []string{strings.Repeat("A note that needs several lines. ", 6)},
	}
	FitAxes(&sheet.X, &sheet.Y, curves)
	for range panels {
		sheet.Panels = append(sheet.Panels, Panel{Title: "A panel", Series: curves})
	}
	return sheet
}

func TestSheetKeepsItsTextsApartWhereverTheLegendIs(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 4))
	places := append([]string{"", "right", "top", "bottom", "none"}, Corners...)
	for _, place := range places {
		for _, panels := range []int{1, 2, 4, 5} {
			sheet := sampleSheet(panels, randomCurves(rng))
			sheet.Place = place
			sheet.Width = 300 + 210*rng.Float64()
			page, err := sheet.Draw()
			if err != nil {
				t.Fatalf("legend %q, %d panels: %v", place, panels, err)
			}
			faults := page.Faults(7)
			if len(faults) > 0 {
				t.Errorf("legend %q, %d panels: %q", place, panels, faults)
			}
			hasLegend := slices.ContainsFunc(page.labels(), func(l label) bool { return l.text == "a curve" })
			wantsLegend := place != "none"
			if hasLegend != wantsLegend {
				t.Errorf("legend %q, %d panels: whether it is drawn is %v", place, panels, hasLegend)
			}
		}
	}
}

func TestSheetRefusesAPageThatIsTooSmall(t *testing.T) {
	sheet := sampleSheet(1, randomCurves(rand.New(rand.NewPCG(1, 5))))
	sheet.Height = 100
	_, err := sheet.Draw()
	if !errors.Is(err, errTooSmall) {
		t.Errorf("the error is %v, want %v", err, errTooSmall)
	}
}

func TestSheetLeavesTheCallersTextsAsTheyAre(t *testing.T) {
	sheet := sampleSheet(1, randomCurves(rand.New(rand.NewPCG(1, 6))))
	long := strings.Repeat("many words ", 20)
	sheet.Notes[0] = long
	sheet.Panels[0].Title = long
	sheet.Legend[0].Name = long
	if _, err := sheet.Draw(); err != nil {
		t.Fatal(err)
	}
	for _, text := range []string{sheet.Notes[0], sheet.Panels[0].Title, sheet.Legend[0].Name} {
		if text != long {
			t.Errorf("a text became %q", text)
		}
	}
}

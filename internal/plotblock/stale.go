package plotblock

import (
	"cmp"
	"strings"
)

// DropStaleChoices returns stored choices without those that some overrides make meaningless,
// such as the label of an axis that is about to show another quantity. An override is
// "key=value". The overrides themselves are not applied.
func DropStaleChoices(stored Plot, overrides []string) Plot {
	given := map[string]string{}
	for _, override := range overrides {
		key, value, _ := strings.Cut(override, "=")
		given[key] = value
	}

	kind := given["kind"]
	if kind == "" && given["z"] != "" {
		kind = Heatmap // no other kind has a z
	}
	storedKind := cmp.Or(stored.Kind, Curves)
	if kind != "" && kind != storedKind {
		return pageChoices(stored)
	}

	kept := stored
	// These three share out the swept parameters, so none of them holds once another changes.
	if given["x"] != "" || given["series"] != "" || given["panels"] != "" {
		kept.X = ""
		kept.Series = ""
		kept.Panels = ""
		kept.XLabel = ""
		kept.XRange = nil
		kept.Labels = nil
	}
	if given["y"] != "" {
		kept.YLabel = ""
		kept.YRange = nil
	}
	if given["z"] != "" {
		kept.ZLabel = ""
		kept.ZRange = nil
	}
	return kept
}

// pageChoices returns only the choices that suit any kind of plot.
func pageChoices(plot Plot) Plot {
	return Plot{
		Title:    plot.Title,
		WidthMM:  plot.WidthMM,
		HeightMM: plot.HeightMM,
		FontSize: plot.FontSize,
	}
}

package sweep

import (
	"testing"

	"example.com/acam/experiments"
	"example.com/acam/internal/plotblock"
)

func TestPlotBlocksBecomeCanonical(t *testing.T) {
	tests := []struct{ experiment, block, want string }{
		{
			experiment: "recall",
			block:      "{X: N, y: Recovered, series: beta, panels: graph, Log-X: yes, log_y: off}",
			want:       `{"x":"n","y":"recovered","series":"beta","panels":"graph","log_x":true}`,
		},
		{
			experiment: "recall",
			block:      "{z: failed, x: n, y: beta, z_range: [1%, Auto], log_z: on}",
			want:       `{"x":"n","y":"beta","kind":"heatmap","z":"failed","log_z":true,"z_range":["0.01","auto"]}`,
		},
		{
			experiment: "recall",
			block:      "{colors: [Navy, '#0072B2', ff0000], labels: one  curve, legend: Upper_Left}",
			want:       `{"colors":["#000080","#0072b2","#ff0000"],"legend":"upper-left","labels":["one curve"]}`,
		},
		{
			experiment: "timing",
			block:      "{kind: distribution, width_mm: 85, x_range: [-1, 1], log_y: true}",
			want:       `{"log_y":true,"kind":"distribution","x_range":["-1","1"],"width_mm":85}`,
		},
	}
	for _, test := range tests {
		config := parse(t, "experiment: "+test.experiment+"\nplot: "+test.block)
		if got := string(config.Plot.JSON()); got != test.want {
			t.Errorf("%s\n got: %s\nwant: %s", test.block, got, test.want)
		}
	}
}

func TestEachKindOfPlotRefusesWhatItCannotDraw(t *testing.T) {
	wantedByConfig := map[string]string{
		"recall\nplot: {z: failed, series: n}":       "a heat map has no series",
		"recall\nplot: {kind: curves, z: failed}":    "a plot that is no heat map has no z",
		"recall\nplot: {z_label: Failed}":            "a plot that is no heat map has no z_label",
		"recall\nplot: {y: n}":                       `y: "n" is not one of recovered`,
		"recall\nplot: {z: n}":                       `z: "n" is not one of recovered`,
		"recall\nplot: {panels: failed}":             `panels: "failed" is not one of graph`,
		"recall\nplot: {x_range: [1, 1]}":            "a lower and then a higher end",
		"recall\nplot: {x_range: 1}":                 "a lower and then a higher end",
		"recall\nplot: {x_range: [low, 1]}":          `"low" is not a number, a percentage or auto`,
		"timing\nplot: {kind: distribution, x: n}":   "a distribution has no x",
		"raster\nplot: {title: A, log_x: true}":      "height_mm, and has no log_x",
		"trace\nplot: {x: n}":                        `x: "n" is not one of`,
		"recall\nplot: {colors: ['#0072b2ff', red]}": `"#0072b2ff" is not a name such as navy`,
	}
	for config, want := range wantedByConfig {
		expectMistake(t, "experiment: "+config, want)
	}
}

func TestReplotDropsStaleChoicesAndAppliesOverrides(t *testing.T) {
	stored := plotblock.Plot{Title: "Recall", X: "n", Series: "beta", XLabel: "Size", YLabel: "Share"}
	got, err := Replot("my.csv", experiments.Find("recall"), stored, []string{"x=beta", `colors=["red"]`})
	if err != nil {
		t.Fatal(err)
	}
	const want = `{"title":"Recall","x":"beta","y_label":"Share","colors":["#ff0000"]}`
	if string(got.JSON()) != want {
		t.Errorf("got %s, want %s", got.JSON(), want)
	}
}

func TestReplotNamesOnlyThePathOfAMistake(t *testing.T) {
	_, err := Replot("my.csv", experiments.Find("recall"), plotblock.Plot{}, []string{"font_size=1"})
	const want = `my.csv: plot: font_size: "1" is not a number from 4 to 48`
	if err == nil || err.Error() != want {
		t.Errorf("got %v, want %s", err, want)
	}
}

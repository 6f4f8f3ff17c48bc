package figures

import "testing"

func TestRunsOfPixelsEndAtGapsAndAtTheEndsOfLines(t *testing.T) {
	picture := []float64{
		1, 0, 1, 1,
		1, 1, 1, 0,
		0, 1,
	}
	expectList(t, "runs", runsOfOnPixels(picture, 4),
		pixelRun{x: 0, y: 0, length: 1},
		pixelRun{x: 2, y: 0, length: 2},
		pixelRun{x: 0, y: 1, length: 3},
		pixelRun{x: 1, y: 2, length: 1},
	)
}

func TestMapsShareTheLinesOfTheirPatternsAndCues(t *testing.T) {
	result := resultFromLines("pictures", "map corruption instance trial pixel",
		"hebbian 0.1 0 0 0",
		"hebbian 0.1 1 1 0",
		"pseudoinverse 0.1 0 0 0",
	)
	var columns []string
	for _, line := range choosePictureLines(result) {
		columns = append(columns, line.column)
		if len(line.trials) != 1 {
			t.Errorf("%s has %d trials, but the first instance has one", line.name, len(line.trials))
		}
	}
	expectList(t, "lines", columns, "stored", "corrupted", "identified", "identified")
}

func TestModelsShareTheirCuesWithEachOtherButNotWithLabelling(t *testing.T) {
	result := resultFromLines("pictures", "map corruption model instance trial pixel",
		"ridge 0.1 mesh 0 0 0",
		"ridge 0.1 none 0 0 0",
		"ridge 0.1 dense 0 0 0",
	)
	var names []string
	for _, line := range choosePictureLines(result) {
		names = append(names, line.name)
	}
	const cues = "cue: corruption 10%"
	expectList(t, "lines", names,
		"stored pattern", cues, "identified: ridge map",
		"stored pattern", cues, "output: MESH", "output: dense associative memory")
}

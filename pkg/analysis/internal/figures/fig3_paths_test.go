package figures

import "testing"

func TestEndingsOfFigure3AccountForEveryTrial(t *testing.T) {
	levels := readStored(t, "fig3d")["fig3d"].Along("corruption")
	trials := trialsOf(levels[0])
	for _, level := range levels {
		ended := 0
		for _, ending := range pathEndings {
			ended += trialsOf(level.Where("outcome", ending.outcome))
		}
		if ended != trials {
			t.Errorf("%d trials end from %d wrong inputs, but %d from the fewest", ended, wrongInputsAt(level[0]), trials)
		}
	}
}

func TestPathsOfFigure3EndAsTheirColoursSay(t *testing.T) {
	paths := chooseExamplePaths(readStored(t, "fig3d")["fig3d"])
	if len(paths) != 6 {
		t.Fatalf("there are %d paths, and the paper has 6", len(paths))
	}
	for _, path := range paths {
		end := path.steps.Last()
		isInMemory := wrongInputsAt(end) == 0
		isInNeighbour := end.Int("elsewhere") == 0 && end.Int("towards_neighbour") == end.Int("separation")
		if isInMemory != (path.ending == pathReturns) || isInNeighbour != (path.ending == pathGoesAstray) {
			t.Errorf("a path that is drawn as %q ends with %d wrong inputs", path.ending.name, wrongInputsAt(end))
		}
	}
}

package check

import (
	"strings"
	"testing"

	"example.com/acam/pkg/analysis"
)

// smallPlot is a plot block that is quick to draw.
const smallPlot = "plot: {width_mm: 50, height_mm: 40, title: First}\n"

func workspaceWithPlot(t *testing.T) workspace {
	w := workspaceWithResult(t, twoByFour+smallPlot)
	w.plot("my.yaml")
	return w
}

func TestAPlotMustShowItsResultAndItsPlotBlock(t *testing.T) {
	const stale = "does not match its result or its plot block; to redraw it:\n  runexp plot my --out "
	for _, s := range []scenario{{
		name:   "as it was drawn",
		change: func(workspace) {},
	}, {
		name:   "with the line ends of Windows",
		change: func(w workspace) { w.replace("figures/my.svg", "\n", "\r\n") },
	}, {
		name: "other rows",
		change: func(w workspace) {
			w.replace("my.yaml", "trials: 5", "trials: 6")
			w.run("my.yaml")
		},
		problems: []string{stale},
	}, {
		name:     "another plot block",
		change:   func(w workspace) { w.replace("my.yaml", "First", "Second") },
		problems: []string{`my.yaml: plot.title was "First" and is now "Second"; to redraw it:`},
	}, {
		name:     "an edited CSV, from which nothing may be drawn",
		change:   func(w workspace) { w.replace(myCSV, ",0.3,", ",0.30,") },
		problems: []string{"changed since it was computed"},
	}, {
		name:     "an edited file",
		change:   func(w workspace) { w.replace("figures/my.svg", "</svg>", "<g/></svg>") },
		problems: []string{"my.svg: changed since it was drawn"},
	}, {
		name:     "a deleted file",
		change:   func(w workspace) { w.remove("figures/my.pdf") },
		problems: []string{"my.pdf: missing"},
	}} {
		t.Run(s.name, func(t *testing.T) {
			w := workspaceWithPlot(t)
			s.change(w)
			expectMessages(t, w.check(Checker{SameRelease: true}).Problems, s.problems...)
			for _, problem := range w.check(Checker{FalseAlarmShare: FalseAlarm}).Problems {
				if strings.Contains(problem, "figures") {
					t.Errorf("the statistical check did not pass over the figure: %s", problem)
				}
			}
		})
	}
}

func TestAPlotOfAnotherReleaseIsANoteUnlessTheSameIsDemanded(t *testing.T) {
	w := workspaceWithPlot(t)
	// The earliest releases put no stamp in their files.
	for _, format := range []string{"png", "svg", "pdf"} {
		w.replace("figures/my."+format, "acam-stamp", "no comment")
	}

	lenient := w.check(Checker{})
	expectMessages(t, lenient.Problems)
	expectMessages(t, lenient.Notes, "drawn by another release")

	strict := w.check(Checker{SameRelease: true})
	expectMessages(t, strict.Problems, "drawn by another release")
	expectMessages(t, strict.Notes)
}

func (w workspace) figureProblems() []string {
	checker := Checker{Folder: w.folder, SameRelease: true}
	checker.CheckFigures()
	return checker.Problems
}

func TestAResultWithTheNameOfAFigureIsNotTakenForThatFigure(t *testing.T) {
	w := newWorkspace(t)
	w.write("fig3.yaml", twoByFour+smallPlot)
	w.run("fig3.yaml")
	w.plot("fig3.yaml")
	expectMessages(t, w.figureProblems())
}

func TestAssembledFiguresAndTheWebPageAreChecked(t *testing.T) {
	if testing.Short() {
		t.Skip("it draws a whole figure several times")
	}
	const config = "figE2_background.yaml"
	w := newWorkspace(t)
	w.write(config, "experiment: recall\ninstances: 2\ntrials: 2\n"+
		"params: {n: 60, max_sweeps: 5, inhibition: [lateral, background], corruption: [0.02, 0.1]}")
	w.run(config)
	expectMessages(t, w.figureProblems()) // nothing has to be drawn

	figure, _ := analysis.FindFigure("figE2")
	files, err := analysis.Assemble(w.folder, figure)
	w.must(err)
	w.must(analysis.Save(files))
	webPage, err := analysis.Index(w.folder)
	w.must(err)
	w.must(analysis.Save([]analysis.File{webPage}))
	expectMessages(t, w.figureProblems())

	w.replace(config, "trials: 2", "trials: 3")
	w.run(config)
	expectMessages(t, w.figureProblems(), "does not match", "index.html")

	// The web page still shows the figure, so it may not just vanish.
	w.remove("figures/figE2.png", "figures/figE2.svg", "figures/figE2.pdf")
	expectMessages(t, w.figureProblems(), ": missing", "index.html")
}

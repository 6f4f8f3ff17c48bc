package check

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis"
)

// checkOwnPlot checks the plot that has the result's name, if there is one. The changes are those of
// the plot block since the manifest was written.
func (c *Checker) checkOwnPlot(config FoundConfig, stored *table.Table, changes []string) {
	if !c.Folder.Drawn(config.Name) {
		return
	}
	fresh, err := analysis.Plot(c.Folder, config.Name, stored, config.Plot)
	if err != nil {
		c.addProblem("%v", err)
		return
	}
	difference := analysis.Compare(c.Folder, fresh)
	// If a result has the name of a figure, runexp paper draws that figure and ignores the plot block.
	if difference == nil || c.holdsAssembledFigure(config.Name) {
		return
	}
	if len(changes) == 0 {
		c.reportDrawing(difference, c.remedyByPlotting(config.Name))
		return
	}
	if !errors.Is(difference, analysis.ErrOtherRelease) {
		difference = fmt.Errorf("%s: no longer matches %s: %s", fresh[0].Path, config.Path, strings.Join(changes, "; "))
	}
	c.reportDrawing(difference, c.remedyForPlotBlock(config))
}

// An assembled figure is one of the paper's or of the extras, and shows its results in a fixed layout.

// holdsAssembledFigure reports whether the stored drawing of some name is the assembled figure of
// that name, and up to date.
func (c *Checker) holdsAssembledFigure(name string) bool {
	figure, isFigure := analysis.FindFigure(name)
	if !isFigure {
		return false
	}
	fresh, err := analysis.Assemble(c.Folder, figure)
	if err != nil {
		return false
	}
	return analysis.Compare(c.Folder, fresh) == nil
}

// CheckFigures checks the assembled figures and the web page. It passes over those that show a result
// that CheckResult has found to be outdated.
func (c *Checker) CheckFigures() {
	webPage, err := os.ReadFile(c.Folder.Figure("index", "html"))
	hasWebPage := err == nil

	isOutdated := func(result string) bool { return slices.Contains(c.outdated, result) }
	allAreCurrent := true
	for _, figure := range analysis.Figures() {
		if slices.ContainsFunc(figure.Results(), isOutdated) {
			allAreCurrent = false
			continue
		}
		if c.Folder.Has(figure.Name) {
			continue // a result has the figure's name, and CheckResult checks its drawing
		}
		onWebPage := bytes.Contains(webPage, []byte(`"`+figure.Name+`.svg"`))
		if onWebPage || c.Folder.Drawn(figure.Name) {
			c.checkAssembledFigure(figure)
		}
	}
	if hasWebPage && allAreCurrent {
		c.checkWebPage()
	}
}

func (c *Checker) checkAssembledFigure(figure analysis.Figure) {
	fresh, err := analysis.Assemble(c.Folder, figure)
	if err != nil {
		c.addProblem("%v", err)
		return
	}
	if difference := analysis.Compare(c.Folder, fresh); difference != nil {
		c.reportDrawing(difference, c.remedyByPlotting(figure.Name))
	}
}

func (c *Checker) checkWebPage() {
	fresh, err := analysis.Index(c.Folder)
	if err != nil {
		c.addProblem("%v", err)
		return
	}
	difference := analysis.Compare(c.Folder, []analysis.File{fresh})
	// A fresh page has no link to a missing file. So a problem that was found already may be why it differs.
	mayBeExplained := errors.Is(difference, analysis.ErrOtherRelease) && len(c.Problems) > 0
	if difference != nil && !mayBeExplained {
		c.reportDrawing(difference, c.remedyForWebPage())
	}
}

// reportDrawing records how a stored drawing differs from a fresh one. That is only a note if the
// drawing is sound, and another release drew it.
func (c *Checker) reportDrawing(difference error, remedy string) {
	if errors.Is(difference, analysis.ErrOtherRelease) && !c.SameRelease {
		c.addNote("%v; %s", difference, remedy)
		return
	}
	c.addProblem("%v; %s", difference, remedy)
}

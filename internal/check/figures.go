package check

import (
	"bytes"
	"encoding/csv"
	"errors"
	"fmt"
	"os"
	"slices"

	"example.com/acam/internal/sweep"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis"
)

// summary compares the columns that the summary has with the rows, and returns the points at
// which it differs, as Row.Describe gives their parameters.
func (c *Checker) summary(config *sweep.Config, data *table.Table) (suspects []string) {
	path := c.Folder.Summary(config.Name)
	text, _ := os.ReadFile(path) // a missing file has no rows
	stored, err := csv.NewReader(bytes.NewReader(text)).ReadAll()
	var written bytes.Buffer
	if err != nil || len(stored) == 0 || config.Result(data).WriteSummary(&written) != nil {
		c.fail("%s: missing or unreadable", path)
		return nil
	}
	fresh, _ := csv.NewReader(&written).ReadAll() // it was just written
	// Later releases add measures at the end.
	width := min(max(len(stored[0]), len(data.Params())+4), len(fresh[0]))
	for i := range min(len(stored), len(fresh)) {
		if !slices.Equal(stored[i], fresh[i][:width]) {
			point := table.New("", fresh[0])
			point.Append(fresh[i], 0)
			suspects = append(suspects, point.Rows()[0].Describe(data.Params()))
		}
	}
	if len(suspects) > 0 || len(stored) != len(fresh) {
		c.fail("%s: does not match %s", path, data.Path)
	}
	return suspects
}

// ownFigure checks the plot that has the result's name, if there is one.
func (c *Checker) ownFigure(config *sweep.Config, data *table.Table) {
	if !c.Folder.Drawn(config.Name) {
		return
	}
	files, err := analysis.Plot(c.Folder, config.Name, data, config.Plot)
	if figure, ok := analysis.FindFigure(config.Name); ok && err == nil && analysis.Compare(c.Folder, files) != nil {
		if assembled, unfit := analysis.Assemble(c.Folder, figure); unfit == nil && analysis.Compare(c.Folder, assembled) == nil {
			return // runexp paper ignores the plot block of such a result
		}
	}
	c.compareFiles(files, err)
}

// Figures checks the assembled figures and the web page.
func (c *Checker) Figures() {
	index, _ := os.ReadFile(c.Folder.Figure("index", "html")) // it need not exist
	for _, figure := range analysis.Figures() {
		// A user's own result may have the name of a figure, and is then checked as such.
		if !c.Folder.Has(figure.Name) && (c.Folder.Drawn(figure.Name) || bytes.Contains(index, []byte(`"`+figure.Name+`.svg"`))) {
			c.compareFiles(analysis.Assemble(c.Folder, figure))
		}
	}
	if index != nil {
		file, err := analysis.Index(c.Folder)
		c.compareFiles([]analysis.File{file}, err)
	}
}

func (c *Checker) compareFiles(fresh []analysis.File, err error) {
	if err != nil {
		c.fail("%v", err)
	} else if err = analysis.Compare(c.Folder, fresh); errors.Is(err, analysis.ErrOtherRelease) && !c.SameRelease {
		c.Notes = append(c.Notes, fmt.Sprintf("%v; runexp plot redraws it", err))
	} else if err != nil {
		c.fail("%v; runexp plot redraws it", err)
	}
}

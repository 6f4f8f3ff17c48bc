package check

import (
	"bytes"
	"encoding/csv"
	"os"
	"slices"
	"strings"

	"example.com/acam/internal/store"
	"example.com/acam/internal/sweep"
	"example.com/acam/pkg/analysis"
)

// summary compares the summary with the rows, and returns the points at which it differs,
// as their parameters joined by commas.
func (c *Checker) summary(config *sweep.Config, table *store.Table) (suspects []string) {
	path := c.Folder.Summary(config.Name)
	stored, err := os.ReadFile(path)
	var fresh bytes.Buffer
	if err != nil || config.Result(table).WriteSummary(&fresh) != nil {
		c.fail("%s: missing or unreadable", path)
		return nil
	}
	if bytes.Equal(stored, fresh.Bytes()) {
		return nil
	}
	c.fail("%s: does not match %s", path, table.Path)
	// A summary that cannot be parsed points at nothing.
	before, _ := csv.NewReader(bytes.NewReader(stored)).ReadAll()
	after, _ := csv.NewReader(&fresh).ReadAll()
	for i := 1; i < min(len(before), len(after)); i++ {
		if !slices.Equal(before[i], after[i]) {
			suspects = append(suspects, strings.Join(after[i][:len(table.Params())], ","))
		}
	}
	return suspects
}

// ownFigure checks the plot that has the result's name, if there is one.
func (c *Checker) ownFigure(config *sweep.Config, table *store.Table) {
	if c.Folder.HasFigure(config.Name, "svg") || c.Folder.HasFigure(config.Name, "png") {
		files, err := analysis.Plot(c.Folder, config.Name, table, config.Plot)
		c.compareFiles(files, err, table.Path)
	}
}

// Figures checks the assembled figures and the web page. Like exact results, they are
// the same to the byte only on one processor architecture and Go release.
func (c *Checker) Figures() {
	hasIndex := c.Folder.HasFigure("index", "html")
	for _, figure := range analysis.Figures() {
		// A user's own result may have the name of a figure, and is then checked as such.
		own := c.Folder.Has(figure.Name)
		if !own && (c.Folder.HasFigure(figure.Name, "svg") || hasIndex && analysis.Drawable(c.Folder, figure)) {
			files, err := analysis.Assemble(c.Folder, figure)
			c.compareFiles(files, err, "the results "+strings.Join(figure.Drawn, ", "))
		}
	}
	if hasIndex {
		index, err := analysis.Index(c.Folder)
		c.compareFiles([]analysis.File{index}, err, "the results")
	}
}

func (c *Checker) compareFiles(files []analysis.File, err error, source string) {
	if err != nil {
		c.fail("%v", err)
		return
	}
	for _, file := range files {
		if stored, err := os.ReadFile(file.Path); err != nil {
			c.fail("%s: missing; runexp plot draws it", file.Path)
		} else if !bytes.Equal(stored, file.Content) {
			c.fail("%s: does not match %s; runexp plot redraws it", file.Path, source)
		}
	}
}

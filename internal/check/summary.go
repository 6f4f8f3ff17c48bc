package check

import (
	"bytes"
	"encoding/csv"
	"os"
	"slices"

	"example.com/acam/internal/sweep"
	"example.com/acam/internal/table"
)

// checkSummary compares a result's stored summary with one made afresh from its rows. It returns
// the points at which the two differ, as describePoint names them.
func (c *Checker) checkSummary(config *sweep.Config, result *table.Table) (suspects []string) {
	path := c.Folder.Summary(config.Name)
	stored, readErr := readRecords(path)
	fresh, summaryErr := summarise(config, result)
	if readErr != nil || summaryErr != nil || len(stored) == 0 {
		c.addProblem("%s: missing or unreadable", path)
		return nil
	}

	// Later releases add measures at the end, so an older summary may lack the last columns. But every
	// summary has the parameters, the number of instances, and a measure with the ends of its interval.
	const fewestAfterParams = 4
	header := fresh[0]
	columns := max(len(stored[0]), len(result.Params())+fewestAfterParams)
	columns = min(columns, len(header))

	differing := table.New(path, header)
	for i := range min(len(stored), len(fresh)) {
		if !slices.Equal(stored[i], fresh[i][:columns]) {
			differing.Append(fresh[i], i+1)
		}
	}
	for _, row := range differing.Rows() {
		suspects = append(suspects, describePoint(row, result))
	}
	if len(suspects) > 0 || len(stored) != len(fresh) {
		c.addProblem("%s: does not match %s", path, result.Path)
	}
	return suspects
}

// describePoint names the point of a row, of a result or of its summary, by all the result's parameters.
func describePoint(row table.Row, result *table.Table) string {
	return row.Describe(result.Params())
}

// readRecords returns the cells of a CSV file line by line, beginning with its header.
func readRecords(path string) ([][]string, error) {
	text, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	return csv.NewReader(bytes.NewReader(text)).ReadAll()
}

// summarise returns the records that the summary of a result should have.
func summarise(config *sweep.Config, result *table.Table) ([][]string, error) {
	var text bytes.Buffer
	if err := config.Result(result).WriteSummary(&text); err != nil {
		return nil, err
	}
	return csv.NewReader(&text).ReadAll()
}

package check

import (
	"bytes"
	"encoding/csv"
	"errors"
	"os"
	"slices"

	"example.com/acam/internal/stats"
	"example.com/acam/internal/sweep"
	"example.com/acam/internal/table"
)

// checkSummary compares a result's stored summary with one made afresh from its rows. It returns
// the points at which the two differ, as describePoint names them.
func (c *Checker) checkSummary(config *sweep.Config, result *table.Table) (suspects []string) {
	path := c.Folder.Summary(config.Name)
	stored, readErr := readRecords(path)
	fresh, summaryErr := summarise(config.Result(result))
	earlier, earlierErr := summarise(config.Result(result).AsEarlierReleases())
	if errors.Join(readErr, summaryErr, earlierErr) != nil || len(stored) == 0 {
		c.addProblem("%s: missing or unreadable", path)
		return nil
	}

	suspects, matches := compareSummaries(stored, fresh, result)
	if matches {
		return nil
	}
	earlierSuspects, matchesEarlier := compareSummaries(stored, earlier, result)
	if matchesEarlier {
		c.reportEarlierSummary(path)
		return nil
	}
	c.addProblem("%s: does not match %s", path, result.Path)
	if len(earlierSuspects) < len(suspects) {
		return earlierSuspects
	}
	return suspects
}

// reportEarlierSummary records that a summary is exactly the one that an earlier release made of its
// rows, and that this release makes another. As with a figure, that is usually only a note.
func (c *Checker) reportEarlierSummary(path string) {
	const message = "%s: written by an earlier release, which did not allow for rare networks, " +
		"left out trials that had ended and gave 0 for what was not measured; " +
		"runexp run with the result's config refreshes it"
	if c.SameRelease {
		c.addProblem(message, path)
		return
	}
	c.addNote(message, path)
}

// compareSummaries reports whether a stored summary has the wanted records, and names the points at
// which it has others.
func compareSummaries(stored, wanted [][]string, result *table.Table) (suspects []string, matches bool) {
	// Later releases add measures at the end, so an older summary may lack the last columns. But every
	// summary has the parameters, the number of instances, and a measure with the ends of its interval.
	const fewestAfterParams = 4
	header := wanted[0]
	columns := max(len(stored[0]), len(result.Params())+fewestAfterParams)
	columns = min(columns, len(header))

	differing := table.New(result.Path, header)
	for i := range min(len(stored), len(wanted)) {
		if !slices.Equal(stored[i], wanted[i][:columns]) {
			differing.Append(wanted[i], i+1)
		}
	}
	for _, row := range differing.Rows() {
		suspects = append(suspects, describePoint(row, result))
	}
	return suspects, len(suspects) == 0 && len(stored) == len(wanted)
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
func summarise(result stats.Result) ([][]string, error) {
	var text bytes.Buffer
	if err := result.WriteSummary(&text); err != nil {
		return nil, err
	}
	return csv.NewReader(&text).ReadAll()
}

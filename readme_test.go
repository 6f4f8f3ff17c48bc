package acam

import (
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
)

var (
	numberInText   = regexp.MustCompile(`\d+(\.\d+)?`)
	paragraphBreak = regexp.MustCompile(`\n\n|\n- `)
)

// The report's numbers are computed from the stored results, and the README repeats a few of them by hand.
// So the numbers of each finding in the README must stand together in one paragraph of the report.
func TestReadmeFindingsHaveTheNumbersOfTheReport(t *testing.T) {
	_, findings, found := strings.Cut(readPage(t, "README.md"), "## Does the paper replicate?")
	if !found {
		t.Fatal("the README has no findings")
	}
	findings, _, _ = strings.Cut(findings, "\n## ")
	report := paragraphBreak.Split(readPage(t, "docs/replication.md"), -1)

	for _, finding := range paragraphBreak.Split(findings, -1) {
		supports := func(paragraph string) bool { return hasNumbersOf(paragraph, finding) }
		if !slices.ContainsFunc(report, supports) {
			t.Errorf("no paragraph of the report has all the numbers of this finding:\n%s", finding)
		}
	}
}

func readPage(t *testing.T, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

// hasNumbersOf reports whether each number of a finding is one of a paragraph's, perhaps with fewer decimals.
func hasNumbersOf(paragraph, finding string) bool {
	candidates := numberInText.FindAllString(paragraph, -1)
	for _, wanted := range numberInText.FindAllString(finding, -1) {
		_, decimals, _ := strings.Cut(wanted, ".")
		roundsToWanted := func(candidate string) bool {
			value, _ := strconv.ParseFloat(candidate, 64) // the pattern matches only numbers
			return strconv.FormatFloat(value, 'f', len(decimals), 64) == wanted
		}
		if !slices.ContainsFunc(candidates, roundsToWanted) {
			return false
		}
	}
	return true
}

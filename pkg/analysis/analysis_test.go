package analysis

import (
	"html"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"example.com/acam/internal/store"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/claims"
)

const checkout = store.Folder("../..")

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// edited returns a folder with one stored result, in which some cells are changed.
func edited(t *testing.T, name string, edit func(row table.Row, column string) string) store.Folder {
	data, folder := must(table.Read(checkout.CSV(name))), store.Folder(t.TempDir())
	lines := []string{strings.Join(data.Header(), ",")}
	for _, row := range data.Rows() {
		var cells []string
		for _, column := range data.Header() {
			cells = append(cells, edit(row, column))
		}
		lines = append(lines, strings.Join(cells, ","))
	}
	if err := Save([]File{{folder.CSV(name), []byte(strings.Join(lines, "\n"))}}); err != nil {
		t.Fatal(err)
	}
	return folder
}

func TestEveryClaimIsJudgedFromTheStoredResults(t *testing.T) {
	findings, untested, err := Verify(checkout)
	if err != nil || untested > 0 || len(findings) != len(claims.All()) {
		t.Fatalf("%d findings, %d untested: %v", len(findings), untested, err)
	}
	for _, f := range findings {
		if strings.Contains(f.Measured, "NaN") || regexp.MustCompile(`(^| )-($|[ ;,%])`).MatchString(f.Measured) {
			t.Errorf("%s was not measured: %s", f.Claim, f.Measured)
		}
	}
}

func TestVerdictsFollowTheData(t *testing.T) {
	for _, c := range []struct{ result, column, where, value, claim, want string }{
		{"fig3c", "energy", "sweep=50", "0", "The energy never rises.", "does not hold"},
		{"fig3a", "log2_states", "n=40", "1", "No parity network has fewer", "does not hold"},
		{"fig3b", "n", "n=1500", "1400", "The probability of recall is like a step", "undecided"},
	} {
		key, _, _ := strings.Cut(c.where, "=")
		folder := edited(t, c.result, func(row table.Row, column string) string {
			if column == c.column && row.Describe([]string{key}) == c.where {
				return c.value
			}
			return row.Text(column)
		})
		findings, _, err := Verify(folder)
		got := ""
		for _, f := range findings {
			if strings.HasPrefix(f.Claim, c.claim) {
				got = f.Verdict
			}
		}
		if got != c.want {
			t.Errorf("%s with %s = %s at %s: %q, %v; want %s", c.claim, c.column, c.value, c.where, got, err, c.want)
		}
	}
}

func TestIndexLinksOnlyToFilesThatExist(t *testing.T) {
	page := string(must(Index(checkout)).Content)
	links := regexp.MustCompile(`(?:href|src)="([^#"][^"]*)"`).FindAllStringSubmatch(page, -1)
	for _, link := range links {
		if _, err := os.Stat(filepath.Join("../../figures", html.UnescapeString(link[1]))); err != nil {
			t.Error(err)
		}
	}
	if got := strings.Count(page, "<img "); got != len(Figures()) {
		t.Errorf("the page shows %d of %d figures", got, len(Figures()))
	}
}

func TestIndexEscapesTextFromResults(t *testing.T) {
	content := indexPage{Lists: Lists([]Finding{{Measured: "a<script>", Verdict: `"><script>`}})}
	if page := string(must(content.render())); strings.Contains(page, "<script>") || !strings.Contains(page, "a&lt;script&gt;") {
		t.Error(page)
	}
}

func TestFigureOfForeignResultsIsAnError(t *testing.T) {
	figure, _ := FindFigure("fig2")
	results := table.Results{}
	if _, err := Assemble(store.Folder(t.TempDir()), figure); err == nil || !strings.Contains(err.Error(), "fig2abcd.csv") {
		t.Errorf("got %v", err)
	}
	figure, _ = FindFigure("fig4")
	if _, err := figure.Draw(results); err == nil || !strings.Contains(err.Error(), "runexp paper fig4") {
		t.Errorf("got %v", err)
	}
}

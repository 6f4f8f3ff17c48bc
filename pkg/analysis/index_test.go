package analysis

import (
	"html"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"example.com/acam/internal/store"
	"example.com/acam/pkg/analysis/internal/claims"
	"example.com/acam/pkg/analysis/internal/report"
)

const (
	gapsNotice   = "only a part of the report"
	paperCommand = "<code>runexp paper</code> makes"
	extraCommand = "<code>runexp paper extras</code> makes"
)

var (
	linkPattern   = regexp.MustCompile(`(?:href|src)="([^"]*)"`)
	anchorPattern = regexp.MustCompile(` id="([^"]*)"`)
)

// soundIndex returns the page of a folder. It demands that no two anchors are alike, that each link leads
// to an anchor, to a file or to the web, and that the page needs no script.
func soundIndex(t *testing.T, folder store.Folder) string {
	t.Helper()
	index := must(Index(folder))
	page := string(index.Content)
	anchors := map[string]bool{}
	for _, match := range anchorPattern.FindAllStringSubmatch(page, -1) {
		if anchors[match[1]] {
			t.Errorf("the anchor %q occurs twice", match[1])
		}
		anchors[match[1]] = true
	}
	for _, match := range linkPattern.FindAllStringSubmatch(page, -1) {
		file, anchor, _ := strings.Cut(html.UnescapeString(match[1]), "#")
		switch {
		case strings.HasPrefix(match[0], `href="https://`):
		case file == "":
			if !anchors[anchor] {
				t.Errorf("there is no anchor %q", anchor)
			}
		default:
			if _, err := os.Stat(filepath.Join(filepath.Dir(index.Path), file)); err != nil {
				t.Error(err)
			}
		}
	}
	expectOnPage(t, page, nil, []string{"<script", "raw HTML omitted", must(filepath.Abs(string(folder)))})
	return page
}

func expectOnPage(t *testing.T, page string, wanted, unwanted []string) {
	t.Helper()
	for _, text := range wanted {
		if !strings.Contains(page, text) {
			t.Errorf("the page lacks %q", text)
		}
	}
	for _, text := range unwanted {
		if strings.Contains(page, text) {
			t.Errorf("the page has %q", text)
		}
	}
}

func TestIndexOfTheCheckoutIsWhole(t *testing.T) {
	if testing.Short() {
		t.Skip("it judges every claim")
	}
	page := soundIndex(t, checkout)
	if got := strings.Count(page, "<img "); got != len(Figures()) {
		t.Errorf("the page shows %d of %d figures", got, len(Figures()))
	}
	if got := strings.Count(page, `class="claim"`); got != len(claims.All()) {
		t.Errorf("the page shows %d of %d claims", got, len(claims.All()))
	}
	wanted := []string{"https://arxiv.org/abs/1704.02019", `"../configs/extras/figE7_rate.yaml"`, `"../docs/`}
	expectOnPage(t, page, wanted, []string{gapsNotice})

	stamped := readStamp(File{Content: []byte(page)}).results
	for _, name := range report.Needs() {
		if stamped[name] == "" {
			t.Errorf("the stamp does not cover %s", name)
		}
	}
}

// copyFigure copies the results of a figure to a folder, and its picture in one format only.
func copyFigure(t *testing.T, folder store.Folder, figure Figure) {
	t.Helper()
	for _, name := range figure.Results() {
		copyResult(t, folder, name)
	}
	save(t, textFile(folder.Figure(figure.Name, "svg"), "<svg></svg>"))
}

func TestIndexOfOneFigureSaysWhatIsMissing(t *testing.T) {
	folder := emptyFolder(t)
	figure, _ := FindFigure("fig2")
	copyFigure(t, folder, figure)
	wanted := []string{`src="fig2.svg"`, ".manifest.json", paperCommand, extraCommand}
	unwanted := []string{"fig3.svg", "fig2.pdf", ".summary.csv", "../docs/"}
	expectOnPage(t, soundIndex(t, folder), wanted, unwanted)
}

func TestIndexOfThePapersFiguresAsksOnlyForTheExtras(t *testing.T) {
	if testing.Short() {
		t.Skip("it judges many claims")
	}
	folder := emptyFolder(t)
	for _, figure := range Figures() {
		if !figure.Extra {
			copyFigure(t, folder, figure)
		}
	}
	expectOnPage(t, soundIndex(t, folder), []string{`class="tally"`, extraCommand}, []string{paperCommand})
}

func TestIndexOfOtherFoldersIsSound(t *testing.T) {
	const released = "../../cmd/runexp/testdata/"
	for _, folder := range []store.Folder{emptyFolder(t), released + "format1", released + "release-d236d3e"} {
		expectOnPage(t, soundIndex(t, folder), []string{gapsNotice}, nil)
	}
}

// A check after a run compares the two, so they must not differ.
func TestIndexOfADraftIsThatOfTheSavedFolder(t *testing.T) {
	folder := emptyFolder(t)
	figure, _ := FindFigure("fig2")
	draft := Draft{Folder: folder, New: must(load(checkout, figure.Results()))}
	before := must(draft.Index([]string{figure.Name}))

	copyFigure(t, folder, figure)
	save(t, textFile(folder.Figure(figure.Name, "pdf"), ""), textFile(folder.Figure(figure.Name, "png"), ""))
	for _, name := range figure.Results() {
		save(t, textFile(folder.Summary(name), ""))
	}
	if after := must(Index(folder)); !slices.Equal(before.Content, after.Content) {
		t.Error("the page changed when its draft was saved")
	}
}

func TestSectionsWithNothingToShowAreLeftOut(t *testing.T) {
	sections := []report.Section{
		{Level: 2, Heading: "Kept for its part"},
		{Level: 3, Heading: "Not drawn", Figures: []string{"absent"}},
		{Level: 3, Heading: "How warm?", Minor: []string{"drawn"}},
		{Level: 2, Heading: "Empty", Text: "Only an introduction."},
		{Level: 3, Heading: "Empty too"},
		{Level: 2, Heading: "Only text", Text: "Words."},
	}
	var got []string
	for _, section := range must(layOutSections(emptyFolder(t), sections, map[string]indexFigure{"drawn": {}})) {
		got = append(got, section.Anchor)
		for _, subsection := range section.Subsections {
			got = append(got, section.Anchor+"/"+subsection.Anchor)
		}
	}
	want := []string{"kept-for-its-part", "kept-for-its-part/how-warm", "only-text"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestLinksOfTheReportLeadSomewhereOrBecomeText(t *testing.T) {
	targets := linkTargets{folder: checkout, anchors: map[string]bool{"fig3": true, "how-warm": true}}
	for target, want := range map[string]string{
		"model.md#engines":      "../docs/model.md#engines",
		"../configs/fig3b.yaml": "../configs/fig3b.yaml",
		"claims.md":             "#claims",
		"../figures/fig3.png":   "#fig3",
		"#how-warm":             "#how-warm",
		"https://example.com/a": "https://example.com/a",
		"absent.md":             "",
		"../figures/fig4.png":   "",
		"#absent":               "",
	} {
		wantHTML := "a <em>b</em> c"
		if want != "" {
			wantHTML = `<a href="` + want + `">` + wantHTML + "</a>"
		}
		got := string(must(renderMarkdown("[a *b* c]("+target+")", targets)))
		if got != "<p>"+wantHTML+"</p>\n" {
			t.Errorf("%s: got %q, want %q", target, got, wantHTML)
		}
	}
}

func TestNoWordOfACaptionIsLost(t *testing.T) {
	for _, figure := range Figures() {
		lead, rest := splitCaption(figure.Caption)
		if got := strings.Join(append([]string{lead}, rest...), " "); got != figure.Caption {
			t.Errorf("%s: got %q", figure.Name, got)
		}
	}
}

func TestALongCaptionGetsAParagraphForEachPanel(t *testing.T) {
	want := []string{strings.Repeat("long ", 100) + "words.", "(a) As in (b).", "(b, c) Two.", "(d to f) Three."}
	lead, rest := splitCaption("First. " + strings.Join(want, " "))
	if lead != "First." || !slices.Equal(rest, want) {
		t.Errorf("got %q and %q", lead, rest)
	}
}

func TestTallyCountsEachVerdictFromBestToWorst(t *testing.T) {
	yes := Finding{Verdict: claims.Holds.String(), ShortAnswer: "Yes"}
	no := Finding{Verdict: claims.Fails.String(), ShortAnswer: "No"}
	want := []verdictCount{
		{Verdict: yes.Verdict, ShortAnswer: "Yes", Count: 2},
		{Verdict: no.Verdict, ShortAnswer: "No", Count: 1},
	}
	if got := countVerdicts([]Finding{no, yes, yes}); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestIndexEscapesTextFromResults(t *testing.T) {
	finding := Finding{Measured: "a<script>", Verdict: `"><script>`}
	page := indexPage{
		Sections: []indexSection{{Text: must(renderMarkdown("b<script>", linkTargets{}))}},
		Lists:    layOutLists([]Finding{finding}),
	}
	expectOnPage(t, string(must(page.render())), []string{"a&lt;script&gt;"}, []string{"<script>"})
}

package analysis

import (
	"html"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

func TestIndexLinksOnlyToFilesThatExist(t *testing.T) {
	if testing.Short() {
		t.Skip("it judges every claim")
	}
	index := must(Index(checkout))
	page := string(index.Content)
	linkToFile := regexp.MustCompile(`(?:href|src)="([^#"][^"]*)"`)
	for _, link := range linkToFile.FindAllStringSubmatch(page, -1) {
		target := filepath.Join(filepath.Dir(index.Path), html.UnescapeString(link[1]))
		if _, err := os.Stat(target); err != nil {
			t.Error(err)
		}
	}
	if got := strings.Count(page, "<img "); got != len(Figures()) {
		t.Errorf("the page shows %d of %d figures", got, len(Figures()))
	}
}

func TestConfigLinkFallsBackOnTheManifest(t *testing.T) {
	if got := configLink(checkout, "figE7_rate"); got != "../configs/extras/figE7_rate.yaml" {
		t.Errorf("in a checkout: got %q", got)
	}
	if got := configLink(emptyFolder(t), "figE7_rate"); got != "../results/figE7_rate.manifest.json" {
		t.Errorf("elsewhere: got %q", got)
	}
}

func TestIndexEscapesTextFromResults(t *testing.T) {
	finding := Finding{Measured: "a<script>", Verdict: `"><script>`}
	page := indexPage{Lists: Lists([]Finding{finding})}
	content := string(must(page.render()))
	if strings.Contains(content, "<script>") || !strings.Contains(content, "a&lt;script&gt;") {
		t.Error(content)
	}
}

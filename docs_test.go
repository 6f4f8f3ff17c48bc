package acam

import (
	"fmt"
	"io/fs"
	"os"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/fstest"
)

var (
	fencedCode = regexp.MustCompile("(?ms)^ *```.*?^ *```")
	inlineCode = regexp.MustCompile("`[^`\n]*`")
	linkTarget = regexp.MustCompile(`\]\(([^)\s]+)[^)]*\)`)
	heading    = regexp.MustCompile(`(?m)^#+ +(.*)$`)
	namedPlace = regexp.MustCompile(`<a (?:id|name)="([^"]+)"`)
	// notInAnchor matches the characters of a heading that GitHub leaves out of its anchor.
	notInAnchor = regexp.MustCompile(`[^\p{L}\p{N}_ -]`)
)

func TestEveryRelativeLinkOfTheManualResolves(t *testing.T) {
	checkout := os.DirFS(".")
	pages, err := fs.Glob(checkout, "docs/*.md")
	if err != nil || len(pages) == 0 {
		t.Fatalf("found no pages: %v", err)
	}
	for _, page := range append(pages, "README.md") {
		for _, target := range brokenLinks(t, checkout, page) {
			t.Errorf("%s: the link to %s leads nowhere", page, target)
		}
	}
}

func TestOnlyLinksThatLeadNowhereAreBroken(t *testing.T) {
	const page = "# How warm is `β`?\n## Twice\n## Twice\n" +
		"[a](#how-warm-is-β) [b](#twice-1) [c](../README.md#top) [d](../docs) [e](https://example.com/x.md)\n" +
		"`[code](code.md)`\n```sh\n# comment\n[fenced](fenced.md)\n```\n" +
		"[f](gone.md) [g](#comment) [h](../README.md#twice) ![i](gone.png)\n"
	files := fstest.MapFS{
		"docs/page.md": {Data: []byte(page)},
		"README.md":    {Data: []byte("# Top\n")},
	}
	got := brokenLinks(t, files, "docs/page.md")
	want := []string{"gone.md", "#comment", "../README.md#twice", "gone.png"}
	if !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

// brokenLinks returns the targets of a page's relative links that name no file, or no anchor of a Markdown file.
func brokenLinks(t *testing.T, files fs.FS, page string) []string {
	t.Helper()
	var broken []string
	prose := inlineCode.ReplaceAllString(withoutFencedCode(t, files, page), "")
	for _, link := range linkTarget.FindAllStringSubmatch(prose, -1) {
		target := link[1]
		if !strings.Contains(target, "://") && !resolves(t, files, page, target) {
			broken = append(broken, target)
		}
	}
	return broken
}

func resolves(t *testing.T, files fs.FS, page, target string) bool {
	t.Helper()
	relativePath, anchor, _ := strings.Cut(target, "#")
	file := page
	if relativePath != "" {
		file = path.Join(path.Dir(page), relativePath)
	}
	if _, err := fs.Stat(files, file); err != nil {
		return false
	}
	if anchor == "" || path.Ext(file) != ".md" {
		return true
	}
	return slices.Contains(anchorsOf(withoutFencedCode(t, files, file)), anchor)
}

// anchorsOf returns the places of a page that a link can name. A repeated heading gets a number, as on GitHub.
func anchorsOf(markdown string) []string {
	var anchors []string
	timesSeen := map[string]int{}
	for _, match := range heading.FindAllStringSubmatch(markdown, -1) {
		words := notInAnchor.ReplaceAllString(strings.ToLower(match[1]), "")
		anchor := strings.ReplaceAll(words, " ", "-")
		if timesSeen[anchor] == 0 {
			anchors = append(anchors, anchor)
		} else {
			anchors = append(anchors, fmt.Sprintf("%s-%d", anchor, timesSeen[anchor]))
		}
		timesSeen[anchor]++
	}
	for _, match := range namedPlace.FindAllStringSubmatch(markdown, -1) {
		anchors = append(anchors, match[1])
	}
	return anchors
}

func withoutFencedCode(t *testing.T, files fs.FS, page string) string {
	t.Helper()
	text, err := fs.ReadFile(files, page)
	if err != nil {
		t.Fatal(err)
	}
	return fencedCode.ReplaceAllString(string(text), "")
}

package chart

import (
	"bytes"
	"slices"
	"testing"
)

func TestFaultsAreFound(t *testing.T) {
	page := NewPage(50)
	page.Text(At(10, 10), Left, "first")
	page.Text(At(20, 30), Style{Upright: true}, "second")
	page.Text(At(10, 40), Right, "outside")
	page.Text(At(100, 40), Left, "z_{C}")
	want := []string{`"second" overlaps "first"`, `"outside" leaves the page`, `"z_{C}" is too small`}
	got := page.Faults(7)
	if !slices.Equal(got, want) {
		t.Errorf("the faults are %q, want %q", got, want)
	}
}

// pageWithLine returns a small page with a label, and a line that ends at x.
func pageWithLine(pen Pen, x float64, text string) *Page {
	page := NewPage(20)
	page.Line(pen, At(0, 0), At(x, 10))
	page.Text(At(50, 10), Left, text)
	return page
}

func TestDigestChangesOnlyWithWhatShows(t *testing.T) {
	pen := Solid(Blue, 1)
	original := pageWithLine(pen, 10, "a").Digest()
	if pageWithLine(pen, 10-1e-12, "a").Digest() != original {
		t.Error("a rounding error changes the digest")
	}
	changedPages := map[string]*Page{
		"place":  pageWithLine(pen, 10.02, "a"),
		"text":   pageWithLine(pen, 10, "b"),
		"colour": pageWithLine(Solid(Green, 1), 10, "a"),
		"width":  pageWithLine(Solid(Blue, 2), 10, "a"),
		"dashes": pageWithLine(Dashed(Blue, 1), 10, "a"),
	}
	for change, page := range changedPages {
		if page.Digest() == original {
			t.Errorf("a change of %s leaves the digest as it was", change)
		}
	}
}

func TestRenderGivesEachFormatTheSameBytesEveryTime(t *testing.T) {
	signatures := map[string]string{"png": "\x89PNG", "svg": "<?xml", "pdf": "%PDF"}
	page := pageWithLine(Solid(Blue, 1), 10, "β_{c}")
	first, err := page.Render()
	if err != nil {
		t.Fatal(err)
	}
	second, err := page.Render()
	if err != nil {
		t.Fatal(err)
	}
	for i, format := range Formats {
		if !bytes.HasPrefix(first[i], []byte(signatures[format])) {
			t.Errorf("the %s file is of another format", format)
		}
		if !bytes.Equal(first[i], second[i]) {
			t.Errorf("the %s file differs from one time to the next", format)
		}
	}
}

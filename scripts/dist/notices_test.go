package main

import (
	"bytes"
	"testing"
)

func TestNoticesCoverTheFontsAndOnlyWhatIsBuiltIn(t *testing.T) {
	text, err := notices(t.Context(), map[string]string{"linux/amd64": "example.com/acam/cmd/runexp"})
	for _, want := range []string{"==== Go: LICENSE", "Bitstream Vera", "gonum.org/v1/plot", "Apache License", "FreeType Project"} {
		if !bytes.Contains(text, []byte(want)) {
			t.Errorf("no notice has %q; error %v", want, err)
		}
	}
	if bytes.Contains(text, []byte("chromedp")) {
		t.Error("a module of the tests is listed")
	}
}

package main

import (
	"bytes"
	"testing"
)

func TestNoticesCoverTheFontsAndOnlyWhatIsBuiltIn(t *testing.T) {
	linux := platform{system: "linux", processor: "amd64"}
	text, err := notices(t.Context(), map[platform]string{linux: "example.com/acam/cmd/runexp"})
	if err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{
		"==== Go: LICENSE",
		"Bitstream Vera",
		"gonum.org/v1/plot",
		"Apache License",
		"FreeType Project",
	} {
		if !bytes.Contains(text, []byte(want)) {
			t.Errorf("no notice has %q", want)
		}
	}
	if bytes.Contains(text, []byte("chromedp")) {
		t.Error("a module of the tests is listed")
	}
}

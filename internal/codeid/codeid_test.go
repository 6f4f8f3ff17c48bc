package codeid

import (
	"strings"
	"testing"
	"testing/fstest"
)

// In this module, top imports middle and report. Both of those import shared, and only report
// imports layout.
var exampleFiles = map[string]string{
	"go.mod": `module example.com/m
require (
	other.org/maths v1.0.0 // a remark
	other.org/math v2.0.0
	other.org/random v3.0.0
	other.org/fonts v4.0.0
)`,
	"top/top.go": `package top
import ("example.com/m/report"; "example.com/m/middle"; "other.org/random")
const size = 1 + 2 // a remark`,
	"top/top_test.go": `package top; import "example.com/m/unused"; const size = 1`,
	"middle/a.go":     `package middle; import "example.com/m/shared"; const size = 1`,
	"middle/b.go":     `package middle; import "other.org/maths/matrix"; const size = 1`,
	"shared/a.go":     `package shared; const size = 1`,
	"report/a.go":     `package report; import ("example.com/m/shared"; "example.com/m/layout"); const size = 1`,
	"layout/a.go":     `package layout; import "other.org/fonts"; const size = 1`,
	"unused/a.go":     `package unused; const size = 1`,
}

var exampleScope = Scope{Module: "example.com/m", Root: "top", LeftOut: []string{"report"}}

func exampleSource() fstest.MapFS {
	source := fstest.MapFS{}
	for name, text := range exampleFiles {
		source[name] = &fstest.MapFile{Data: []byte(text)}
	}
	return source
}

// changesFingerprint reports whether it matters that some text in a file of the example is replaced.
func changesFingerprint(t *testing.T, file, before, after string) bool {
	t.Helper()
	if !strings.Contains(exampleFiles[file], before) {
		t.Fatalf("%s lacks %q", file, before)
	}
	edited := exampleSource()
	edited[file].Data = []byte(strings.Replace(exampleFiles[file], before, after, 1))
	return Of(edited, exampleScope) != Of(exampleSource(), exampleScope)
}

func TestImportedCodeCounts(t *testing.T) {
	for _, file := range []string{"top/top.go", "middle/a.go", "middle/b.go", "shared/a.go"} {
		if !changesFingerprint(t, file, "size = 1", "size = 3") {
			t.Errorf("a number in %s does not count", file)
		}
	}
	if !changesFingerprint(t, "top/top.go", "+", "-") {
		t.Error("an operator does not count")
	}
}

func TestOtherCodeDoesNotCount(t *testing.T) {
	for _, file := range []string{"top/top_test.go", "unused/a.go", "report/a.go", "layout/a.go"} {
		if changesFingerprint(t, file, "size = 1", "size = 3") {
			t.Errorf("%s counts", file)
		}
	}
}

func TestCommentsAndSpacingDoNotCount(t *testing.T) {
	for _, file := range []string{"top/top.go", "go.mod"} {
		if changesFingerprint(t, file, "a remark", "another remark") {
			t.Errorf("a comment in %s counts", file)
		}
	}
	if changesFingerprint(t, "top/top.go", "1 + 2", "1+\n\t2") {
		t.Error("spacing counts")
	}
}

func TestOnlyImportedModulesCount(t *testing.T) {
	for requirement, want := range map[string]bool{
		"maths v1":  true,  // a package within it is imported
		"random v3": true,  // its root is imported
		"math v2":   false, // its path is only the start of another's
		"fonts v4":  false, // it is reached only through what is left out
	} {
		if got := changesFingerprint(t, "go.mod", requirement+".0.0", requirement+".1.0"); got != want {
			t.Errorf("an update of %s changes the fingerprint: %v, want %v", requirement, got, want)
		}
	}
}

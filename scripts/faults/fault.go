package main

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
)

// fault replaces the first occurrence of the right text in a file with the wrong text. The
// result must compile.
type fault struct{ file, right, wrong string }

var failedTest = regexp.MustCompile(`--- FAIL: \S+`)

// firstFailure runs the tests of the file's package with the fault in place. It returns the line
// that names the first to fail, or "" if all pass.
func (f fault) firstFailure(ctx context.Context) (string, error) {
	scratch, err := os.MkdirTemp("", "fault")
	if err != nil {
		return "", err
	}
	defer os.RemoveAll(scratch) //nolint:errcheck // it is only scratch
	overlay, err := f.writeOverlay(scratch)
	if err != nil {
		return "", err
	}
	// The quick tests catch most faults, so they go first.
	failure, err := f.runTests(ctx, overlay, "-short")
	if failure != "" || err != nil {
		return failure, err
	}
	return f.runTests(ctx, overlay, "-short=false")
}

func (f fault) runTests(ctx context.Context, overlay, selection string) (failedTestLine string, err error) {
	test := exec.CommandContext(ctx,
		"go", "test", selection, "-failfast", "-vet=off", "-overlay", overlay, "./"+filepath.Dir(f.file))
	output, err := test.CombinedOutput()
	if err == nil {
		return "", nil
	}
	failure := failedTest.Find(output)
	if failure == nil { // no test is to blame, so the fault may not compile
		return "", fmt.Errorf("%w: %s", err, output)
	}
	return string(failure), nil
}

// writeOverlay puts a faulty copy of the file in a folder, with an overlay: a file that tells the
// go command to compile the copy in place of the original. It returns the overlay's path.
func (f fault) writeOverlay(folder string) (string, error) {
	original, err := os.ReadFile(f.file)
	if err != nil {
		return "", err
	}
	before, after, found := strings.Cut(string(original), f.right)
	if !found {
		return "", fmt.Errorf("cannot find %q", f.right)
	}
	copyPath := filepath.Join(folder, "edited.go")
	if err := os.WriteFile(copyPath, []byte(before+f.wrong+after), 0o666); err != nil {
		return "", err
	}
	overlayPath := filepath.Join(folder, "overlay.json")
	overlay := fmt.Appendf(nil, `{"Replace": {%q: %q}}`, f.file, copyPath)
	if err := os.WriteFile(overlayPath, overlay, 0o666); err != nil {
		return "", err
	}
	return overlayPath, nil
}

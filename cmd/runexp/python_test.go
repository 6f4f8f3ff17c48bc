//go:build unix

package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

var (
	pythonCommand = regexp.MustCompile(`(?m)^python3 (\S+\.py)$`)
	shownOutput   = regexp.MustCompile("(?s)```text\n(.*?)```")
)

// checkPythonRecipes runs the scripts of a page, in the folder where its runexp lines have run.
// All output that the page shows must be among what those lines and the scripts printed.
func checkPythonRecipes(t *testing.T, dir, page, printed string) {
	w := workspace{T: t, dir: dir}
	arguments := []string{filepath.Join(checkout, "cmd/runexp/cookbook_test.py")}
	for _, command := range pythonCommand.FindAllStringSubmatch(page, -1) {
		arguments = append(arguments, command[1])
	}
	scripts := exec.CommandContext(t.Context(), findPython(t), arguments...)
	scripts.Dir = dir
	scripts.Env = append(os.Environ(), "MPLBACKEND=agg", "OPENBLAS_NUM_THREADS=1")
	printed += w.expect(scripts, 0)

	for _, shown := range shownOutput.FindAllStringSubmatch(page, -1) {
		if !strings.Contains(printed, shown[1]) {
			t.Errorf("the page shows this, which nothing printed:\n%s\nThe output was:\n%s", shown[1], printed)
		}
	}
}

// findPython returns an interpreter that has the cookbook's packages. Without one it skips the
// test, unless all tests are demanded.
func findPython(t *testing.T) string {
	// This finds the packages without importing them, which would take a second.
	const probe = `from importlib.util import find_spec
assert all(find_spec(name) for name in ["pandas", "matplotlib", "scipy"])`
	for _, python := range []string{"/usr/bin/python3", "python3"} {
		err := exec.CommandContext(t.Context(), python, "-c", probe).Run()
		if err == nil {
			return python
		}
	}
	const missing = "no python3 has pandas, matplotlib and SciPy"
	if os.Getenv("ACAM_ALL_TESTS") != "" {
		t.Fatal(missing)
	}
	t.Skip(missing)
	return ""
}

//go:build unix

package main

import (
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"
)

// This file is the harness of the tests that need a real process: for signals, limits of the
// operating system, a shell, or a program built from edited source.

// binaryFolder holds the real program, once a test has needed it.
var binaryFolder string

func TestMain(m *testing.M) {
	binaryFolder = must(os.MkdirTemp("", "runexp"))
	code := m.Run()
	_ = os.RemoveAll(binaryFolder)
	os.Exit(code)
}

var buildBinary = sync.OnceValues(func() (string, error) {
	binary := filepath.Join(binaryFolder, "runexp")
	build := exec.Command("go", "build", "-o", binary, "./cmd/runexp")
	build.Dir = checkout
	if output, err := build.CombinedOutput(); err != nil {
		return "", fmt.Errorf("%w: %s", err, output)
	}
	return binary, os.Chmod(binaryFolder, 0o755) // one test runs it as another user
})

// newProcessWorkspace is newWorkspace for real processes. It makes the test slow and parallel.
func newProcessWorkspace(t *testing.T, config string) workspace {
	slow(t)
	t.Parallel()
	w := newWorkspace(t, config)
	binary, err := buildBinary()
	w.succeed(err)
	w.binary = binary
	return w
}

func (w workspace) command(args ...string) *exec.Cmd {
	cmd := exec.CommandContext(w.Context(), w.binary, args...)
	cmd.Dir = w.dir
	return cmd
}

// shell returns a command line that finds runexp, and whatever the workspace has in bin.
func (w workspace) shell(line string) *exec.Cmd {
	cmd := exec.CommandContext(w.Context(), "sh", "-c", line)
	cmd.Dir = w.dir
	cmd.Env = append(os.Environ(), w.searchPath())
	return cmd
}

func (w workspace) searchPath() string {
	return "PATH=" + w.path("bin") + ":" + filepath.Dir(w.binary) + ":" + os.Getenv("PATH")
}

// expect runs a process, and demands an exit code and some texts in its output.
func (w workspace) expect(cmd *exec.Cmd, code int, texts ...string) string {
	w.Helper()
	output, _ := cmd.CombinedOutput() // the exit code tells
	w.expectOutcome(fmt.Sprint(cmd.Args[1:]), outcome{cmd.ProcessState.ExitCode(), string(output)}, code, texts)
	return string(output)
}

// sourceEdit replaces the first occurrence of a text.
type sourceEdit struct{ from, to string }

// buildWithEdits compiles the program with one file of the checkout edited, and returns its path.
func buildWithEdits(t *testing.T, file string, edits ...sourceEdit) string {
	t.Helper()
	text := fromCheckout(file)
	for _, edit := range edits {
		if !strings.Contains(text, edit.from) {
			t.Fatalf("%s no longer has %q", file, edit.from)
		}
		text = strings.Replace(text, edit.from, edit.to, 1)
	}
	w := newWorkspace(t, "")
	w.write("edited.go", text)
	overlay := map[string]map[string]string{"Replace": {filepath.Join(checkout, file): w.path("edited.go")}}
	w.write("overlay.json", string(must(json.Marshal(overlay))))

	build := exec.CommandContext(t.Context(),
		"go", "build", "-overlay", w.path("overlay.json"), "-o", w.path("runexp"), "./cmd/runexp")
	build.Dir = checkout
	w.expect(build, 0)
	return w.path("runexp")
}

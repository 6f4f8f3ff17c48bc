//go:build unix

package main

import (
	"bytes"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"example.com/acam/internal/table"
)

// checkout is the root of the repository. It is absolute, because tests change their folder.
var checkout = must(filepath.Abs("../.."))

// small is a sweep of 24 quick tasks.
const small = `experiment: recall
instances: 4
trials: 5
params:
  n: [40, 60]
  corruption: [2%, 6%, 10%]
  max_sweeps: 2000
`

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// fromCheckout returns the content of a file of the repository.
func fromCheckout(name string) string {
	return string(must(os.ReadFile(filepath.Join(checkout, name))))
}

// slow skips a test under go test -short.
func slow(t *testing.T) {
	t.Helper()
	if testing.Short() {
		t.Skip("slow")
	}
}

// workspace is a folder outside any checkout, in which commands run.
type workspace struct {
	*testing.T
	dir string
	// binary, if not empty, runs the commands as real processes. Otherwise they are called in
	// the test's own process, which changes its folder, so the test cannot be parallel.
	binary string
}

// newWorkspace returns a folder that holds a config as my.yaml.
func newWorkspace(t *testing.T, config string) workspace {
	w := workspace{T: t, dir: t.TempDir()}
	w.write("my.yaml", config)
	return w
}

func (w workspace) path(name string) string { return filepath.Join(w.dir, name) }

func (w workspace) read(name string) string { return string(must(os.ReadFile(w.path(name)))) }

func (w workspace) write(name, content string) {
	w.Helper()
	w.succeed(os.MkdirAll(filepath.Dir(w.path(name)), 0o777))
	w.succeed(os.WriteFile(w.path(name), []byte(content), 0o666))
}

// edit replaces the first occurrence of a text in a file.
func (w workspace) edit(name, from, to string) {
	w.Helper()
	w.expectText(name, from)
	w.write(name, strings.Replace(w.read(name), from, to, 1))
}

// remove deletes whatever matches some patterns.
func (w workspace) remove(patterns ...string) {
	w.Helper()
	for _, pattern := range patterns {
		for _, path := range must(filepath.Glob(w.path(pattern))) {
			w.succeed(os.RemoveAll(path))
		}
	}
}

// succeed ends the test if a step of its set-up has failed.
func (w workspace) succeed(err error) {
	w.Helper()
	if err != nil {
		w.Fatal(err)
	}
}

// rows returns the rows of a stored result.
func (w workspace) rows(name string) table.Rows {
	return must(table.Read(w.path("results/" + name + ".csv"))).Rows()
}

// run runs runexp with arguments that are separated by spaces. It demands an exit code and some
// texts in the output, which it returns.
func (w workspace) run(line string, code int, texts ...string) string {
	w.Helper()
	return w.runArgs(strings.Fields(line), code, texts...)
}

// runArgs is run for arguments that may hold spaces.
func (w workspace) runArgs(args []string, code int, texts ...string) string {
	w.Helper()
	if w.binary != "" {
		return w.expect(w.command(args...), code, texts...)
	}
	w.Chdir(w.dir)
	var output bytes.Buffer
	gotCode := execute(w.Context(), args, &output, &output)
	w.expectOutcome(fmt.Sprint(args), outcome{gotCode, output.String()}, code, texts)
	return output.String()
}

// outcome is how a command ended, and what it printed on both streams.
type outcome struct {
	code   int
	output string
}

func (w workspace) expectOutcome(command string, got outcome, code int, texts []string) {
	w.Helper()
	panicked := strings.Contains(got.output, "goroutine ")
	if got.code != code || panicked {
		w.Fatalf("%s: exit code %d, want %d\n%s", command, got.code, code, got.output)
	}
	for _, text := range texts {
		if !strings.Contains(got.output, text) {
			w.Errorf("%s: the output lacks %q:\n%s", command, text, got.output)
		}
	}
}

// expectText demands some texts in a file.
func (w workspace) expectText(name string, texts ...string) {
	w.Helper()
	content := w.read(name)
	for _, text := range texts {
		if !strings.Contains(content, text) {
			w.Errorf("%s lacks %q:\n%.1000s", name, text, content)
		}
	}
}

// outputs returns the content of every file under results and figures, by its relative path.
func (w workspace) outputs() map[string]string {
	files := map[string]string{}
	for _, folder := range []string{"results", "figures"} {
		_ = fs.WalkDir(os.DirFS(w.dir), folder, func(name string, entry fs.DirEntry, err error) error {
			if err == nil && !entry.IsDir() {
				files[name] = w.read(name)
			}
			return nil // the folder need not exist
		})
	}
	return files
}

// expectOutputs demands exactly these files under results and figures.
func (w workspace) expectOutputs(want map[string]string) {
	w.Helper()
	got := w.outputs()
	if maps.Equal(got, want) {
		return
	}
	maps.DeleteFunc(got, func(name, content string) bool { return want[name] == content })
	w.Errorf("these outputs differ: %v; want exactly %v", slices.Sorted(maps.Keys(got)), slices.Sorted(maps.Keys(want)))
}

// plainOutputs returns the outputs of one unbroken run of a config on one worker, in another folder.
func (w workspace) plainOutputs(config string) map[string]string {
	other := newWorkspace(w.T, config)
	other.binary = w.binary
	other.run("run my.yaml --workers 1", 0)
	return other.outputs()
}

func (w workspace) cacheLogs() []string { return must(filepath.Glob(w.path(".cache/*/*/*.log"))) }

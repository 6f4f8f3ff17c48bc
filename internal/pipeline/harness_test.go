package pipeline

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"example.com/acam/internal/progress"
	"example.com/acam/internal/runner"
	"example.com/acam/internal/store"
	"example.com/acam/internal/sweep"
)

// quick is a sweep of 12 quick tasks, with a small plot.
const quick = `experiment: recall
instances: 3
trials: 5
params: {n: [40, 60], corruption: [2%, 10%], decoder: bitflip}
plot: {width_mm: 60}
`

// bench is a pipeline on a folder of its own, whose messages are kept.
type bench struct {
	*Pipeline
	t        *testing.T
	messages *bytes.Buffer
}

func newBench(t *testing.T) bench {
	messages := &bytes.Buffer{}
	reporter := progress.Start(t.Context(), messages)
	pipeline := &Pipeline{
		Folder: store.Folder(t.TempDir()),
		Pool:   runner.Pool{Workers: 2, Limit: runner.Limit{Bytes: 1e9, Source: "the test's limit"}, Progress: reporter},
		Out:    reporter,
	}
	return bench{Pipeline: pipeline, t: t, messages: messages}
}

// slow skips a test under go test -short.
func slow(t *testing.T) {
	t.Helper()
	if testing.Short() {
		t.Skip("slow")
	}
}

func (b bench) succeed(err error) {
	b.t.Helper()
	if err != nil {
		b.t.Fatalf("%v\n%s", err, b.messages)
	}
}

// expectRefusal demands an error of bad input, with some text in it.
func (b bench) expectRefusal(err error, text string) {
	b.t.Helper()
	if err == nil || IsFailure(err) || !strings.Contains(err.Error(), text) {
		b.t.Errorf("got the error %v, want a refusal with %q", err, text)
	}
}

func (b bench) path(name string) string { return filepath.Join(string(b.Folder), name) }

func (b bench) read(name string) string {
	b.t.Helper()
	content, err := os.ReadFile(b.path(name))
	b.succeed(err)
	return string(content)
}

func (b bench) write(name, content string) {
	b.t.Helper()
	b.succeed(os.MkdirAll(filepath.Dir(b.path(name)), 0o777))
	b.succeed(os.WriteFile(b.path(name), []byte(content), 0o666))
}

// config saves a config as NAME.yaml, and loads it.
func (b bench) config(name, text string, overrides ...string) []*sweep.Config {
	b.t.Helper()
	b.write(name+".yaml", text)
	configs, err := b.Load([]string{b.path(name + ".yaml")}, overrides)
	b.succeed(err)
	return configs
}

// run saves a config as NAME.yaml, and runs it.
func (b bench) run(name, text string, overrides ...string) {
	b.t.Helper()
	b.succeed(b.Run(b.t.Context(), b.config(name, text, overrides...)))
}

func (b bench) paper(names ...string) {
	b.t.Helper()
	b.succeed(b.Paper(b.t.Context(), PaperRequest{Names: names}))
}

// expectSaid demands some texts in the messages since the last call, and returns those messages.
// Paths in them are relative to the folder.
func (b bench) expectSaid(texts ...string) string {
	b.t.Helper()
	said := strings.ReplaceAll(b.messages.String(), string(b.Folder)+string(filepath.Separator), "")
	b.messages.Reset()
	for _, text := range texts {
		if !strings.Contains(said, text) {
			b.t.Errorf("the messages lack %q:\n%s", text, said)
		}
	}
	return said
}

// expectCheckToPass checks the folder, and demands this release's figures.
func (b bench) expectCheckToPass() {
	b.t.Helper()
	report, err := b.Check(b.t.Context(), CheckRequest{Tasks: 2, SameRelease: true})
	b.succeed(err)
	if len(report.Problems) > 0 {
		b.t.Errorf("the check fails:\n%s", strings.Join(report.Problems, "\n"))
	}
}

package check

import (
	"bytes"
	"encoding/csv"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"example.com/acam/internal/runner"
	"example.com/acam/internal/store"
	"example.com/acam/internal/sweep"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis"
)

// twoByFour is a quick config of two points with four instances each. In its CSV, lines 2 to 5
// are the first point's, and lines 6 to 9 the second's.
const twoByFour = `
experiment: hopfield
instances: 4
trials: 5
params: {n: 40, corruption: [0.1, 0.3]}
`

var testPool = runner.Pool{Workers: 2, Limit: runner.Limit{Bytes: 1e12, Source: "a test"}}

// workspace is an output folder that a test fills and then spoils. Its methods end the test if
// they fail, and take paths that are relative to the folder.
type workspace struct {
	t      *testing.T
	folder store.Folder
}

func newWorkspace(t *testing.T) workspace {
	return workspace{t: t, folder: store.Folder(t.TempDir())}
}

// workspaceWithResult returns a folder with the config my.yaml and its result, but no figure.
func workspaceWithResult(t *testing.T, config string) workspace {
	w := newWorkspace(t)
	w.write("my.yaml", config)
	w.run("my.yaml")
	return w
}

func (w workspace) must(err error) {
	w.t.Helper()
	if err != nil {
		w.t.Fatal(err)
	}
}

func (w workspace) path(file string) string { return filepath.Join(string(w.folder), file) }

func (w workspace) read(file string) string {
	w.t.Helper()
	content, err := os.ReadFile(w.path(file))
	w.must(err)
	return string(content)
}

func (w workspace) write(file, content string) {
	w.t.Helper()
	w.must(os.MkdirAll(filepath.Dir(w.path(file)), 0o777))
	w.must(os.WriteFile(w.path(file), []byte(content), 0o666))
}

func (w workspace) remove(files ...string) {
	w.t.Helper()
	for _, file := range files {
		w.must(os.Remove(w.path(file)))
	}
}

// replace replaces every occurrence of a text in a file, which must have one.
func (w workspace) replace(file, old, replacement string) {
	w.t.Helper()
	content := w.read(file)
	if !strings.Contains(content, old) {
		w.t.Fatalf("%s does not contain %q", file, old)
	}
	w.write(file, strings.ReplaceAll(content, old, replacement))
}

// editRecords rewrites a CSV file, whose first record is its header.
func (w workspace) editRecords(file string, edit func(records [][]string) [][]string) {
	w.t.Helper()
	records, err := readRecords(w.path(file))
	w.must(err)
	var text strings.Builder
	w.must(csv.NewWriter(&text).WriteAll(edit(records)))
	w.write(file, text.String())
}

// setCells sets a column of a CSV file on some lines, counted from 1.
func (w workspace) setCells(file, column, value string, lines ...int) {
	w.t.Helper()
	w.editRecords(file, func(records [][]string) [][]string {
		for _, line := range lines {
			records[line-1][slices.Index(records[0], column)] = value
		}
		return records
	})
}

// keepColumns drops all but the first so many columns of a CSV file.
func (w workspace) keepColumns(file string, columns int) {
	w.t.Helper()
	w.editRecords(file, func(records [][]string) [][]string {
		for i := range records {
			records[i] = records[i][:columns]
		}
		return records
	})
}

func (w workspace) config(file string) *sweep.Config {
	w.t.Helper()
	config, err := sweep.Loader{}.Load(w.path(file))
	w.must(err)
	return config
}

func (w workspace) rows(name string) *table.Table {
	w.t.Helper()
	result, err := table.Read(w.folder.CSV(name))
	w.must(err)
	return result
}

// run computes a config, and stores its CSV, summary and manifest.
func (w workspace) run(file string) {
	w.t.Helper()
	config := w.config(file)
	cache, err := store.OpenCache(w.t.TempDir())
	w.must(err)
	work := runner.Sweep{Config: config, Cache: cache, Pool: testPool}
	w.must(work.Compute(w.t.Context()))
	var text strings.Builder
	_, err = work.Assemble(w.t.Context(), "", &text)
	w.must(err)
	w.must(cache.Close())

	w.write("results/"+config.Name+".csv", text.String())
	w.seal(file)
}

// seal writes the summary and the manifest that go with a config's CSV as it now is. After an edit
// of the CSV, the result is thus one that other code might have computed.
func (w workspace) seal(file string) {
	w.t.Helper()
	config := w.config(file)
	var summary bytes.Buffer
	w.must(config.Result(w.rows(config.Name)).WriteSummary(&summary))
	w.must(os.WriteFile(w.folder.Summary(config.Name), summary.Bytes(), 0o666))

	checksum, err := store.Checksum(w.folder.CSV(config.Name))
	w.must(err)
	w.must(os.WriteFile(w.folder.Manifest(config.Name), config.Manifest(checksum).Encode(), 0o666))
}

func (w workspace) recordOrigin(name, configFile string) {
	w.t.Helper()
	var batch store.Batch
	defer batch.Discard()
	w.must(w.folder.RecordOrigin(&batch, name, store.Origin{ConfigFile: w.path(configFile)}))
	w.must(batch.Commit())
}

// plot draws the result of a config.
func (w workspace) plot(file string) {
	w.t.Helper()
	config := w.config(file)
	files, err := analysis.Plot(w.folder, config.Name, w.rows(config.Name), config.Plot)
	w.must(err)
	w.must(analysis.Save(files))
}

// check checks the result of my.yaml with a Checker of the given settings, and returns that.
func (w workspace) check(settings Checker) Checker {
	w.t.Helper()
	settings.Folder = w.folder
	settings.Pool = testPool
	w.must(settings.CheckResult(w.t.Context(), FoundConfig{Config: w.config("my.yaml")}))
	return settings
}

// expectMessages fails the test unless there is one message for each text, and contains it.
func expectMessages(t *testing.T, messages []string, texts ...string) {
	t.Helper()
	if !slices.EqualFunc(messages, texts, strings.Contains) {
		t.Errorf("got the messages\n\t%s\nwant\n\t%s", strings.Join(messages, "\n\t"), strings.Join(texts, "\n\t"))
	}
}

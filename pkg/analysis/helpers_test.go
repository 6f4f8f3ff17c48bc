package analysis

import (
	"strings"
	"testing"

	"example.com/acam/internal/store"
	"example.com/acam/internal/table"
)

// This file holds what the tests of the package share.

// checkout is the repository, with its stored results and figures.
const checkout = store.Folder("../..")

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func save(t *testing.T, files ...File) {
	t.Helper()
	if err := Save(files); err != nil {
		t.Fatal(err)
	}
}

func textFile(path, text string) File { return File{Path: path, Content: []byte(text)} }

func emptyFolder(t *testing.T) store.Folder { return store.Folder(t.TempDir()) }

// expectError demands an error that contains some text, or no error if the text is empty.
func expectError(t *testing.T, err error, want string) {
	t.Helper()
	switch {
	case want == "" && err != nil:
		t.Errorf("got the error %q, want none", err)
	case want != "" && (err == nil || !strings.Contains(err.Error(), want)):
		t.Errorf("got the error %v, want one with %q", err, want)
	}
}

// copyResult copies a result of the repository to a folder.
func copyResult(t *testing.T, folder store.Folder, name string) {
	t.Helper()
	original := must(readFile(checkout.CSV(name)))
	saveResult(t, folder, name, string(original.Content))
}

// saveResult saves the text of a CSV with a manifest that vouches for it.
func saveResult(t *testing.T, folder store.Folder, name, text string) {
	t.Helper()
	path := folder.CSV(name)
	save(t, textFile(path, text))
	manifest := store.Manifest{
		Format: store.Format,
		Config: store.Config{Experiment: KindOf(must(Read(path))).Name},
		SHA256: must(store.Checksum(path)),
	}
	save(t, File{Path: folder.Manifest(name), Content: manifest.Encode()})
}

// change gives a column of a result a new value: in the rows that have whereValue in whereColumn,
// or in all rows if whereColumn is empty.
type change struct {
	result, column, value   string
	whereColumn, whereValue string
}

// saveIn copies the result from the repository to a folder, with the change made.
func (c change) saveIn(t *testing.T, folder store.Folder) {
	t.Helper()
	original := must(table.Read(checkout.CSV(c.result)))
	lines := []string{strings.Join(original.Header(), ",")}
	for _, row := range original.Rows() {
		applies := c.whereColumn == "" || row.Text(c.whereColumn) == c.whereValue
		var cells []string
		for _, column := range original.Header() {
			if applies && column == c.column {
				cells = append(cells, c.value)
			} else {
				cells = append(cells, row.Text(column))
			}
		}
		lines = append(lines, strings.Join(cells, ","))
	}
	saveResult(t, folder, c.result, strings.Join(lines, "\n"))
}

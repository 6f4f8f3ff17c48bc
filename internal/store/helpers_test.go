package store

import (
	"os"
	"path/filepath"
	"testing"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func mustSucceed(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// writeFile also creates the file's folder.
func writeFile(t *testing.T, path, content string) {
	t.Helper()
	mustSucceed(t, os.MkdirAll(filepath.Dir(path), 0o777))
	mustSucceed(t, os.WriteFile(path, []byte(content), 0o666))
}

func contentOf(path string) string { return string(must(os.ReadFile(path))) }

// namesIn lists a folder in order.
func namesIn(folder string) []string {
	var names []string
	for _, entry := range must(os.ReadDir(folder)) {
		names = append(names, entry.Name())
	}
	return names
}

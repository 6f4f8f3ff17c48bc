package store

import (
	"errors"
	"os"
	"path/filepath"
	"strings"

	"example.com/acam/internal/base/paths"
)

// A result's origin is the path of the config file that made it, relative to the folder. It
// is kept apart from the result, whose bytes do not depend on where anything lies, and so it
// also outlasts a result that is deleted.

// OriginRecord returns the path of the file that holds a result's origin.
func (f Folder) OriginRecord(name string) string { return paths.Join(string(f), ".origins", name) }

// RecordOrigin stages the origin of a result.
func (f Folder) RecordOrigin(batch *Batch, name, config string) error {
	from, fromErr := physical(string(f))
	to, toErr := physical(paths.Dir(config))
	relative, err := filepath.Rel(from, paths.Join(to, filepath.Base(config)))
	if errors.Join(fromErr, toErr, err) != nil {
		relative = "" // a pipe, or another drive
	}
	return batch.Add(f.OriginRecord(name), []byte(filepath.ToSlash(relative)+"\n"))
}

func physical(path string) (string, error) {
	path, err := paths.Abs(path)
	if err != nil {
		return "", err
	}
	return filepath.EvalSymlinks(path)
}

// Origins returns the config file of each result whose origin is recorded and still there.
func (f Folder) Origins() map[string]string {
	origins := map[string]string{}
	entries, _ := os.ReadDir(f.OriginRecord("")) // it need not exist
	for _, entry := range entries {
		text, _ := os.ReadFile(f.OriginRecord(entry.Name()))
		path := paths.Join(string(f), strings.TrimRight(string(text), "\r\n"))
		if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() {
			origins[entry.Name()] = path
		}
	}
	return origins
}

package store

import (
	"os"
	"path/filepath"
	"strings"

	"example.com/acam/internal/base/paths"
)

// A result's origin is the path of the config file that made it, relative to the folder. It
// is kept apart from the result, whose bytes do not depend on where anything lies, and so it
// also outlasts a result that is deleted.

func (f Folder) originsFolder() string { return paths.Join(string(f), ".origins") }

// OriginRecord returns the path of the file that holds a result's origin.
func (f Folder) OriginRecord(name string) string { return paths.Join(f.originsFolder(), name) }

// Origin says how a result was run.
type Origin struct {
	// ConfigFile is the path of the config.
	ConfigFile string
	// Overrides holds the "key=value" settings that replaced those of the config.
	Overrides []string
}

// RecordOrigin stages the origin of a result.
func (f Folder) RecordOrigin(batch *Batch, name string, run Origin) error {
	origin, err := f.relativePathTo(run.ConfigFile)
	if err != nil {
		// The config came from a pipe, or is on another drive. An empty record replaces any older one.
		origin = ""
	}
	return batch.Add(f.OriginRecord(name), []byte(filepath.ToSlash(origin)+"\n"))
}

// relativePathTo returns the way from the folder to a file. It runs between the real places of the two
// folders, because ".." after a symbolic link does not lead back. The file itself may be a link.
func (f Folder) relativePathTo(file string) (string, error) {
	from, err := realPath(string(f))
	if err != nil {
		return "", err
	}
	to, err := realPath(paths.Dir(file))
	if err != nil {
		return "", err
	}
	return filepath.Rel(from, paths.Join(to, filepath.Base(file)))
}

// realPath returns an absolute path without symbolic links.
func realPath(path string) (string, error) {
	absolute, err := paths.Abs(path)
	if err != nil {
		return "", err
	}
	return filepath.EvalSymlinks(absolute)
}

// Origins returns, by the name of the result, each config file that is recorded and still there.
func (f Folder) Origins() map[string]string {
	origins := map[string]string{}
	entries, _ := os.ReadDir(f.originsFolder()) // it need not exist
	for _, entry := range entries {
		if configPath, ok := f.origin(entry.Name()); ok {
			origins[entry.Name()] = configPath
		}
	}
	return origins
}

func (f Folder) origin(name string) (configPath string, ok bool) {
	record, err := os.ReadFile(f.OriginRecord(name))
	if err != nil {
		return "", false
	}
	configPath = paths.Join(string(f), strings.TrimRight(string(record), "\r\n"))
	info, err := os.Stat(configPath)
	if err != nil || !info.Mode().IsRegular() { // an empty record leads to the folder itself
		return "", false
	}
	return configPath, true
}

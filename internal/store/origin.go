package store

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"example.com/acam/internal/base/paths"
	"example.com/acam/internal/base/textfile"
)

// Origin says how a result was run. It is kept apart from the result, whose bytes do not depend on
// where anything lies or on how a value was given, and so it also outlasts a result that is deleted.
//
// Its record begins with the path of the config. The other lines are optional, and hold their text
// as a quoted Go string. Paths are relative to the output folder.
//
//	../configs/my.yaml
//	set "graph_file=code.alist"
//	from "../codes"
type Origin struct {
	// ConfigFile is the path of the config, or "" if it had none.
	ConfigFile string
	// Overrides holds the "key=value" settings that replaced those of the config.
	Overrides []string
	// WorkingFolder is where the overrides were typed, or "" if no file was found from there.
	WorkingFolder string
}

// The words that begin the optional lines of a record.
const (
	overrideKeyword      = "set"
	workingFolderKeyword = "from"
)

const maxOriginBytes = 16 << 20

// HasConfigFile reports whether the config file is still there.
func (o Origin) HasConfigFile() bool {
	info, err := os.Stat(o.ConfigFile)
	return err == nil && info.Mode().IsRegular()
}

func (f Folder) originsFolder() string { return paths.Join(string(f), ".origins") }

// OriginRecord returns the path of the file that holds a result's origin.
func (f Folder) OriginRecord(name string) string { return paths.Join(f.originsFolder(), name) }

// RecordOrigin stages the origin of a result.
func (f Folder) RecordOrigin(batch *Batch, name string, origin Origin) error {
	configFile, err := f.relativePathToFile(origin.ConfigFile)
	if err != nil || strings.Contains(configFile, "\n") {
		// The config came from a pipe, is on another drive, or has a path that does not fit on a line.
		configFile = ""
	}
	var record strings.Builder
	fmt.Fprintln(&record, filepath.ToSlash(configFile))
	for _, override := range origin.Overrides {
		fmt.Fprintf(&record, "%s %q\n", overrideKeyword, override)
	}
	if origin.WorkingFolder != "" {
		workingFolder, err := f.relativePathTo(origin.WorkingFolder)
		if err == nil { // no path leads to another drive
			fmt.Fprintf(&record, "%s %q\n", workingFolderKeyword, filepath.ToSlash(workingFolder))
		}
	}
	return batch.Add(f.OriginRecord(name), []byte(record.String()))
}

// relativePathToFile returns the way from the folder to a file, which may itself be a symbolic link.
func (f Folder) relativePathToFile(file string) (string, error) {
	folder, err := f.relativePathTo(paths.Dir(file))
	if err != nil {
		return "", err
	}
	return paths.Join(folder, filepath.Base(file)), nil
}

// relativePathTo returns the way from the folder to another. It runs between their real places,
// because ".." after a symbolic link does not lead back.
func (f Folder) relativePathTo(other string) (string, error) {
	from, err := realPath(string(f))
	if err != nil {
		return "", err
	}
	to, err := realPath(other)
	if err != nil {
		return "", err
	}
	return filepath.Rel(from, to)
}

// realPath returns an absolute path without symbolic links.
func realPath(path string) (string, error) {
	absolute, err := paths.Abs(path)
	if err != nil {
		return "", err
	}
	return filepath.EvalSymlinks(absolute)
}

// NamesWithOrigins returns, in order, the name of every result whose origin is recorded.
func (f Folder) NamesWithOrigins() []string {
	entries, _ := os.ReadDir(f.originsFolder()) // it need not exist
	var names []string
	for _, entry := range entries {
		if !entry.IsDir() && !strings.HasPrefix(entry.Name(), ".") {
			names = append(names, entry.Name())
		}
	}
	return names
}

// Origin returns the origin of a result, which is empty if none is recorded. Its paths lead from the
// current folder.
func (f Folder) Origin(name string) (Origin, error) {
	path := f.OriginRecord(name)
	record, err := textfile.Read(path, maxOriginBytes)
	if errors.Is(err, fs.ErrNotExist) {
		return Origin{}, nil
	}
	if err != nil {
		return Origin{}, err
	}

	var origin Origin
	for i, line := range strings.Split(record, "\n") {
		line = strings.TrimSuffix(line, "\r")
		keyword, quoted, _ := strings.Cut(line, " ")
		text, err := strconv.Unquote(strings.TrimSpace(quoted))
		switch {
		case strings.TrimSpace(line) == "":
			continue
		case i == 0:
			origin.ConfigFile = paths.Join(string(f), line)
		case err == nil && keyword == overrideKeyword:
			origin.Overrides = append(origin.Overrides, text)
		case err == nil && keyword == workingFolderKeyword:
			origin.WorkingFolder = paths.Join(string(f), text)
		default:
			return Origin{}, fmt.Errorf(`%s:%d: expected %s "key=value"; running the config again rewrites this record`,
				path, i+1, overrideKeyword)
		}
	}
	return origin, nil
}

// Package paths builds paths that mean what the operating system takes them to mean.
// Package filepath removes "link/.." as text, which names another folder if link is a
// symbolic link.
package paths

import (
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
)

// Join joins parts with separators. It tidies the result only if that has no "..".
func Join(parts ...string) string {
	parts = slices.DeleteFunc(slices.Clone(parts), func(part string) bool { return part == "" || part == "." })
	path := strings.Join(parts, string(filepath.Separator))
	if slices.Contains(strings.Split(filepath.ToSlash(path), "/"), "..") {
		return path
	}
	return filepath.Clean(path)
}

// Dir returns the folder that holds a file.
func Dir(path string) string {
	folder, _ := filepath.Split(path)
	if strings.HasSuffix(filepath.ToSlash(folder), "/") && strings.Contains(folder, "..") {
		folder = folder[:len(folder)-1]
	}
	return Join(folder)
}

// Abs returns a path that names the same file from any folder.
func Abs(path string) (string, error) {
	if runtime.GOOS == "windows" { // which itself removes ".." as text
		return filepath.Abs(path)
	}
	if filepath.IsAbs(path) {
		return path, nil
	}
	here, err := os.Getwd()
	return Join(here, path), err
}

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
	var kept []string
	for _, part := range parts {
		if part != "" && part != "." {
			kept = append(kept, part)
		}
	}
	path := strings.Join(kept, string(filepath.Separator))
	if goesUp(path) {
		return path
	}
	return filepath.Clean(path)
}

// goesUp reports whether ".." is one of the elements of a path.
func goesUp(path string) bool {
	elements := strings.Split(filepath.ToSlash(path), "/")
	return slices.Contains(elements, "..")
}

// Dir returns the folder that holds a file.
func Dir(path string) string {
	folder, _ := filepath.Split(path)
	if goesUp(folder) {
		// Split leaves a separator at the end, and Join will not tidy it away.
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
	workingFolder, err := os.Getwd()
	if err != nil {
		return "", err
	}
	return Join(workingFolder, path), nil
}

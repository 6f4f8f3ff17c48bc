package sweep

import (
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"example.com/acam/internal/base/paths"
	"example.com/acam/internal/param"
)

// allOverrides returns the earlier overrides and then the new ones. One that is among both comes once.
func (l Loader) allOverrides() []string {
	isRepeated := func(override string) bool { return slices.Contains(l.Overrides, override) }
	earlier := slices.DeleteFunc(slices.Clone(l.EarlierOverrides), isRepeated)
	return append(earlier, l.Overrides...)
}

// foldersOfFiles returns where to look for the files that a config names. They lie beside the
// config. If an override names one, the working directory is searched too, because that is where a
// shell completes a path from.
func (l Loader) foldersOfFiles(configPath string) []string {
	folders := []string{paths.Dir(configPath)}
	namesFile := func(override string) bool { return strings.Contains(normalKey(override), param.FileSuffix) }
	if slices.ContainsFunc(l.Overrides, namesFile) {
		folders = append(folders, ".")
	}
	return append(folders, l.EarlierFolders...)
}

// otherFolderUsed returns the folder from which a file was found that does not lie beside the
// config, or "" if there is no such file.
func (c *Config) otherFolderUsed() string {
	for _, parameter := range fileParameters {
		for _, file := range slices.Sorted(maps.Keys(c.fileHashes[parameter.name])) {
			holdsFile := func(folder string) bool {
				_, err := os.Stat(paths.Join(folder, file))
				return err == nil
			}
			found := slices.IndexFunc(c.files.Folders, holdsFile)
			if found > 0 && !filepath.IsAbs(file) { // the first folder is the config's own
				return c.files.Folders[found]
			}
		}
	}
	return ""
}

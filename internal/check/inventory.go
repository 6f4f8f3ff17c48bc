package check

import (
	"io/fs"
	"maps"
	"os"
	"path"
	"regexp"
	"slices"
	"strings"

	"example.com/acam/experiments"
	"example.com/acam/internal/base/paths"
	"example.com/acam/internal/base/textfile"
	"example.com/acam/internal/store"
	"example.com/acam/internal/sweep"
)

// deepestLevel is how many levels below an output folder its configs may lie.
const deepestLevel = 3

// Inventory knows the config files that belong to a folder.
type Inventory struct {
	folder store.Folder
	// configFiles holds, by the name that their result would have, the files in and below the folder
	// that seem to be configs. The likeliest comes first.
	configFiles map[string][]string
}

// TakeInventory looks for configs in a folder and up to three levels below it.
func TakeInventory(folder store.Folder) Inventory {
	inventory := Inventory{
		folder:      folder,
		configFiles: map[string][]string{},
	}
	visit := func(relative string, entry fs.DirEntry, err error) error {
		if err != nil || relative == "." {
			return nil //nolint:nilerr // what cannot be read holds no config
		}
		if entry.IsDir() && !inventory.mayHoldConfigs(relative) {
			return fs.SkipDir
		}
		inventory.addIfConfig(relative)
		return nil
	}
	_ = fs.WalkDir(os.DirFS(string(folder)), ".", visit) // visit passes on no error
	return inventory
}

// mayHoldConfigs reports whether a subfolder is to be searched. Its path is relative to the output
// folder, and has forward slashes.
func (v Inventory) mayHoldConfigs(relative string) bool {
	isHidden := strings.HasPrefix(path.Base(relative), ".")
	level := 1 + strings.Count(relative, "/")
	if isHidden || level > deepestLevel {
		return false
	}
	// A folder with results of its own is another output folder, and its configs belong to those.
	subfolder := store.Folder(paths.Join(string(v.folder), relative))
	return len(subfolder.Results()) == 0
}

// addIfConfig adds a file to the inventory if it seems to be a config. Its path is relative to the
// output folder, and has forward slashes.
func (v Inventory) addIfConfig(relative string) {
	if !isYAML(relative) {
		return
	}
	name := strings.TrimSuffix(path.Base(relative), path.Ext(relative))
	file := paths.Join(string(v.folder), relative)

	// A file in configs that has the name of a result is taken for its config, even if it is broken.
	if strings.HasPrefix(relative, "configs/") && v.folder.Has(name) {
		v.configFiles[name] = slices.Insert(v.configFiles[name], 0, file)
		return
	}
	if namesAnExperiment(file) {
		v.configFiles[name] = append(v.configFiles[name], file)
	}
}

// isYAML reports whether a file has the extension of a config, in any case.
func isYAML(file string) bool {
	extension := strings.ToLower(path.Ext(file))
	return extension == ".yaml" || extension == ".yml"
}

// experimentSetting matches the key experiment with one of our experiments as its value, at the
// start of a line or inside braces, with or without quotes.
var experimentSetting = regexp.MustCompile(
	`(?mi)(^|[{,] *)"?experiment"? *: *["']?(` + strings.Join(experiments.Names(), "|") + `)\b`)

// namesAnExperiment tells a config from the YAML files of other programs.
func namesAnExperiment(file string) bool {
	text, _ := textfile.Read(file, sweep.MaxFileBytes) // what cannot be read names nothing
	return experimentSetting.MatchString(text)
}

// names returns, in order, every name that has a config file, a recorded origin or any file of a result.
func (v Inventory) names() []string {
	names := slices.Concat(v.folder.Results(), v.folder.NamesWithOrigins())
	names = slices.AppendSeq(names, maps.Keys(v.configFiles))
	slices.Sort(names)
	return slices.Compact(names)
}

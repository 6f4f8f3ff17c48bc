package check

import (
	"fmt"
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
	// origins holds, by the name of a result, the config file that is recorded to have made it.
	origins map[string]string
	// configFiles holds, by the name that their result would have, the files in and below the folder
	// that seem to be configs. The likeliest comes first.
	configFiles map[string][]string
}

// TakeInventory looks for configs in a folder and up to three levels below it.
func TakeInventory(folder store.Folder) Inventory {
	inventory := Inventory{
		folder:      folder,
		origins:     folder.Origins(),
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
	extension := path.Ext(relative)
	if extension != ".yaml" && extension != ".yml" {
		return
	}
	name := strings.TrimSuffix(path.Base(relative), extension)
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

// experimentSetting matches the key experiment with one of our experiments as its value, at the
// start of a line or inside braces, with or without quotes.
var experimentSetting = regexp.MustCompile(
	`(?mi)(^|[{,] *)"?experiment"? *: *["']?(` + strings.Join(experiments.Names(), "|") + `)\b`)

// namesAnExperiment tells a config from the YAML files of other programs.
func namesAnExperiment(file string) bool {
	text, _ := textfile.Read(file, sweep.MaxFileBytes) // what cannot be read names nothing
	return experimentSetting.MatchString(text)
}

// Config returns the config of a stored result: the file that made it, or else a file of its
// name, or else the copy in its manifest, or else the built-in config of its name.
func (v Inventory) Config(name string, loader sweep.Loader) (*sweep.Config, error) {
	if origin := v.origins[name]; origin != "" {
		return loader.Load(origin)
	}
	manifest, manifestErr := store.ReadManifest(v.folder.Manifest(name))
	if files := v.configFiles[name]; len(files) > 0 {
		return loadBestNamesake(files, manifest, loader)
	}
	if manifestErr == nil {
		return v.configInManifest(name, manifest, loader)
	}
	builtIn, err := loader.BuiltIn(name)
	if err != nil {
		return nil, err
	}
	if builtIn == nil {
		return nil, fmt.Errorf("found no config for the result %q: %w", name, manifestErr)
	}
	return builtIn, nil
}

// loadBestNamesake chooses among config files of one name. It loads the first, unless a later one
// agrees with the result's manifest, and so is likely to have made it.
func loadBestNamesake(files []string, manifest store.Manifest, loader sweep.Loader) (*sweep.Config, error) {
	for _, file := range files[1:] {
		config, err := loader.Load(file)
		if err == nil && len(config.Differences(manifest)) == 0 {
			return config, nil
		}
	}
	return loader.Load(files[0])
}

// configInManifest returns the copy of a config that a result's manifest holds.
func (v Inventory) configInManifest(name string, manifest store.Manifest, loader sweep.Loader) (*sweep.Config, error) {
	manifestPath := v.folder.Manifest(name)
	// This path gives the result its name, and lets graph files be found from the output folder.
	supposedPath := paths.Join(string(v.folder), name+".yaml")
	config, err := loader.Parse(supposedPath, manifest.Config.YAML())
	if err != nil {
		return nil, fmt.Errorf("cannot use the config in %s; name the config file instead:\n%w", manifestPath, err)
	}
	config.Path = manifestPath
	return config, nil
}

// names returns, in order, every name that has a config file, a recorded origin or any file of a result.
func (v Inventory) names() []string {
	names := v.folder.Results()
	names = slices.AppendSeq(names, maps.Keys(v.origins))
	names = slices.AppendSeq(names, maps.Keys(v.configFiles))
	slices.Sort(names)
	return slices.Compact(names)
}

// CheckAbsent reports the results that have been deleted as problems, and the configs that were
// never run as a note.
func (c *Checker) CheckAbsent(inventory Inventory) {
	withResultFiles := c.Folder.Results()
	var neverRun []string
	for _, name := range inventory.names() {
		if c.Folder.Has(name) {
			continue
		}
		origin := inventory.origins[name]
		switch {
		case origin != "":
			c.addProblem("%s: missing, although %s has been run; run it again, or remove %s",
				c.Folder.CSV(name), origin, c.Folder.OriginRecord(name))
		case slices.Contains(withResultFiles, name) || c.Folder.Drawn(name):
			c.addProblem("%s: missing, although other files of the result are there", c.Folder.CSV(name))
		default:
			neverRun = append(neverRun, inventory.configFiles[name]...)
		}
	}
	if len(neverRun) > 0 {
		c.addNote("never run, and so not checked: %s", strings.Join(neverRun, ", "))
	}
}

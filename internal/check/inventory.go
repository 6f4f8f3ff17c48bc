package check

import (
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"example.com/acam/experiments"
	"example.com/acam/internal/base/paths"
	"example.com/acam/internal/base/textfile"
	"example.com/acam/internal/store"
	"example.com/acam/internal/sweep"
)

// Inventory knows the config files that belong to a folder.
type Inventory struct {
	folder  store.Folder
	origins map[string]string
	found   map[string][]string // by name, the likeliest first
}

var namesAnExperiment = regexp.MustCompile(`(?mi)(^|[{,] *)"?experiment"? *: *["']?(` + strings.Join(experiments.Names(), "|") + `)\b`)

// TakeInventory looks for configs in a folder and up to three levels below it.
func TakeInventory(folder store.Folder) Inventory {
	v := Inventory{folder, folder.Origins(), map[string][]string{}}
	_ = fs.WalkDir(os.DirFS(string(folder)), ".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || path == "." {
			return nil //nolint:nilerr // what cannot be read holds no config
		}
		full, extension := paths.Join(string(folder), path), filepath.Ext(path)
		name := strings.TrimSuffix(entry.Name(), extension)
		switch {
		case entry.IsDir() && (entry.Name()[0] == '.' || strings.Count(path, "/") > 2 || len(store.Folder(full).Results()) > 0):
			return fs.SkipDir // that includes other output folders
		case extension != ".yaml" && extension != ".yml":
		case strings.HasPrefix(path, "configs/") && folder.Has(name):
			v.found[name] = slices.Insert(v.found[name], 0, full)
		default:
			if text, _ := textfile.Read(full, sweep.MaxFileBytes); namesAnExperiment.MatchString(text) {
				v.found[name] = append(v.found[name], full)
			}
		}
		return nil
	})
	return v
}

// Config returns the config of a stored result: the file that made it, or else a file of its
// name, or else the copy in its manifest.
func (v Inventory) Config(name string, l sweep.Loader) (*sweep.Config, error) {
	if origin := v.origins[name]; origin != "" {
		return l.Load(origin)
	}
	manifest, err := store.ReadManifest(v.folder.Manifest(name))
	if files := v.found[name]; len(files) > 0 {
		// Among namesakes, one that made the result is the best guess.
		for _, path := range files[1:] {
			if config, err := l.Load(path); err == nil && len(config.Differences(manifest)) == 0 {
				return config, nil
			}
		}
		return l.Load(files[0])
	}
	if err != nil {
		if config, err := l.BuiltIn(name); config != nil || err != nil {
			return config, err
		}
		return nil, fmt.Errorf("found no config for the result %q: %w", name, err)
	}
	config, err := l.Parse(paths.Join(string(v.folder), name+".yaml"), manifest.Config.YAML())
	if err != nil {
		return nil, fmt.Errorf("cannot use the config in %s; name the config file instead:\n%w", v.folder.Manifest(name), err)
	}
	config.Path = v.folder.Manifest(name)
	return config, nil
}

// Absent reports the results that have been deleted as problems, and the configs that were
// never run as a note.
func (c *Checker) Absent(v Inventory) {
	names := slices.Concat(c.Folder.Results(), slices.Collect(maps.Keys(v.origins)), slices.Collect(maps.Keys(v.found)))
	slices.Sort(names)
	var neverRun []string
	for _, name := range slices.Compact(names) {
		switch {
		case c.Folder.Has(name):
		case v.origins[name] != "":
			c.fail("%s: missing, although %s has been run; run it again, or remove %s", c.Folder.CSV(name), v.origins[name], c.Folder.OriginRecord(name))
		case v.found[name] == nil || c.Folder.Drawn(name) || slices.Contains(c.Folder.Results(), name):
			c.fail("%s: missing, although other files of the result are there", c.Folder.CSV(name))
		default:
			neverRun = append(neverRun, v.found[name]...)
		}
	}
	if neverRun != nil {
		c.Notes = append(c.Notes, "never run, and so not checked: "+strings.Join(neverRun, ", "))
	}
}

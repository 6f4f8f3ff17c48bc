package check

import (
	"fmt"

	"example.com/acam/internal/base/paths"
	"example.com/acam/internal/store"
	"example.com/acam/internal/sweep"
)

// FoundConfig is the config of a stored result, and what is known of where it came from. If it was
// not read from a config file, its Origin names none.
type FoundConfig struct {
	*sweep.Config
	// isPapers is set if runexp paper would use this config.
	isPapers bool
	// isOnlyInManifest is set if neither a file nor a built-in config stands behind the result.
	isOnlyInManifest bool
	// lostFile is the config file that made the result, if that is recorded and no longer there.
	lostFile string
	// hasOtherBuiltIn is set if runexp paper may have made the result, but would now use another config.
	hasOtherBuiltIn bool
}

// Config returns the config of a stored result: the file that made it, or else a file of its name,
// or else the copy in its manifest, or else the built-in config of its name. The overrides with which
// the result was run come before those of the loader.
func (v Inventory) Config(name string, loader sweep.Loader) (FoundConfig, error) {
	origin, err := v.folder.Origin(name)
	if err != nil {
		return FoundConfig{}, err
	}
	if origin.HasConfigFile() {
		return v.loadAsRun(name, origin.ConfigFile, origin, loader)
	}
	manifest, manifestErr := store.ReadManifest(v.folder.Manifest(name))
	if files := v.configFiles[name]; len(files) > 0 {
		file := bestNamesake(files, manifest, asRun(loader, origin))
		return v.loadAsRun(name, file, origin, loader)
	}
	if manifestErr == nil {
		return v.configInManifest(name, manifest, origin, loader)
	}
	builtIn, err := loader.BuiltIn(name)
	if err != nil {
		return FoundConfig{}, err
	}
	if builtIn == nil {
		return FoundConfig{}, fmt.Errorf("found no config for the result %q: %w", name, manifestErr)
	}
	builtIn.Origin.ConfigFile = ""
	return FoundConfig{Config: builtIn, isPapers: true}, nil
}

// ConfigInFile is Config for a config file that the user has named.
func (v Inventory) ConfigInFile(file string, loader sweep.Loader) (FoundConfig, error) {
	name, err := sweep.ResultName(file)
	if err != nil {
		return FoundConfig{}, err
	}
	origin, err := v.folder.Origin(name)
	if err != nil {
		return FoundConfig{}, err
	}
	return v.loadAsRun(name, file, origin, loader)
}

// asRun returns a loader that also knows the overrides of an earlier run, and where they were typed.
func asRun(loader sweep.Loader, origin store.Origin) sweep.Loader {
	loader.EarlierOverrides = origin.Overrides
	if origin.WorkingFolder != "" {
		loader.EarlierFolders = []string{origin.WorkingFolder}
	}
	return loader
}

// loadAsRun loads the config file of a result with the overrides of its origin.
func (v Inventory) loadAsRun(name, file string, origin store.Origin, loader sweep.Loader) (FoundConfig, error) {
	config, err := asRun(loader, origin).Load(file)
	if err != nil && len(origin.Overrides) > 0 {
		return FoundConfig{}, fmt.Errorf("%w\n%s was read with the --set of its last run, which %s records",
			err, file, v.folder.OriginRecord(name))
	}
	if err != nil {
		return FoundConfig{}, err
	}
	papersCopy := paths.Join(string(v.folder), sweep.BuiltInPath(name))
	isPapers := origin.ConfigFile == "" && paths.SameFile(file, papersCopy) // runexp paper records no origin
	return FoundConfig{Config: config, isPapers: isPapers}, nil
}

// bestNamesake chooses among config files of one name. It takes the first, unless a later one
// agrees with the result's manifest, and so is likely to have made it.
func bestNamesake(files []string, manifest store.Manifest, loader sweep.Loader) string {
	for _, file := range files[1:] {
		config, err := loader.Load(file)
		if err == nil && len(config.Differences(manifest)) == 0 {
			return file
		}
	}
	return files[0]
}

// configInManifest returns the copy of a config that a result's manifest holds. The overrides of the
// origin are already part of it.
func (v Inventory) configInManifest(
	name string, manifest store.Manifest, origin store.Origin, loader sweep.Loader,
) (FoundConfig, error) {
	manifestPath := v.folder.Manifest(name)
	// The files that the config names are sought where its run found them, and then in the output folder.
	configFolder := string(v.folder)
	if origin.ConfigFile != "" {
		configFolder = paths.Dir(origin.ConfigFile)
	}
	if origin.WorkingFolder != "" {
		loader.EarlierFolders = []string{origin.WorkingFolder}
	}
	loader.EarlierFolders = append(loader.EarlierFolders, string(v.folder))

	config, err := loader.Parse(paths.Join(configFolder, name+".yaml"), manifest.Config.YAML())
	if err != nil {
		return FoundConfig{}, fmt.Errorf("cannot use the config in %s; name the config file instead:\n%w",
			manifestPath, err)
	}
	config.Path = manifestPath
	config.Origin.ConfigFile = ""

	mayBePapers := origin.ConfigFile == "" && sweep.BuiltInPath(name) != ""
	if mayBePapers && isConfigOfPaper(name, manifest) {
		return FoundConfig{Config: config, isPapers: true}, nil
	}
	found := FoundConfig{
		Config:           config,
		isOnlyInManifest: true,
		lostFile:         origin.ConfigFile,
		hasOtherBuiltIn:  mayBePapers,
	}
	return found, nil
}

// isConfigOfPaper reports whether a manifest holds the built-in config of some name, or the copy of
// it in the current folder, which runexp paper prefers.
func isConfigOfPaper(name string, manifest store.Manifest) bool {
	agrees := func(config *sweep.Config, err error) bool {
		return err == nil && len(config.Differences(manifest)) == 0 && len(config.PlotDifferences(manifest)) == 0
	}
	var loader sweep.Loader
	return agrees(loader.BuiltIn(name)) || agrees(loader.Load(sweep.BuiltInPath(name)))
}

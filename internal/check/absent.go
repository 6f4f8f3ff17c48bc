package check

import (
	"os"
	"slices"
	"strings"

	"example.com/acam/internal/base/shell"
	"example.com/acam/internal/store"
)

// CheckAbsent reports the results that have been deleted, and the configs that were never run. The
// latter are only a note, unless the check is strict.
func (c *Checker) CheckAbsent(inventory Inventory) {
	withResultFiles := c.Folder.Results()
	var neverRun []string
	for _, name := range inventory.names() {
		if c.Folder.Has(name) {
			continue
		}
		origin, err := c.Folder.Origin(name)
		configFiles := inventory.configFiles[name]
		isNamesakeDrawn := len(configFiles) > 0 && c.Folder.Drawn(name)
		switch {
		case err != nil:
			c.addProblem("%v", err)
		case origin.HasConfigFile():
			c.addProblem("%s: missing, although %s has been run; delete %s, or run it again:\n  %s",
				c.Folder.CSV(name), origin.ConfigFile, c.remains(name), c.runCommand(origin))
		case slices.Contains(withResultFiles, name) || isNamesakeDrawn:
			c.addProblem("%s: missing, although other files of the result are there; run it again, or delete %s",
				c.Folder.CSV(name), c.remains(name))
		default:
			neverRun = append(neverRun, configFiles...)
		}
	}
	c.reportNeverRun(neverRun)
}

func (c *Checker) reportNeverRun(configFiles []string) {
	if len(configFiles) == 0 {
		return
	}
	if !c.Strict {
		c.addNote("never run, and so not checked: %s", strings.Join(configFiles, ", "))
		return
	}
	for _, file := range configFiles {
		c.addProblem("%s: never run; delete it, or run it:\n  %s", file, c.runCommand(store.Origin{ConfigFile: file}))
	}
}

// reportMissingConfig reports a result that only the copy in its manifest describes. That is only a
// note, unless the check is strict.
func (c *Checker) reportMissingConfig(config FoundConfig) {
	c.WithoutConfig++
	csvPath := c.Folder.CSV(config.Name)
	cause := "it has no config file"
	switch {
	case config.lostFile != "":
		cause = "its config " + config.lostFile + " is gone"
	case config.hasOtherBuiltIn:
		cause = "it has no config file, and the built-in config of its name differs"
	}

	switch {
	case !c.Strict:
		c.addNote("%s: checked against the copy in its manifest, because %s", csvPath, cause)
	case config.hasOtherBuiltIn:
		c.outdated = append(c.outdated, config.Name)
		c.addProblem("%s: %s; restore the config, or replace the result:\n  %s",
			csvPath, cause, c.command("paper", config.Name))
	default:
		c.addProblem("%s: %s; restore the config, or delete %s", csvPath, cause, c.remains(config.Name))
	}
}

// remains lists, for a shell, those files of a result that are there.
func (c *Checker) remains(name string) string {
	files := []string{
		c.Folder.CSV(name),
		c.Folder.Summary(name),
		c.Folder.Manifest(name),
		c.Folder.Figure(name, "png"),
		c.Folder.Figure(name, "svg"),
		c.Folder.Figure(name, "pdf"),
		c.Folder.OriginRecord(name),
	}
	isAbsent := func(file string) bool {
		_, err := os.Lstat(file)
		return err != nil
	}
	return shell.QuoteAll(slices.DeleteFunc(files, isAbsent))
}

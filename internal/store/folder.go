// Package store keeps things on disk: finished tasks in a cache, and results as CSV
// files with manifests. Nothing here relies on file locks, and no two processes ever
// write to one open file, so a folder may be shared over NFS.
package store

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

	"example.com/acam/internal/base/paths"
)

// Folder is an output folder.
type Folder string

// SummarySuffix ends the name of a per-point summary, before ".csv".
const SummarySuffix = ".summary"

// CSV returns the path of a result's rows.
func (f Folder) CSV(name string) string { return paths.Join(string(f), "results", name+".csv") }

// Summary returns the path of a result's per-point summary.
func (f Folder) Summary(name string) string { return f.CSV(name + SummarySuffix) }

// Manifest returns the path of a result's manifest.
func (f Folder) Manifest(name string) string { return ManifestBeside(f.CSV(name)) }

// Figure returns the path of a figure in one format.
func (f Folder) Figure(name, extension string) string {
	return paths.Join(string(f), "figures", name+"."+extension)
}

// Cache returns the folder of finished tasks.
func (f Folder) Cache() string { return paths.Join(string(f), ".cache") }

// HideCache keeps the cache out of git. If it cannot, saving a task will say why.
func (f Folder) HideCache() {
	if path := paths.Join(f.Cache(), ".gitignore"); !exists(path) && os.MkdirAll(f.Cache(), 0o777) == nil {
		_ = os.WriteFile(path, []byte("*\n"), 0o666)
	}
}

// Has reports whether a result is stored.
func (f Folder) Has(name string) bool { return exists(f.CSV(name)) }

// HasFigure reports whether a figure is stored in one format.
func (f Folder) HasFigure(name, extension string) bool { return exists(f.Figure(name, extension)) }

// Drawn reports whether a figure is stored in any format.
func (f Folder) Drawn(name string) bool {
	return f.HasFigure(name, "svg") || f.HasFigure(name, "png") || f.HasFigure(name, "pdf")
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}

// Results returns the name of every result that has any of its files, in order.
func (f Folder) Results() []string {
	entries, _ := os.ReadDir(paths.Dir(f.CSV(""))) // a missing folder has none
	var names []string
	for _, entry := range entries {
		for _, suffix := range []string{SummarySuffix + ".csv", ".csv", manifestSuffix} {
			if name, ok := strings.CutSuffix(entry.Name(), suffix); ok && !strings.HasPrefix(entry.Name(), ".") {
				names = append(names, name)
				break
			}
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// CheckWritable finds out, before any work, whether outputs could be saved.
func (f Folder) CheckWritable() error {
	for _, path := range []string{f.CSV("probe"), f.Figure("probe", "png")} {
		var probe Batch
		err := probe.Add(path, nil)
		if probe.Discard(); err != nil {
			return fmt.Errorf("cannot write to %s: %w", paths.Dir(path), errors.Unwrap(err))
		}
	}
	return nil
}

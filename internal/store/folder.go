// Package store keeps things on disk: finished tasks in a cache, and results as CSV
// files with manifests. Nothing here relies on the locks of the operating system, and no two
// processes ever write to one open file, so a folder may be shared over NFS.
package store

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

	"example.com/acam/internal/base/paths"
)

// Folder is an output folder. For a result called NAME it holds:
//
//	results/NAME.csv            the rows
//	results/NAME.summary.csv    a summary of each point
//	results/NAME.manifest.json  what produced the rows
//	figures/NAME.svg            its figure, also as .png or .pdf
//	.origins/NAME               where its config file is
//	.cache/                     the finished tasks of all results
type Folder string

// SummarySuffix ends the name of a per-point summary, before ".csv".
const SummarySuffix = ".summary"

const csvSuffix = ".csv"

func (f Folder) resultsFolder() string { return paths.Join(string(f), "results") }

// CSV returns the path of a result's rows.
func (f Folder) CSV(name string) string { return paths.Join(f.resultsFolder(), name+csvSuffix) }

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
	ignoreFile := paths.Join(f.Cache(), ".gitignore")
	if exists(ignoreFile) {
		return
	}
	if err := os.MkdirAll(f.Cache(), folderPermissions); err != nil {
		return
	}
	_ = os.WriteFile(ignoreFile, []byte("*\n"), filePermissions)
}

// Has reports whether a result is stored.
func (f Folder) Has(name string) bool { return exists(f.CSV(name)) }

// HasFigure reports whether a figure is stored in one format.
func (f Folder) HasFigure(name, extension string) bool { return exists(f.Figure(name, extension)) }

// Drawn reports whether a figure is stored in any format.
func (f Folder) Drawn(name string) bool {
	return f.HasFigure(name, "svg") || f.HasFigure(name, "png") || f.HasFigure(name, "pdf")
}

// Results returns the name of every result that has any of its files, in order.
func (f Folder) Results() []string {
	entries, _ := os.ReadDir(f.resultsFolder()) // a missing folder has none
	var names []string
	for _, entry := range entries {
		if name, ok := resultNameOf(entry.Name()); ok {
			names = append(names, name)
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// resultNameOf returns the name of the result to which a file belongs. Hidden files belong to none.
func resultNameOf(fileName string) (name string, ok bool) {
	if strings.HasPrefix(fileName, ".") {
		return "", false
	}
	// The summary comes first, because its name ends like that of the rows.
	for _, suffix := range []string{SummarySuffix + csvSuffix, csvSuffix, manifestSuffix} {
		if name, ok := strings.CutSuffix(fileName, suffix); ok {
			return name, true
		}
	}
	return "", false
}

// CheckWritable finds out, before any work, whether outputs could be saved.
func (f Folder) CheckWritable() error {
	if err := probe(f.CSV("probe")); err != nil {
		return err
	}
	return probe(f.Figure("probe", "png"))
}

// probe stages an empty file and discards it. An error names the folder, since the file is not real.
func probe(path string) error {
	var batch Batch
	defer batch.Discard()
	if err := batch.Add(path, nil); err != nil {
		return fmt.Errorf("cannot write to %s: %w", paths.Dir(path), errors.Unwrap(err))
	}
	return nil
}

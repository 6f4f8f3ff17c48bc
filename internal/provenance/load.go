package provenance

import (
	"errors"
	"fmt"
	"slices"
	"sync"

	"example.com/acam/internal/base/shell"
	"example.com/acam/internal/store"
	"example.com/acam/internal/table"
)

// Reader reads the rows of a CSV, and says which experiment they are from.
type Reader func(path string) (rows *table.Table, experiment string, err error)

// Load reads some of the paper's results side by side, and demands that each has the rows of its
// manifest. The error names all that do not, and the command that makes them again.
func Load(folder store.Folder, names []string, read Reader) (table.Results, error) {
	tables := make([]*table.Table, len(names))
	failures := make([]error, len(names))
	var readers sync.WaitGroup
	for i, name := range names {
		readers.Go(func() {
			tables[i], failures[i] = loadOne(folder.CSV(name), read)
		})
	}
	readers.Wait()

	results := table.Results{}
	var damaged []string
	for i, name := range names {
		if failures[i] != nil {
			damaged = append(damaged, name)
		} else {
			results[name] = tables[i].Rows()
		}
	}
	if len(damaged) > 0 {
		return nil, fmt.Errorf("%w\nVerdicts and assembled figures use only results as they were computed. "+
			"To make these again, run: %s", errors.Join(failures...), remakeCommand(folder, damaged))
	}
	return results, nil
}

func loadOne(path string, read Reader) (*table.Table, error) {
	rows, experiment, err := read(path)
	if err != nil {
		return nil, err
	}
	manifest, err := ReadManifest(store.ManifestBeside(path), experiment)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	if Judge(rows, manifest) != Changed {
		return rows, nil
	}
	if rows.EndsInMidLine {
		return nil, CutShort(rows)
	}
	return nil, fmt.Errorf("%s: its rows are not those of its manifest: %s", path, Outline(rows, path, manifest))
}

// CutShort returns the error for a file that may have been cut in its last number.
func CutShort(rows *table.Table) error {
	header := rows.Header()
	return fmt.Errorf("%s:%d: column %s: the file seems cut short, since it ends in the middle of this line",
		rows.Path, rows.Rows().Last().Line(), header[len(header)-1])
}

func remakeCommand(folder store.Folder, names []string) string {
	words := slices.Concat([]string{"runexp", "paper"}, names)
	if folder != "" && folder != "." {
		words = append(words, "--out", string(folder))
	}
	return shell.QuoteAll(words)
}

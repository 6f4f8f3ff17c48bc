package analysis

import (
	"sync"

	"example.com/acam/internal/store"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/measured"
)

// load reads the named results side by side. If several cannot be read, the error is that of the
// first in the list.
func load(folder store.Folder, names []string) (table.Results, error) {
	tables := make([]*table.Table, len(names))
	failures := make([]error, len(names))
	var readers sync.WaitGroup
	for i, name := range names {
		readers.Go(func() {
			tables[i], failures[i] = measured.Read(folder.CSV(name))
		})
	}
	readers.Wait()

	results := table.Results{}
	for i, name := range names {
		if failures[i] != nil {
			return nil, failures[i]
		}
		results[name] = tables[i].Rows()
	}
	return results, nil
}

package analysis

import (
	"example.com/acam/internal/provenance"
	"example.com/acam/internal/store"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/measured"
)

// load reads the named results, and refuses all whose rows are not those of their manifests.
func load(folder store.Folder, names []string) (table.Results, error) {
	return provenance.Load(folder, names, readWithExperiment)
}

func readWithExperiment(path string) (rows *table.Table, experiment string, err error) {
	rows, err = measured.Read(path)
	if err != nil {
		return nil, "", err
	}
	return rows, measured.Kind(rows).Name, nil
}

package analysis

import (
	"example.com/acam/internal/store"
	"example.com/acam/internal/table"
)

// Draft is a folder as it will be once some new results are saved. With it their figures are drawn
// first, so that results and figures can be saved together.
type Draft struct {
	Folder store.Folder
	// New holds the results that are not saved yet. Each takes the place of a stored one of its name.
	New table.Results
}

func (d Draft) has(name string) bool {
	_, isNew := d.New[name]
	return isNew || d.Folder.Has(name)
}

func (d Draft) hasAll(names []string) bool {
	for _, name := range names {
		if !d.has(name) {
			return false
		}
	}
	return true
}

// load returns the named results, and reads those from the folder that are not new.
func (d Draft) load(names []string) (table.Results, error) {
	var stored []string
	for _, name := range names {
		if _, isNew := d.New[name]; !isNew {
			stored = append(stored, name)
		}
	}
	results, err := load(d.Folder, stored)
	if err != nil {
		return nil, err
	}
	for _, name := range names {
		if rows, isNew := d.New[name]; isNew {
			results[name] = rows
		}
	}
	return results, nil
}

// Package provenance finds out whether the rows of a CSV are those that its manifest vouches for, and
// says how they differ if they are not.
package provenance

import (
	"crypto/sha256"
	"encoding/csv"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"os"

	"example.com/acam/internal/store"
	"example.com/acam/internal/table"
)

// Standing says how the rows of a CSV relate to a manifest.
type Standing int

const (
	// Changed rows are not the manifest's.
	Changed Standing = iota
	// Respelt rows are the manifest's, in a file that was saved in another spelling.
	Respelt
	// AsWritten is the file as runexp wrote it, apart from its line ends.
	AsWritten
)

// ReadManifest reads a manifest that can vouch for the rows of an experiment.
func ReadManifest(path, experiment string) (store.Manifest, error) {
	manifest, err := store.ReadManifest(path)
	switch {
	case errors.Is(err, os.ErrNotExist):
		return store.Manifest{}, fmt.Errorf("its manifest is missing: %w", err)
	case err != nil:
		return store.Manifest{}, fmt.Errorf("its manifest cannot be read: %w", err)
	case !manifest.IsComplete():
		return store.Manifest{}, fmt.Errorf("its manifest is damaged: %s lacks the checksum or the config", path)
	case manifest.Config.Experiment != experiment:
		return store.Manifest{}, fmt.Errorf("its manifest is another result's: %s is of the experiment %s, not %s",
			path, manifest.Config.Experiment, experiment)
	}
	return manifest, nil
}

// Judge compares the rows of a file with a manifest. They count as only respelt if writing them
// out again gives the very file that the manifest vouches for.
func Judge(rows *table.Table, manifest store.Manifest) Standing {
	if isRegularFile(rows.Path) { // a pipe cannot be read twice
		checksum, err := store.Checksum(rows.Path)
		if err == nil && checksum == manifest.SHA256 {
			return AsWritten
		}
	}
	if checksumOf(rows, presentWriter) == manifest.SHA256 || checksumOf(rows, earlyWriter) == manifest.SHA256 {
		return Respelt
	}
	return Changed
}

func isRegularFile(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.Mode().IsRegular()
}

type lineWriter interface {
	Write(cells []string) error
	Flush()
}

func presentWriter(w io.Writer) lineWriter { return table.NewWriter(w) }

// earlyWriter writes as the first releases did, which left a semicolon in a label unquoted.
func earlyWriter(w io.Writer) lineWriter { return csv.NewWriter(w) }

// checksumOf returns the checksum of the file that a writer makes of some rows.
func checksumOf(rows *table.Table, newWriter func(io.Writer) lineWriter) string {
	hash := sha256.New()
	out := newWriter(hash)
	_ = out.Write(rows.Header()) // writing to a hash never fails
	cells := make([]string, len(rows.Header()))
	for _, row := range rows.Rows() {
		for i, column := range rows.Header() {
			cells[i] = row.Text(column)
		}
		_ = out.Write(cells)
	}
	out.Flush()
	return hex.EncodeToString(hash.Sum(nil))
}

package analysis

import (
	"errors"
	"fmt"
	"maps"
	"slices"

	"example.com/acam/internal/store"
	"example.com/acam/pkg/analysis/internal/measured"
)

// ErrOtherRelease says that stored files are sound as far as can be told, but that this
// release draws them differently.
var ErrOtherRelease = errors.New("drawn by another release")

// Compare returns an error that says how the stored files of one drawing differ from its fresh
// ones, or nil if they do not.
func Compare(folder store.Folder, fresh []File) error {
	firstPath := fresh[0].Path
	want := readStamp(fresh[0])

	stored, err := readStoredStamp(firstPath, want.subject)
	if err != nil {
		return err
	}
	for _, file := range fresh[1:] {
		other, err := readStoredStamp(file.Path, want.subject)
		if err != nil {
			return err
		}
		if !other.equals(stored) {
			return fmt.Errorf("%s and %s: they are not of one drawing", firstPath, file.Path)
		}
	}
	for _, name := range slices.Sorted(maps.Keys(stored.results)) {
		if !hasDigest(folder.CSV(name), stored.results[name]) {
			return fmt.Errorf("%s: does not match %s", firstPath, folder.CSV(name))
		}
	}
	if stored.picture != want.picture {
		return fmt.Errorf("%s: %w", firstPath, ErrOtherRelease)
	}
	return nil
}

// readStoredStamp returns the stamp of the file at a path. It demands that the file is intact, and
// that a stamp, if it has one, is of the given subject.
func readStoredStamp(path, subject string) (stamp, error) {
	file, err := readFile(path)
	if err != nil {
		return stamp{}, fmt.Errorf("%s: missing", path)
	}
	if !isIntact(file) {
		return stamp{}, fmt.Errorf("%s: changed since it was drawn", path)
	}
	stored := readStamp(file)
	if stored.subject != "" && stored.subject != subject {
		return stamp{}, fmt.Errorf("%s: does not match its result or its plot block", path)
	}
	return stored, nil
}

// hasDigest reports whether a CSV can be read, and its rows have the given digest.
func hasDigest(csvPath, want string) bool {
	stored, err := measured.Read(csvPath)
	return err == nil && stored.Digest() == want
}

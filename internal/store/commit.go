package store

import (
	"errors"
	"os"
	"slices"

	"example.com/acam/internal/base/paths"
)

// Commit puts the staged files in place. If one cannot be replaced, it restores those that it has
// replaced already. Other processes wait with their commits to the same folders, so that the files
// of two runs are never mixed. Commit also clears what killed runs have left in those folders.
func (b *Batch) Commit() error {
	folders := b.folders()
	for _, folder := range folders {
		unlock := lockFolder(folder)
		defer unlock()
	}

	var done []replacement
	for _, file := range b.files {
		replaced, err := replace(file)
		if err != nil {
			for _, earlier := range slices.Backward(done) {
				earlier.undo()
			}
			return writeError(file.path, err)
		}
		done = append(done, replaced)
	}

	for _, replaced := range done {
		replaced.dropBackup()
	}
	for _, folder := range folders {
		removeAbandoned(folder)
	}
	b.files = nil
	return nil
}

// folders returns the folders of the staged files. They are sorted, so that every process locks
// them in the same order.
func (b *Batch) folders() []string {
	var folders []string
	for _, file := range b.files {
		folders = append(folders, paths.Dir(file.path))
	}
	slices.Sort(folders)
	return slices.Compact(folders)
}

// replacement is a file that has been replaced or removed, and can still be restored.
type replacement struct {
	path string
	// backup holds the previous file. It is empty if there was none.
	backup string
}

// replace puts one staged file in place. If it fails, the previous file is as it was.
func replace(file stagedFile) (replacement, error) {
	replaced, err := backUp(file.path)
	if err != nil {
		return replacement{}, err
	}
	if err := file.putInPlace(); err != nil {
		replaced.undo()
		return replacement{}, err
	}
	return replaced, nil
}

func (f stagedFile) putInPlace() error {
	if !f.isRemoval() {
		return os.Rename(f.temporary, f.path)
	}
	err := os.Remove(f.path)
	if errors.Is(err, os.ErrNotExist) {
		return nil // backUp has moved it away already
	}
	return err
}

// backUp gives the file at a path, if there is one, a second name. That needs no space on the disk.
func backUp(path string) (replacement, error) {
	info, err := os.Lstat(path)
	if errors.Is(err, os.ErrNotExist) {
		return replacement{path: path}, nil
	}
	if err != nil {
		return replacement{}, err
	}
	if info.IsDir() {
		return replacement{}, errors.New("a folder of that name is in the way")
	}

	backup := temporaryBeside(path)
	// With a hard link, readers find a file at the path at every moment. Some file systems have none.
	if os.Link(path, backup) != nil {
		if err := os.Rename(path, backup); err != nil {
			return replacement{}, err
		}
	}
	return replacement{path: path, backup: backup}, nil
}

// undo restores what was at the path. It runs after another error, which is the one to report.
func (r replacement) undo() {
	if r.backup == "" {
		_ = os.Remove(r.path)
		return
	}
	if os.Rename(r.backup, r.path) == nil {
		r.dropBackup() // a rename between two names of one file leaves both
	}
}

func (r replacement) dropBackup() {
	if r.backup != "" {
		_ = os.Remove(r.backup) // removeAbandoned catches what this misses
	}
}

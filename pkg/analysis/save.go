package analysis

import (
	"bytes"
	"os"

	"example.com/acam/internal/store"
)

// File is an output that has been made but not saved.
type File struct {
	Path    string
	Content []byte
}

// readFile returns the file that is stored at a path.
func readFile(path string) (File, error) {
	content, err := os.ReadFile(path)
	return File{Path: path, Content: content}, err
}

// Save writes files, replacing the old ones only if all can be written. A file that is already
// stored with the same content is left alone.
func Save(files []File) error {
	var batch store.Batch
	defer batch.Discard()
	for _, file := range files {
		if isStored(file) {
			continue
		}
		if err := batch.Add(file.Path, file.Content); err != nil {
			return err
		}
	}
	return batch.Commit()
}

// isStored reports whether the disk already holds a file's content at its path.
func isStored(file File) bool {
	info, err := os.Stat(file.Path)
	if err != nil || !info.Mode().IsRegular() || info.Size() != int64(len(file.Content)) {
		return false
	}
	stored, err := readFile(file.Path)
	return err == nil && bytes.Equal(stored.Content, file.Content)
}

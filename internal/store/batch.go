package store

import (
	"bufio"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"time"

	"example.com/acam/internal/base/paths"
)

// Batch replaces several files together: all of them or none. Until Commit each is staged, which
// means that it lies in its folder under a temporary name. Callers defer Discard, so that a failure
// leaves the previous files and nothing else.
type Batch struct {
	files []stagedFile
}

type stagedFile struct {
	path string
	// temporary holds the new content. It is empty if the file is to be removed.
	temporary string
}

func (f stagedFile) isRemoval() bool { return f.temporary == "" }

// temporaryBeside returns an unused name in the folder of a path.
func temporaryBeside(path string) string {
	return paths.Join(paths.Dir(path), temporaryPrefix+rand.Text())
}

const (
	temporaryPrefix = ".tmp-"
	// abandonedAfter is the age from which a temporary file is taken to be left by a killed run.
	// A younger one may belong to another run that is still going.
	abandonedAfter = time.Hour
)

// Add stages a file.
func (b *Batch) Add(path string, content []byte) error {
	_, err := b.Stream(path, func(w io.Writer) error {
		_, err := w.Write(content)
		return err
	})
	return err
}

// Stream stages what write produces, and returns where it can be read until Commit.
func (b *Batch) Stream(path string, write func(io.Writer) error) (string, error) {
	temporary := temporaryBeside(path)
	file, err := createNew(temporary)
	if err != nil {
		return "", writeError(path, err)
	}
	b.files = append(b.files, stagedFile{temporary: temporary, path: path})

	writeErr := writeToDisk(file, write)
	closeErr := file.Close()
	if err := errors.Join(writeErr, closeErr); err != nil {
		return "", writeError(path, err)
	}
	return temporary, nil
}

// writeToDisk fills a file, and waits until its content would survive a power cut.
func writeToDisk(file *os.File, write func(io.Writer) error) error {
	buffered := bufio.NewWriter(file)
	if err := write(buffered); err != nil {
		return err
	}
	if err := buffered.Flush(); err != nil {
		return err
	}
	return file.Sync()
}

// Remove stages the removal of a file, which need not exist.
func (b *Batch) Remove(path string) {
	if exists(path) {
		b.files = append(b.files, stagedFile{path: path})
	}
}

// Discard removes whatever has not been committed.
func (b *Batch) Discard() {
	for _, file := range b.files {
		if !file.isRemoval() {
			_ = os.Remove(file.temporary) // removeAbandoned catches what this misses
		}
	}
	b.files = nil
}

// removeAbandoned clears the temporary files of killed runs. It only tidies up, so it ignores errors.
func removeAbandoned(folder string) {
	entries, _ := os.ReadDir(folder)
	for _, entry := range entries {
		if isAbandoned(entry) {
			_ = os.Remove(paths.Join(folder, entry.Name()))
		}
	}
}

func isAbandoned(entry os.DirEntry) bool {
	if !strings.HasPrefix(entry.Name(), temporaryPrefix) {
		return false
	}
	info, err := entry.Info()
	if err != nil {
		return false
	}
	return time.Since(info.ModTime()) > abandonedAfter
}

func writeError(path string, err error) error {
	return fmt.Errorf("cannot write %s: %w", path, withoutFileNames(err))
}

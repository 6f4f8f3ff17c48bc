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

// Batch replaces files only once all of them have been written in full. Callers defer
// Discard, so that a failure leaves the previous files and nothing else.
type Batch struct{ files []stagedFile }

type stagedFile struct {
	temporary, path string
}

const temporaryPrefix = ".tmp-"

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
	temporary := paths.Join(paths.Dir(path), temporaryPrefix+rand.Text())
	file, err := create(temporary)
	if err != nil {
		return "", writeError(path, err)
	}
	buffered := bufio.NewWriter(file)
	if err = write(buffered); err == nil {
		err = errors.Join(buffered.Flush(), file.Sync())
	}
	b.files = append(b.files, stagedFile{temporary, path})
	if err = errors.Join(err, file.Close()); err != nil {
		return "", writeError(path, err)
	}
	return temporary, nil
}

// Commit renames the staged files into place.
func (b *Batch) Commit() error {
	for _, file := range b.files {
		if err := os.Rename(file.temporary, file.path); err != nil {
			return writeError(file.path, err)
		}
	}
	if len(b.files) > 0 {
		removeAbandoned(paths.Dir(b.files[0].path))
	}
	b.files = nil
	return nil
}

// Discard removes whatever has not been committed.
func (b *Batch) Discard() {
	for _, file := range b.files {
		_ = os.Remove(file.temporary) // removeAbandoned catches what this misses
	}
	b.files = nil
}

// removeAbandoned clears the temporary files of killed runs. Young ones may belong to
// a run that is still going.
func removeAbandoned(folder string) {
	entries, _ := os.ReadDir(folder)
	for _, entry := range entries {
		if !strings.HasPrefix(entry.Name(), temporaryPrefix) {
			continue
		}
		if info, err := entry.Info(); err == nil && time.Since(info.ModTime()) > time.Hour {
			_ = os.Remove(paths.Join(folder, entry.Name()))
		}
	}
}

func create(path string) (*os.File, error) {
	if err := os.MkdirAll(paths.Dir(path), 0o777); err != nil {
		return nil, err
	}
	return os.OpenFile(path, os.O_RDWR|os.O_CREATE|os.O_EXCL, 0o666)
}

func writeError(path string, err error) error {
	return fmt.Errorf("cannot write %s: %w", path, cause(err))
}

// cause strips the names of temporary files from an error of the operating system.
func cause(err error) error {
	if pathErr, ok := errors.AsType[*os.PathError](err); ok {
		return pathErr.Err
	}
	if linkErr, ok := errors.AsType[*os.LinkError](err); ok {
		return linkErr.Err
	}
	return err
}

package store

import (
	"errors"
	"os"

	"example.com/acam/internal/base/paths"
)

// The permissions of what is created. The user's umask narrows them.
const (
	folderPermissions = 0o777
	filePermissions   = 0o666
)

// createNew creates a file that must not exist yet, and any folders that it needs.
func createNew(path string) (*os.File, error) {
	if err := os.MkdirAll(paths.Dir(path), folderPermissions); err != nil {
		return nil, err
	}
	return os.OpenFile(path, os.O_RDWR|os.O_CREATE|os.O_EXCL, filePermissions)
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}

// withoutFileNames returns the bare cause of an error of the operating system. The random names of
// temporary files and logs would mean nothing to a user.
func withoutFileNames(err error) error {
	if pathErr, ok := errors.AsType[*os.PathError](err); ok {
		return pathErr.Err
	}
	if linkErr, ok := errors.AsType[*os.LinkError](err); ok {
		return linkErr.Err
	}
	return err
}

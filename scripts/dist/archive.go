package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"testing/fstest"
	"time"
)

// shippedPatterns matches the files that keep their places from the checkout in an archive.
// Go files among them are left out.
var shippedPatterns = []string{
	"README.md",
	"CITATION.cff",
	"docs/*.*",
	"docs/*/*",
	"configs/*.*",
	"configs/*/*",
	"figures/*.png", // the README and the report show them
}

// fixedDate is the date of every file, which keeps the archives the same from build to build.
var fixedDate = time.Date(2017, time.April, 6, 0, 0, 0, 0, time.UTC)

const (
	executableMode fs.FileMode = 0o755
	documentMode   fs.FileMode = 0o644
	folderMode                 = fs.ModeDir | 0o755
)

// archiveContent is the files of an archive, all within one top folder.
type archiveContent struct {
	topFolder string
	files     fstest.MapFS
}

// gatherContent reads all that goes into an archive with a binary.
func gatherContent(topFolder, binary string) (*archiveContent, error) {
	content := &archiveContent{topFolder: topFolder, files: fstest.MapFS{}}
	if err := content.add(binary, filepath.Base(binary), executableMode); err != nil {
		return nil, err
	}
	for _, file := range []string{explorerFile, noticesFile} {
		if err := content.add(file, filepath.Base(file), documentMode); err != nil {
			return nil, err
		}
	}
	for _, file := range shippedFiles() {
		if err := content.add(file, file, documentMode); err != nil {
			return nil, err
		}
	}
	return content, nil
}

func shippedFiles() []string {
	var files []string
	for _, pattern := range shippedPatterns {
		matches, _ := filepath.Glob(pattern) // the patterns are valid
		for _, file := range matches {
			if filepath.Ext(file) != ".go" {
				files = append(files, file)
			}
		}
	}
	return files
}

// add copies a file to a place within the top folder, and makes the folders that lead to it.
func (c *archiveContent) add(source, place string, mode fs.FileMode) error {
	data, err := os.ReadFile(source)
	if err != nil {
		return err
	}
	name := path.Join(c.topFolder, filepath.ToSlash(place))
	c.files[name] = &fstest.MapFile{Data: data, Mode: mode, ModTime: fixedDate}
	for folder := path.Dir(name); folder != "."; folder = path.Dir(folder) {
		c.files[folder] = &fstest.MapFile{Mode: folderMode, ModTime: fixedDate}
	}
	return nil
}

func (c *archiveContent) asZip() ([]byte, error) {
	var archive bytes.Buffer
	writer := zip.NewWriter(&archive)
	if err := writer.AddFS(c.files); err != nil {
		return nil, err
	}
	if err := writer.Close(); err != nil {
		return nil, err
	}
	return archive.Bytes(), nil
}

func (c *archiveContent) asTarGz() ([]byte, error) {
	var archive bytes.Buffer
	compressor := gzip.NewWriter(&archive)
	writer := tar.NewWriter(compressor)
	if err := writer.AddFS(c.files); err != nil {
		return nil, err
	}
	if err := writer.Close(); err != nil {
		return nil, err
	}
	if err := compressor.Close(); err != nil {
		return nil, err
	}
	return archive.Bytes(), nil
}

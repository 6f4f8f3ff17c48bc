package main

import (
	"archive/zip"
	"bytes"
	"os"
	"path/filepath"
	"slices"
	"testing"
)

func TestAnArchiveHasOneTopFolderAndNoSource(t *testing.T) {
	t.Chdir(t.TempDir())
	const binary = "dist/runexp"
	for _, file := range []string{binary, explorerFile, noticesFile, "configs/a.yaml", "configs/configs.go"} {
		if err := os.MkdirAll(filepath.Dir(file), 0o777); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(file, nil, 0o600); err != nil {
			t.Fatal(err)
		}
	}
	content, err := gatherContent("top", binary)
	if err != nil {
		t.Fatal(err)
	}
	archive, err := content.asZip()
	if err != nil {
		t.Fatal(err)
	}
	reader, err := zip.NewReader(bytes.NewReader(archive), int64(len(archive)))
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, file := range reader.File {
		got = append(got, file.Mode().String()+" "+file.Name)
		if !file.Modified.Equal(fixedDate) {
			t.Errorf("%s has the date %v", file.Name, file.Modified)
		}
	}
	want := []string{
		"drwxr-xr-x top/",
		"-rw-r--r-- top/THIRD_PARTY_NOTICES.txt",
		"drwxr-xr-x top/configs/",
		"-rw-r--r-- top/configs/a.yaml",
		"-rw-r--r-- top/explorer.html",
		"-rwxr-xr-x top/runexp",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

// Package codeid fingerprints a Go package and everything that it imports.
package codeid

import (
	"crypto/sha256"
	"fmt"
	"go/parser"
	"go/scanner"
	"go/token"
	"io"
	"io/fs"
	"runtime"
	"slices"
	"strings"
)

// Of hashes the package in the folder root of a module's source, the packages of the
// module that it imports, directly or not, the versions of the other modules among
// those imports, and the Go release. Tests, comments and layout do not count.
func Of(source fs.FS, module, root string) string {
	hash := sha256.New()
	fmt.Fprintln(hash, runtime.Version())
	folders, foreign := []string{root}, []string(nil)
	for i := 0; i < len(folders); i++ {
		// Reading cannot fail for embedded source, and a test finds absent packages.
		names, _ := fs.Glob(source, folders[i]+"/*.go")
		for _, name := range names {
			if strings.HasSuffix(name, "_test.go") {
				continue
			}
			text, _ := fs.ReadFile(source, name)
			writeTokens(hash, text)
			for _, path := range imports(text) {
				if folder, own := strings.CutPrefix(path, module+"/"); !own {
					foreign = append(foreign, path+"/")
				} else if !slices.Contains(folders, folder) {
					folders = append(folders, folder)
				}
			}
		}
	}
	goMod, _ := fs.ReadFile(source, "go.mod")
	for line := range strings.Lines(string(goMod)) {
		line, _, _ = strings.Cut(line, "//")
		for word := range strings.FieldsSeq(line) {
			if slices.ContainsFunc(foreign, func(path string) bool { return strings.HasPrefix(path, word+"/") }) {
				fmt.Fprintln(hash, strings.Fields(line))
			}
		}
	}
	return fmt.Sprintf("%x", hash.Sum(nil)[:8])
}

func writeTokens(w io.Writer, text []byte) {
	var s scanner.Scanner
	s.Init(token.NewFileSet().AddFile("", -1, len(text)), text, nil, 0)
	for _, kind, literal := s.Scan(); kind != token.EOF; _, kind, literal = s.Scan() {
		fmt.Fprintf(w, "%d %s\x00", kind, literal)
	}
}

func imports(text []byte) []string {
	file, _ := parser.ParseFile(token.NewFileSet(), "", text, parser.ImportsOnly)
	var paths []string
	for _, spec := range file.Imports {
		paths = append(paths, strings.Trim(spec.Path.Value, "\"`"))
	}
	return paths
}

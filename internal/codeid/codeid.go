// Package codeid fingerprints a Go package together with the code that it depends on.
// The fingerprint changes with that code, but not with its tests, comments or spacing.
package codeid

import (
	"crypto/sha256"
	"encoding/hex"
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

// Scope says which code a fingerprint covers. Its folders are relative to the root of the module.
type Scope struct {
	// Module is the path of the module, as in go.mod.
	Module string
	// Root is the folder of the package from which imports are followed.
	Root string
	// LeftOut lists the folders of packages that do not count although they are imported.
	// Neither does anything that is reached only through them.
	LeftOut []string
}

// fingerprintBytes is how much of the hash is kept.
const fingerprintBytes = 8

// Of returns the fingerprint of a scope within the source of a module. It covers the root
// package, the packages of the module that it imports directly or not, the versions of the
// other modules that those import, and the Go release.
//
// The source is meant to be embedded, so that reading it cannot fail. A package that it
// lacks counts as empty, so the caller needs a test that none is missing.
func Of(source fs.FS, scope Scope) string {
	hash := sha256.New()
	fmt.Fprintln(hash, runtime.Version())
	files, foreignImports := scope.collect(source)
	for _, text := range files {
		writeTokens(hash, text)
	}
	goMod, _ := fs.ReadFile(source, "go.mod")
	writeModuleVersions(hash, string(goMod), foreignImports)
	return hex.EncodeToString(hash.Sum(nil)[:fingerprintBytes])
}

// collect returns the text of every file in the scope, and the paths that those files import
// from outside the module.
func (s Scope) collect(source fs.FS) (files [][]byte, foreignImports []string) {
	folders := []string{s.Root} // it grows as imports are found
	for next := 0; next < len(folders); next++ {
		for _, text := range readPackage(source, folders[next]) {
			files = append(files, text)
			for _, path := range importPaths(text) {
				folder, inModule := strings.CutPrefix(path, s.Module+"/")
				switch {
				case !inModule:
					foreignImports = append(foreignImports, path)
				case !slices.Contains(s.LeftOut, folder) && !slices.Contains(folders, folder):
					folders = append(folders, folder)
				}
			}
		}
	}
	return files, foreignImports
}

// readPackage returns the text of the Go files in a folder, other than its tests.
func readPackage(source fs.FS, folder string) [][]byte {
	var files [][]byte
	names, _ := fs.Glob(source, folder+"/*.go")
	for _, name := range names {
		if strings.HasSuffix(name, "_test.go") {
			continue
		}
		text, _ := fs.ReadFile(source, name)
		files = append(files, text)
	}
	return files
}

// importPaths returns what a Go file imports.
func importPaths(text []byte) []string {
	file, _ := parser.ParseFile(token.NewFileSet(), "", text, parser.ImportsOnly) // the file has compiled
	var paths []string
	for _, spec := range file.Imports {
		paths = append(paths, strings.Trim(spec.Path.Value, "\"`"))
	}
	return paths
}

// writeTokens writes a Go file as the compiler sees it, without comments and spacing.
func writeTokens(w io.Writer, text []byte) {
	const skipComments scanner.Mode = 0
	file := token.NewFileSet().AddFile("", -1, len(text))
	var tokens scanner.Scanner
	tokens.Init(file, text, nil, skipComments)
	for {
		_, kind, literal := tokens.Scan()
		if kind == token.EOF {
			return
		}
		fmt.Fprintf(w, "%d %s\x00", kind, literal)
	}
}

// writeModuleVersions writes the lines of go.mod that name the module of some import, whether
// they require it or replace it.
func writeModuleVersions(w io.Writer, goMod string, imports []string) {
	for line := range strings.Lines(goMod) {
		withoutComment, _, _ := strings.Cut(line, "//")
		words := strings.Fields(withoutComment)
		for _, word := range words {
			if providesAny(word, imports) {
				fmt.Fprintln(w, words)
			}
		}
	}
}

// providesAny reports whether one of the imported packages lies in a module.
func providesAny(module string, imports []string) bool {
	for _, path := range imports {
		if path == module || strings.HasPrefix(path, module+"/") {
			return true
		}
	}
	return false
}

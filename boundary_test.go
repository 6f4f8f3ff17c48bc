package acam

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"path"
	"slices"
	"strings"
	"testing"
)

// The identity of the code leaves out some packages that the experiments import. That is safe
// only while the rows of a task cannot depend on them, which the tests in this file guard.

// parsePackage returns the Go files of an embedded package by their paths, without its tests.
func parsePackage(t *testing.T, folder string) map[string]*ast.File {
	t.Helper()
	names, err := fs.Glob(source, folder+"/*.go")
	if err != nil || len(names) == 0 {
		t.Fatalf("%s is not embedded: %v", folder, err)
	}
	files := map[string]*ast.File{}
	for _, name := range names {
		if strings.HasSuffix(name, "_test.go") {
			continue
		}
		text, err := source.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		files[name] = parseFile(t, string(text))
	}
	return files
}

func parseFile(t *testing.T, text string) *ast.File {
	t.Helper()
	file, err := parser.ParseFile(token.NewFileSet(), "", text, parser.SkipObjectResolution)
	if err != nil {
		t.Fatal(err)
	}
	return file
}

// namesUsed returns what a file takes from the packages in some folders, such as "stats.Measure".
// An import under the name "." or "_" hides its uses, and so gives a name such as "stats.*".
func namesUsed(file *ast.File, folders []string) []string {
	var used []string
	packages := map[string]string{} // by the name that each has in the file
	for _, spec := range file.Imports {
		folder := strings.TrimPrefix(strings.Trim(spec.Path.Value, `"`), modulePrefix)
		if !slices.Contains(folders, folder) {
			continue
		}
		name := path.Base(folder)
		switch {
		case spec.Name == nil:
			packages[name] = name
		case spec.Name.Name == "." || spec.Name.Name == "_":
			used = append(used, name+".*")
		default:
			packages[spec.Name.Name] = name
		}
	}
	for node := range ast.Preorder(file) {
		selector, ok := node.(*ast.SelectorExpr)
		if !ok {
			continue
		}
		if qualifier, ok := selector.X.(*ast.Ident); ok && packages[qualifier.Name] != "" {
			used = append(used, packages[qualifier.Name]+"."+selector.Sel.Name)
		}
	}
	return used
}

func TestTheGuardSeesThroughRenamedImports(t *testing.T) {
	file := parseFile(t, `package p
		import ("math"; s "example.com/acam/internal/stats"; . "example.com/acam/internal/table")
		var x = s.Mean([]float64{math.Pi}).Value`)
	want := []string{"table.*", "stats.Mean"}
	if got := namesUsed(file, describingPackages); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

// Code that simulates may declare its measures. Only describe.go may do more.
func TestSimulationsUseNeitherStatisticsNorTables(t *testing.T) {
	for _, folder := range simulatingPackages(t) {
		for name, file := range parsePackage(t, folder) {
			if name == "experiments/describe.go" {
				continue
			}
			for _, used := range namesUsed(file, describingPackages) {
				if used != "stats.Measure" {
					t.Errorf("%s uses %s, a change to which would not discard cached results", name, used)
				}
			}
		}
	}
}

// A task's key holds the digest of its graph and of its patterns, but of nothing else that is read.
func TestSimulationsReadOnlyGraphsAndPatterns(t *testing.T) {
	for _, folder := range simulatingPackages(t) {
		if folder == "pkg/graph" || folder == "internal/patterns" {
			continue
		}
		for name, file := range parsePackage(t, folder) {
			for _, used := range namesUsed(file, readingPackages) {
				t.Errorf("%s uses %s, a change to which would not discard cached results", name, used)
			}
		}
	}
}

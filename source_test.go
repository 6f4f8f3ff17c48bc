package acam

import (
	"io/fs"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"example.com/acam/internal/codeid"
)

const modulePrefix = "example.com/acam/"

// The experiments import these two groups of packages, but the identity leaves them out.
var (
	describingPackages = []string{"internal/stats", "internal/table"}
	readingPackages    = []string{"internal/base/grid", "internal/base/sheet", "internal/base/textfile"}
)

// goList returns the lines that go list prints.
func goList(t *testing.T, arguments ...string) []string {
	t.Helper()
	list := exec.CommandContext(t.Context(), "go", append([]string{"list"}, arguments...)...)
	list.Stderr = os.Stderr
	output, err := list.Output()
	if err != nil {
		t.Fatal(err)
	}
	return strings.Split(strings.TrimSpace(string(output)), "\n")
}

// ownDependencies returns the folders of a package and of all in this module that it imports,
// directly or not.
func ownDependencies(t *testing.T, folder string) []string {
	t.Helper()
	var folders []string
	for _, path := range goList(t, "-deps", "./"+folder) {
		if dependency, inModule := strings.CutPrefix(path, modulePrefix); inModule {
			folders = append(folders, dependency)
		}
	}
	return folders
}

// simulatingPackages returns the folders that the identity must cover. It asks the go command,
// so as not to rely on the code that is tested.
func simulatingPackages(t *testing.T) []string {
	t.Helper()
	var folders []string
	for _, folder := range ownDependencies(t, "experiments") {
		if !slices.Contains(describingPackages, folder) && !slices.Contains(readingPackages, folder) {
			folders = append(folders, folder)
		}
	}
	return folders
}

// editableSource returns a copy of the embedded source.
func editableSource(t *testing.T) fstest.MapFS {
	t.Helper()
	copied := fstest.MapFS{}
	err := fs.WalkDir(source, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		text, err := source.ReadFile(name)
		copied[name] = &fstest.MapFile{Data: text}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return copied
}

// keepsIdentityWithNewFile reports whether the cache survives new code in a package.
func keepsIdentityWithNewFile(t *testing.T, folder string) bool {
	t.Helper()
	edited := editableSource(t)
	edited[folder+"/added.go"] = &fstest.MapFile{Data: []byte("package added\nvar x int\n")}
	return codeid.Of(edited, simulationScope) == SimulationID()
}

// keepsIdentityWithNewLine reports whether the cache survives a line at the end of a file.
func keepsIdentityWithNewLine(t *testing.T, path, line string) bool {
	t.Helper()
	edited := editableSource(t)
	file, ok := edited[path]
	if !ok {
		t.Fatalf("%s is not embedded", path)
	}
	file.Data = append(file.Data, line+"\n"...)
	return codeid.Of(edited, simulationScope) == SimulationID()
}

func TestIdentityCoversEveryPackageThatSimulates(t *testing.T) {
	if testing.Short() {
		t.Skip("it hashes the source once for each package")
	}
	for _, folder := range simulatingPackages(t) {
		if _, err := fs.Stat(source, folder); err != nil {
			t.Errorf("%s is not embedded", folder)
		}
		if keepsIdentityWithNewFile(t, folder) {
			t.Errorf("new code in %s would reuse old results", folder)
		}
	}
}

func TestIdentityCoversEditsAndModulesThatSimulate(t *testing.T) {
	for path, line := range map[string]string{
		"pkg/sim/fast.go": "var x int",
		"go.mod":          "replace gonum.org/v1/gonum => gonum.org/v1/gonum v0.1.0",
	} {
		if keepsIdentityWithNewLine(t, path, line) {
			t.Errorf("an edit of %s would reuse old results", path)
		}
	}
}

func TestIdentityIgnoresWhatHandlesResults(t *testing.T) {
	for subject, folder := range map[string]string{
		"the plot options":    "internal/plotblock",
		"the CSV reader":      "internal/table",
		"the summaries":       "internal/stats",
		"the store":           "internal/store",
		"the checks":          "internal/check",
		"the analysis":        "pkg/analysis",
		"a figure":            "pkg/analysis/internal/figures",
		"the text encodings":  "internal/base/textfile",
		"the reader of grids": "internal/base/grid",
		"the spreadsheets":    "internal/base/sheet",
	} {
		if _, err := os.Stat(folder); err != nil {
			t.Errorf("the folder of %s has moved: %v", subject, err)
		}
		if !keepsIdentityWithNewFile(t, folder) {
			t.Errorf("an edit of %s would recompute everything", subject)
		}
	}
}

func TestIdentityIgnoresTestsCommentsAndOtherModules(t *testing.T) {
	for path, line := range map[string]string{
		"pkg/sim/exact_test.go": "var x int",
		"pkg/sim/fast.go":       "// A comment.",
	} {
		if !keepsIdentityWithNewLine(t, path, line) {
			t.Errorf("an edit of %s would recompute everything", path)
		}
	}
	for _, module := range []string{"gonum.org/v1/plot", "golang.org/x/text"} {
		if !keepsIdentityWithNewLine(t, "go.mod", "require "+module+" v0.1.0") {
			t.Errorf("an update of %s would recompute everything", module)
		}
	}
}

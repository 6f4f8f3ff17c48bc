package acam

import (
	"io/fs"
	"os/exec"
	"strings"
	"testing"
	"testing/fstest"

	"example.com/acam/internal/codeid"
)

// withEdit returns the identity of the code after text is added to one file.
func withEdit(t *testing.T, path, text string) string {
	t.Helper()
	copied := fstest.MapFS{path: {Data: []byte("package absent\n")}}
	err := fs.WalkDir(source, ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			copied[name] = &fstest.MapFile{}
			copied[name].Data, err = source.ReadFile(name)
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	copied[path].Data = append(copied[path].Data, text...)
	return codeid.Of(copied, "example.com/acam", "experiments")
}

func TestIdentityCoversEveryPackageThatSimulates(t *testing.T) {
	list, err := exec.CommandContext(t.Context(), "go", "list", "-deps", "./experiments").Output()
	if err != nil {
		t.Fatal(err)
	}
	for path := range strings.FieldsSeq(string(list)) {
		if folder, own := strings.CutPrefix(path, "example.com/acam/"); own {
			if names, _ := fs.Glob(source, folder+"/*.go"); len(names) == 0 {
				t.Errorf("%s is not embedded", folder)
			} else if withEdit(t, folder+"/added.go", "var x int\n") == SimulationID() {
				t.Errorf("new code in %s would reuse old results", folder)
			}
		}
	}
	for path, text := range map[string]string{"pkg/sim/fast.go": "var x int\n", "go.mod": "replace gonum.org/v1/gonum => gonum.org/v1/gonum v0.1.0\n"} {
		if withEdit(t, path, text) == SimulationID() {
			t.Errorf("an edit of %s would reuse old results", path)
		}
	}
}

func TestIdentityIgnoresPlotsTestsAndComments(t *testing.T) {
	for path, text := range map[string]string{
		"pkg/analysis/analysis.go": "var x int\n", "internal/check/check.go": "var x int\n",
		"pkg/sim/exact_test.go": "var x int\n", "pkg/sim/fast.go": "// A comment.\n", "go.mod": "require gonum.org/v1/plot v0.1.0\n",
	} {
		if withEdit(t, path, text) != SimulationID() {
			t.Errorf("an edit of %s would recompute everything", path)
		}
	}
}

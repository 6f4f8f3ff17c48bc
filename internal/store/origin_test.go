package store

import (
	"os"
	"slices"
	"strings"
	"testing"
)

func recordOrigin(t *testing.T, folder Folder, name, configPath string) {
	t.Helper()
	var batch Batch
	mustSucceed(t, folder.RecordOrigin(&batch, name, Origin{ConfigFile: configPath}))
	mustSucceed(t, batch.Commit())
}

// expectOrigin checks that the origin of a result is the file with the given content.
func expectOrigin(t *testing.T, folder Folder, name, content string) {
	t.Helper()
	origin, err := folder.Origin(name)
	mustSucceed(t, err)
	if !origin.HasConfigFile() || contentOf(origin.ConfigFile) != content {
		t.Errorf("got the origin %v", origin)
	}
}

func TestAnOriginMovesWithItsProject(t *testing.T) {
	t.Chdir(t.TempDir())
	writeFile(t, "project/configs/a.yaml", "the config")
	mustSucceed(t, os.Mkdir("project/out", 0o777))
	recordOrigin(t, "project/out", "a", "project/configs/a.yaml")
	if got := contentOf("project/out/.origins/a"); got != "../configs/a.yaml\n" {
		t.Errorf("the record is %q", got)
	}
	mustSucceed(t, os.Rename("project", "moved"))
	expectOrigin(t, "moved/out", "a", "the config")
}

func TestAnOriginIsFoundFromAFolderBehindASymbolicLink(t *testing.T) {
	t.Chdir(t.TempDir())
	writeFile(t, "a.yaml", "the config")
	mustSucceed(t, os.MkdirAll("scratch/deep/out", 0o777))
	if err := os.Symlink("scratch/deep/out", "out"); err != nil {
		t.Skip("this system makes no symbolic links:", err)
	}
	recordOrigin(t, "out", "a", "a.yaml")
	expectOrigin(t, "out", "a", "the config")
}

func TestARecordMayHaveAWindowsLineEnd(t *testing.T) {
	t.Chdir(t.TempDir())
	writeFile(t, "a.yaml", "the config")
	writeFile(t, ".origins/a", "a.yaml\r\n")
	expectOrigin(t, ".", "a", "the config")
}

func TestOnlyAConfigThatIsStillThereIsAnOrigin(t *testing.T) {
	t.Chdir(t.TempDir())
	writeFile(t, "deleted.yaml", "")
	recordOrigin(t, ".", "deleted", "deleted.yaml")
	mustSucceed(t, os.Remove("deleted.yaml"))

	writeFile(t, "earlier.yaml", "")
	recordOrigin(t, ".", "rerun", "earlier.yaml")
	recordOrigin(t, ".", "rerun", "no/such/folder/a.yaml")

	for _, name := range []string{"deleted", "rerun", "unrecorded"} {
		origin, err := Folder(".").Origin(name)
		if err != nil || origin.HasConfigFile() {
			t.Errorf("%s: got %v, %v", name, origin, err)
		}
	}
}

func TestOverridesOfAnyTextAreRecordedWithTheirFolder(t *testing.T) {
	t.Chdir(t.TempDir())
	writeFile(t, "project/codes/code.alist", "the code")
	mustSucceed(t, os.Mkdir("project/out", 0o777))
	overrides := []string{"n=[1, 2]", "plot.title= \"β\" it's\r\nset \\ ", "graph_file=\xff\u2028.alist"}
	var batch Batch
	recorded := Origin{ConfigFile: "project/a.yaml", Overrides: overrides, WorkingFolder: "project/codes"}
	mustSucceed(t, Folder("project/out").RecordOrigin(&batch, "a", recorded))
	mustSucceed(t, batch.Commit())
	mustSucceed(t, os.Rename("project", "moved"))
	const record = "moved/out/.origins/a"
	writeFile(t, record, "\ufeff"+strings.ReplaceAll(contentOf(record), "\n", "\r\n"))

	origin, err := Folder("moved/out").Origin("a")
	mustSucceed(t, err)
	if !slices.Equal(origin.Overrides, overrides) || contentOf(origin.WorkingFolder+"/code.alist") != "the code" {
		t.Errorf("got %q", origin)
	}
}

func TestADamagedRecordIsRefusedByLine(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, line := range []string{`set "n=4`, "=======", `unset "n=4"`} {
		writeFile(t, ".origins/a", "a.yaml\n"+line)
		_, err := Folder(".").Origin("a")
		if err == nil || !strings.Contains(err.Error(), "a:2: expected") {
			t.Errorf("%s: got %v", line, err)
		}
	}
}

package store

import (
	"os"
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
	origins := folder.Origins()
	path, found := origins[name]
	if !found || contentOf(path) != content {
		t.Errorf("got the origins %v", origins)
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

	if origins := Folder(".").Origins(); len(origins) != 0 {
		t.Errorf("got the origins %v", origins)
	}
}

package store

import (
	"errors"
	"io"
	"os"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"
)

func TestFilesAreReplacedOnlyByCommit(t *testing.T) {
	t.Chdir(t.TempDir())
	writeFile(t, "first", "old")
	var batch Batch
	mustSucceed(t, batch.Add("first", []byte("new")))
	staged, err := batch.Stream("folder/second", func(w io.Writer) error {
		_, err := io.WriteString(w, "streamed")
		return err
	})
	mustSucceed(t, err)
	if contentOf("first") != "old" || exists("folder/second") {
		t.Error("a file was replaced before Commit")
	}
	if got := contentOf(staged); got != "streamed" {
		t.Errorf("the staged file holds %q", got)
	}

	mustSucceed(t, batch.Commit())
	mustSucceed(t, batch.Commit()) // nothing is left to do
	batch.Discard()
	if contentOf("first") != "new" || contentOf("folder/second") != "streamed" {
		t.Errorf("the files hold %q and %q", contentOf("first"), contentOf("folder/second"))
	}
	if exists(staged) {
		t.Error("the staged file is still there")
	}
}

func TestFailedBatchLeavesThePreviousFiles(t *testing.T) {
	t.Chdir(t.TempDir())
	writeFile(t, "first", "old")
	var batch Batch
	mustSucceed(t, batch.Add("first", []byte("new")))
	_, err := batch.Stream("second", func(io.Writer) error { return syscall.ENOSPC })
	batch.Discard()
	if !errors.Is(err, syscall.ENOSPC) || !strings.HasPrefix(err.Error(), "cannot write second: ") {
		t.Errorf("got %v", err)
	}
	if names := namesIn("."); len(names) != 1 || contentOf("first") != "old" {
		t.Errorf("the folder holds %v", names)
	}
}

func TestFailedCommitNamesTheFileAndNotItsTemporary(t *testing.T) {
	t.Chdir(t.TempDir())
	writeFile(t, "taken/by-a-folder", "")
	var batch Batch
	defer batch.Discard()
	mustSucceed(t, batch.Add("taken", nil))
	err := batch.Commit()
	if err == nil {
		t.Fatal("a folder was replaced")
	}
	if !strings.HasPrefix(err.Error(), "cannot write taken: ") || strings.Contains(err.Error(), temporaryPrefix) {
		t.Errorf("got %v", err)
	}
}

func TestCommitClearsWhatKilledRunsLeftButNotWhatLiveOnesUse(t *testing.T) {
	t.Chdir(t.TempDir())
	for name, age := range map[string]time.Duration{
		".tmp-killed": 2 * time.Hour,
		".tmp-live":   30 * time.Minute,
		"old.csv":     2 * time.Hour,
	} {
		writeFile(t, name, "")
		modified := time.Now().Add(-age)
		mustSucceed(t, os.Chtimes(name, modified, modified))
	}
	var batch Batch
	mustSucceed(t, batch.Add("new.csv", nil))
	mustSucceed(t, batch.Commit())
	if names := namesIn("."); !slices.Equal(names, []string{".tmp-live", "new.csv", "old.csv"}) {
		t.Errorf("the folder holds %v", names)
	}
}

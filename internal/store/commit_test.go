package store

import (
	"fmt"
	"os"
	"slices"
	"sync"
	"testing"
	"testing/synctest"
)

func TestCommitThatFailsHalfwayRestoresEveryFile(t *testing.T) {
	t.Chdir(t.TempDir())
	writeFile(t, "replaced", "old")
	writeFile(t, "removed", "old")
	writeFile(t, "blocked/by-a-folder", "")
	var batch Batch
	mustSucceed(t, batch.Add("replaced", []byte("new")))
	mustSucceed(t, batch.Add("added", []byte("new")))
	batch.Remove("removed")
	mustSucceed(t, batch.Add("blocked", []byte("new")))

	if err := batch.Commit(); err == nil {
		t.Fatal("a folder was replaced by a file")
	}
	batch.Discard()
	if contentOf("replaced") != "old" || contentOf("removed") != "old" {
		t.Errorf("the files hold %q and %q", contentOf("replaced"), contentOf("removed"))
	}
	if names := namesIn("."); !slices.Equal(names, []string{"blocked", "removed", "replaced"}) {
		t.Errorf("the folder holds %v", names)
	}
}

func TestCommitWhoseStagedFileHasVanishedKeepsThePreviousOne(t *testing.T) {
	t.Chdir(t.TempDir())
	writeFile(t, "file", "old")
	var batch Batch
	mustSucceed(t, batch.Add("file", []byte("new")))
	mustSucceed(t, os.Remove(batch.files[0].temporary))
	if err := batch.Commit(); err == nil || contentOf("file") != "old" || len(namesIn(".")) != 1 {
		t.Errorf("got %v, and the folder holds %v", err, namesIn("."))
	}
}

func TestCommitRemovesFilesAndLeavesNothingElse(t *testing.T) {
	t.Chdir(t.TempDir())
	writeFile(t, "kept", "old")
	writeFile(t, "stale", "old")
	var batch Batch
	mustSucceed(t, batch.Add("kept", []byte("new")))
	batch.Remove("stale")
	batch.Remove("absent/file")
	mustSucceed(t, batch.Commit())
	if names := namesIn("."); !slices.Equal(names, []string{"kept"}) {
		t.Errorf("the folder holds %v", names)
	}
}

func TestARemovalFailsUnlessTheFileIsGoneAfterwards(t *testing.T) {
	t.Chdir(t.TempDir())
	writeFile(t, "stubborn/content", "")
	if err := (stagedFile{path: "stubborn"}).putInPlace(); err == nil {
		t.Error("what could not be removed gave no error")
	}
	mustSucceed(t, stagedFile{path: "absent"}.putInPlace())
}

// The two batches go through the files in opposite orders, so without the lock they would mix.
func TestCommitsAtOneTimeAreNotMixed(t *testing.T) {
	t.Chdir(t.TempDir())
	var files []string
	for i := range 10 {
		files = append(files, fmt.Sprint("results/", i), fmt.Sprint("figures/", i))
	}
	for range 5 {
		var first, second Batch
		for i := range files {
			mustSucceed(t, first.Add(files[i], []byte("first")))
			mustSucceed(t, second.Add(files[len(files)-1-i], []byte("second")))
		}
		var commits sync.WaitGroup
		for _, batch := range []*Batch{&first, &second} {
			commits.Go(func() {
				if err := batch.Commit(); err != nil {
					t.Error(err)
				}
			})
		}
		commits.Wait()
		for _, file := range files {
			if contentOf(file) != contentOf(files[0]) {
				t.Fatalf("%s is of the %s run, but %s of the %s", file, contentOf(file), files[0], contentOf(files[0]))
			}
		}
	}
}

// The clock of a synctest bubble is not real, so the wait takes no time.
func TestCommitWaitsForALockAndThenTakesItFromAKilledRun(t *testing.T) {
	t.Chdir(t.TempDir())
	mustSucceed(t, os.Mkdir(lockName, folderPermissions))
	synctest.Test(t, func(t *testing.T) {
		var batch Batch
		mustSucceed(t, batch.Add("file", []byte("new")))
		done := make(chan error)
		go func() { done <- batch.Commit() }()
		synctest.Wait()
		if exists("file") {
			t.Error("the commit did not wait")
		}
		mustSucceed(t, <-done)
	})
	if names := namesIn("."); !slices.Equal(names, []string{"file"}) {
		t.Errorf("the folder holds %v", names)
	}
}

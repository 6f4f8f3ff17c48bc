package store

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"
)

// rowsOf returns the made-up result of the task whose key is Key{task}.
func rowsOf(task byte) [][]string { return [][]string{{strconv.Itoa(int(task)), "0.5"}, {"-1", "2"}} }

func lineOf(task byte) string { return string(encodeLine(Key{task}, rowsOf(task))) }

// openCache opens a cache that is closed when the test ends.
func openCache(t *testing.T, folder string) *Cache {
	t.Helper()
	cache := must(OpenCache(folder))
	t.Cleanup(func() { mustSucceed(t, cache.Close()) })
	return cache
}

// countTasks returns how many of the first so many tasks a cache has. Each must have its right rows.
func countTasks(t *testing.T, cache *Cache, tasks byte) int {
	t.Helper()
	found := 0
	for task := range tasks {
		if !cache.Has(Key{task}) {
			continue
		}
		found++
		if rows := must(cache.Get(Key{task})); !reflect.DeepEqual(rows, rowsOf(task)) {
			t.Fatalf("task %d has the rows %v", task, rows)
		}
	}
	return found
}

// Caches outlive changes to this package. Before you change this test, read the note in cacheline.go.
func TestTheFormatOfALineIsFrozen(t *testing.T) {
	const line = "a8ee335b 000102030405060708090a0b0c0d0eff 10,0.5;-1,2e-12\n"
	key := Key{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 255}
	rows := [][]string{{"10", "0.5"}, {"-1", "2e-12"}}

	t.Run("written", func(t *testing.T) {
		folder := t.TempDir()
		mustSucceed(t, openCache(t, folder).Put(key, rows))
		logs := must(filepath.Glob(filepath.Join(folder, "*.log")))
		if len(logs) != 1 {
			t.Fatalf("the cache holds %v", namesIn(folder))
		}
		if got := contentOf(logs[0]); got != line {
			t.Errorf("got %q", got)
		}
	})
	t.Run("read", func(t *testing.T) {
		folder := t.TempDir()
		writeFile(t, filepath.Join(folder, "old.log"), line)
		got, err := openCache(t, folder).Get(key)
		if !reflect.DeepEqual(got, rows) {
			t.Errorf("got %v, %v", got, err)
		}
	})
}

func TestTasksPutAtOnceCanBeReadNowAndLater(t *testing.T) {
	const tasks = 20
	folder := t.TempDir()
	writeFile(t, filepath.Join(folder, "earlier.log"), lineOf(tasks))
	cache := openCache(t, folder)
	var workers sync.WaitGroup
	for task := range byte(tasks) {
		workers.Go(func() {
			if err := cache.Put(Key{task}, rowsOf(task)); err != nil {
				t.Error(err)
			}
		})
	}
	workers.Wait()
	for _, reader := range []*Cache{cache, openCache(t, folder)} {
		if found := countTasks(t, reader, tasks+1); found != tasks+1 {
			t.Errorf("found %d tasks", found)
		}
	}
}

func TestACacheThatIsOnlyReadWritesNothing(t *testing.T) {
	folder := filepath.Join(t.TempDir(), "cache")
	cache := must(OpenCache(folder))
	if _, err := cache.Get(Key{}); err == nil {
		t.Error("an empty cache has a task")
	}
	mustSucceed(t, cache.Close())
	if exists(folder) {
		t.Error("the folder was created")
	}
}

func TestAClosedCacheTakesNoTasks(t *testing.T) {
	for tasksBefore := range byte(2) {
		cache := must(OpenCache(t.TempDir()))
		for task := range tasksBefore {
			mustSucceed(t, cache.Put(Key{task}, rowsOf(task)))
		}
		mustSucceed(t, cache.Close())
		if err := cache.Put(Key{9}, rowsOf(9)); err == nil {
			t.Errorf("a cache that was closed after %d tasks took another", tasksBefore)
		}
	}
}

func TestDamageCostsOnlyTheEntriesThatItHits(t *testing.T) {
	const tasks = 20
	var sound []byte
	for task := range byte(tasks) {
		sound = append(sound, lineOf(task)...)
	}
	folder := t.TempDir()
	expectAtLeast := func(least int, log []byte) {
		writeFile(t, filepath.Join(folder, "a.log"), string(log))
		cache := must(OpenCache(folder))
		found := countTasks(t, cache, tasks)
		mustSucceed(t, cache.Close())
		if found < least {
			t.Fatalf("only %d tasks are left of\n%s", found, log)
		}
	}

	rng := rand.New(rand.NewPCG(1, 1))
	for range 200 {
		damaged := slices.Clone(sound)
		damaged[rng.IntN(len(sound))] ^= byte(1 + rng.IntN(255))
		expectAtLeast(tasks-2, damaged) // a damaged line end joins two lines
	}
	for range 100 {
		cutShort := sound[:rng.IntN(len(sound))]
		expectAtLeast(strings.Count(string(cutShort), "\n"), cutShort)
	}
}

func TestDamageIsCountedButALineInFlightIsNot(t *testing.T) {
	folder := t.TempDir()
	inFlight := strings.TrimSuffix(lineOf(1), "\n")
	writeFile(t, filepath.Join(folder, "a.log"), "damaged\n"+lineOf(0)+inFlight)
	writeFile(t, filepath.Join(folder, "notes.txt"), "not a log\n")
	cache := openCache(t, folder)
	found := countTasks(t, cache, 2)
	if found != 1 || cache.Damaged != 1 {
		t.Errorf("found %d tasks and %d damaged lines", found, cache.Damaged)
	}
}

func TestALogThatCannotBeOpenedIsCounted(t *testing.T) {
	folder := t.TempDir()
	writeFile(t, filepath.Join(folder, "b.log"), lineOf(0))
	if err := os.Symlink("nowhere", filepath.Join(folder, "a.log")); err != nil {
		t.Skip("this system makes no symbolic links:", err)
	}
	cache := openCache(t, folder)
	found := countTasks(t, cache, 1)
	if found != 1 || cache.Unreadable != 1 {
		t.Errorf("found %d tasks and %d unreadable logs", found, cache.Unreadable)
	}
}

func TestALogThatChangesIsNotMisread(t *testing.T) {
	folder := t.TempDir()
	path := filepath.Join(folder, "a.log")
	writeFile(t, path, lineOf(1))
	cache := openCache(t, folder)
	for _, content := range []string{lineOf(2), ""} {
		writeFile(t, path, content)
		rows, err := cache.Get(Key{1})
		if err == nil || !strings.HasPrefix(err.Error(), path+" changed") {
			t.Errorf("%q: got %v, %v", content, rows, err)
		}
	}
}

func TestManyLogsMergeWithoutAllBeingOpen(t *testing.T) {
	const logs = mostOpenLogs + 10
	folder := t.TempDir()
	for task := range byte(logs) {
		writeFile(t, filepath.Join(folder, fmt.Sprintf("%d.log", task)), lineOf(task))
	}
	cache := openCache(t, folder)
	for range 2 { // the second time, some must be opened again
		if found := countTasks(t, cache, logs); found != logs {
			t.Errorf("found %d tasks", found)
		}
	}
	if open := len(cache.logs.files); open > mostOpenLogs {
		t.Errorf("%d logs are open", open)
	}
}

// The clock in a synctest bubble is simulated.
func TestATaskIsSyncedEvenIfNoOtherFollows(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		cache := openCache(t, t.TempDir())
		for task := range byte(2) {
			mustSucceed(t, cache.Put(Key{task}, rowsOf(task)))
			if cache.own.syncDue == nil {
				t.Fatal("no sync is due")
			}
			time.Sleep(syncDelay)
			synctest.Wait()
			if cache.own.syncDue != nil || cache.own.syncErr != nil {
				t.Fatal("the task was not synced:", cache.own.syncErr)
			}
		}
	})
}

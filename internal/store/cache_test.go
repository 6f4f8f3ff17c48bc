package store

import (
	"errors"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"testing/synctest"
	"time"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func rowsOf(task byte) [][]string { return [][]string{{strconv.Itoa(int(task)), "0.5"}, {"-1", "2"}} }

func TestDamageCostsOnlyTheEntriesThatItHits(t *testing.T) {
	const tasks = 20
	folder, rng := t.TempDir(), rand.New(rand.NewPCG(1, 1))
	cache := must(OpenCache(folder))
	for task := range byte(tasks) {
		if err := cache.Put(Key{task}, rowsOf(task)); err != nil {
			t.Fatal(err)
		}
	}
	if cache.Close() != nil || cache.Put(Key{}, rowsOf(0)) == nil {
		t.Fatal("a closed cache still takes tasks")
	}
	path := must(filepath.Glob(folder + "/*"))[0]
	sound := must(os.ReadFile(path))
	for example := range 300 {
		damaged, at := slices.Clone(sound), rng.IntN(len(sound))
		least := tasks - 2 // a damaged line end joins two lines
		if damaged[at] ^= byte(1 + rng.IntN(255)); example%3 == 0 {
			damaged, least = sound[:at], strings.Count(string(sound[:at]), "\n")
		}
		if err := os.WriteFile(path, damaged, 0o644); err != nil {
			t.Fatal(err)
		}
		cache, found := must(OpenCache(folder)), 0
		for task := range byte(tasks) {
			if cache.Has(Key{task}) {
				if found++; !reflect.DeepEqual(must(cache.Get(Key{task})), rowsOf(task)) {
					t.Fatalf("damage at byte %d gave a wrong result", at)
				}
			}
		}
		if _ = cache.Close(); found < least {
			t.Fatalf("damage at byte %d left only %d tasks", at, found)
		}
	}
}

func TestFailedBatchLeavesThePreviousFiles(t *testing.T) {
	folder := t.TempDir()
	first, second := filepath.Join(folder, "first"), filepath.Join(folder, "second")
	var batch Batch
	if err := errors.Join(batch.Add(first, []byte("old")), batch.Commit(), batch.Add(first, []byte("new"))); err != nil {
		t.Fatal(err)
	}
	_, err := batch.Stream(second, func(io.Writer) error { return syscall.ENOSPC })
	batch.Discard()
	if !errors.Is(err, syscall.ENOSPC) || !strings.Contains(err.Error(), second) {
		t.Errorf("got %v", err)
	}
	if entries := must(os.ReadDir(folder)); len(entries) != 1 || string(must(os.ReadFile(first))) != "old" {
		t.Errorf("the folder holds %v", entries)
	}
}

func TestNewerFormatIsRefused(t *testing.T) {
	path := filepath.Join(t.TempDir(), "m.json")
	if err := os.WriteFile(path, Manifest{Format: Format + 1}.Encode(), 0o644); err != nil {
		t.Fatal(err)
	}
	if _, err := ReadManifest(path); err == nil || !strings.Contains(err.Error(), "newer") {
		t.Errorf("got %v", err)
	}
}

// The clock in a synctest bubble is simulated.
func TestATaskIsSyncedEvenIfNoOtherFollows(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		cache := must(OpenCache(t.TempDir()))
		for task := range byte(2) {
			if err := cache.Put(Key{task}, rowsOf(task)); err != nil || cache.syncDue == nil {
				t.Fatal("no sync is due:", err)
			}
			time.Sleep(syncDelay)
			if synctest.Wait(); cache.syncDue != nil || cache.syncErr != nil {
				t.Fatal("the task was not synced:", cache.syncErr)
			}
		}
		_ = cache.Close()
	})
}

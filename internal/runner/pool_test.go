package runner

import (
	"context"
	"errors"
	"strings"
	"testing"

	"example.com/acam/internal/progress"
	"example.com/acam/internal/sweep"
)

var threeTasks = []Task{{Point: 0}, {Point: 1}, {Point: 2}}

func discardResults(Task, sweep.Point, [][]string) error { return nil }

func TestAFailureToSaveEndsTheWork(t *testing.T) {
	diskFull := errors.New("the disk is full")
	received := 0
	fail := func(Task, sweep.Point, [][]string) error {
		received++
		return diskFull
	}
	pool := Pool{Workers: 1, Limit: ampleMemory}
	err := pool.Execute(t.Context(), parseConfig(t, threeByFour), threeTasks, 0, fail)
	if !errors.Is(err, diskFull) || received != 1 {
		t.Errorf("got %v after %d tasks", err, received)
	}
}

func TestAnInterruptionDoesNotWaitForABusyWorker(t *testing.T) {
	ctx, interrupt := context.WithCancel(t.Context())
	defer interrupt()
	interruptAndStayBusy := func(Task, sweep.Point, [][]string) error {
		interrupt()
		<-t.Context().Done() // that is when the test ends
		return nil
	}
	pool := Pool{Workers: 1, Limit: ampleMemory}
	err := pool.Execute(ctx, parseConfig(t, threeByFour), threeTasks, 0, interruptAndStayBusy)
	if !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestAPoolKeepsWithinItsMemoryAndSaysSo(t *testing.T) {
	config := parseConfig(t, threeByFour)
	config.Memory = 500e6
	var log strings.Builder
	pool := Pool{Workers: 4, Limit: Limit{Bytes: 1.4e9, Source: "a test"}, Progress: progress.Start(t.Context(), &log)}
	if err := pool.Execute(t.Context(), config, threeTasks, 9, discardResults); err != nil {
		t.Fatal(err)
	}
	want := "my: 3 tasks to compute, 9 cached, 2 workers\n" +
		"my: a task needs about 500 MB, so 4 workers do not fit in a test, 1.4 GB\n"
	if !strings.HasPrefix(log.String(), want) {
		t.Errorf("got %q, want %q", log.String(), want)
	}

	pool.Limit.Bytes = 600e6
	if err := pool.Execute(t.Context(), config, threeTasks, 9, discardResults); err == nil {
		t.Error("the tasks ran, although none fits")
	}
}

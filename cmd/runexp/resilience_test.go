//go:build unix

package main

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"syscall"
	"testing"
	"time"
)

// finishedTasks counts the whole lines in the cache.
func (w workspace) finishedTasks() int {
	count := 0
	for _, log := range w.cacheLogs() {
		count += bytes.Count(must(os.ReadFile(log)), []byte("\n"))
	}
	return count
}

// interrupt starts a run, waits for it to finish more tasks, and sends it a signal.
func (w workspace) interrupt(signal syscall.Signal, moreTasks int) {
	w.Helper()
	target := w.finishedTasks() + moreTasks
	cmd := w.command("run", "my.yaml", "--workers", "2")
	w.succeed(cmd.Start())
	for w.finishedTasks() < target {
		time.Sleep(time.Millisecond)
	}
	w.succeed(cmd.Process.Signal(signal))
	if cmd.Wait() == nil {
		w.Fatalf("the run ended before %v could stop it", signal)
	}
	if signal != syscall.SIGKILL && cmd.ProcessState.ExitCode() != exitFailure {
		w.Errorf("after %v: %v", signal, cmd.ProcessState)
	}
}

func TestKilledRunsResumeToTheBytesOfAnUnbrokenOne(t *testing.T) {
	const config = "experiment: recall\ninstances: 150\ntrials: 4\nparams: {n: 250, corruption: 9%}\n"
	w := newProcessWorkspace(t, config)
	w.run("run my.yaml --set instances=2", 0)
	previous := w.outputs()
	for _, signal := range []syscall.Signal{syscall.SIGKILL, syscall.SIGTERM, syscall.SIGINT, syscall.SIGKILL} {
		w.interrupt(signal, 5)
		w.expectOutputs(previous)
	}
	finished := w.finishedTasks()
	w.run("run my.yaml", 0, fmt.Sprintf("my: %d tasks to compute, %d cached", 150-finished, finished))
	w.expectOutputs(w.plainOutputs(config))
}

// These trials would last for years, so returning at all shows that they were cut short.
func TestInterruptStopsATrialInProgress(t *testing.T) {
	w := newProcessWorkspace(t, "")
	for _, engine := range []string{"auto", "reference", "coarse"} {
		w.remove(".cache")
		w.write("my.yaml",
			"experiment: recall\ninstances: 1\nparams: {n: 100, beta: 4, max_sweeps: [1e12, 1], engine: "+engine+"}\n")
		w.interrupt(syscall.SIGINT, 1)
	}
}

func TestTwoRunsOnOneFolder(t *testing.T) {
	w := newProcessWorkspace(t, small)
	other := w.command("run", "my.yaml")
	w.succeed(other.Start())
	w.run("run my.yaml", 0)
	if err := other.Wait(); err != nil {
		t.Errorf("the other run failed: %v", err)
	}
	w.expectOutputs(w.plainOutputs(small))
}

func TestTwoDifferentRunsOfOneNameLeaveTheFilesOfOne(t *testing.T) {
	w := newProcessWorkspace(t, small)
	w.write("other/my.yaml", small+"seed: 2\n")
	for range 3 {
		other := w.command("run", "other/my.yaml")
		w.succeed(other.Start())
		w.run("run my.yaml", 0)
		w.succeed(other.Wait())
		w.run("check --same-release --tasks 1", 0)
	}
}

// A limit on the size of files makes writes fail as a full disk does. The limits, in blocks
// of 512 bytes, stop the cache, the CSV and the figure in turn.
func TestFullDiskKeepsThePreviousOutputs(t *testing.T) {
	w := newProcessWorkspace(t, small)
	w.run("run my.yaml --set instances=1", 0)
	want := w.outputs()
	runWithLimit := func(blocks int, message string) {
		w.expect(w.shell(fmt.Sprintf("ulimit -f %d; exec runexp run my.yaml", blocks)), 1, message, "file too large")
		w.expectOutputs(want)
	}
	runWithLimit(1, "cannot save a finished task")
	runWithLimit(6, "cannot write results/my.csv")
	runWithLimit(30, "cannot write figures/my.png")
	w.run("run my.yaml", 0, "0 tasks to compute")
	w.expectOutputs(w.plainOutputs(small))
}

func TestReadOnlyFolderIsReportedBeforeAnyWork(t *testing.T) {
	w := newProcessWorkspace(t, small)
	cmd := w.command("run", "my.yaml")
	if os.Getuid() == 0 { // root may write anywhere
		const nobody = 65534
		cmd.SysProcAttr = &syscall.SysProcAttr{Credential: &syscall.Credential{Uid: nobody, Gid: nobody}}
	}
	w.succeed(os.Chmod(filepath.Dir(w.dir), 0o755))
	w.succeed(os.Chmod(w.dir, 0o555))
	t.Cleanup(func() { _ = os.Chmod(w.dir, 0o755) })

	output := w.expect(cmd, 1, "cannot write to results: permission denied")
	if strings.Contains(output, "tasks") {
		t.Errorf("work started:\n%s", output)
	}
}

func TestTaskThatCannotFitIsRefusedWithTheNumbers(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("only Linux enforces ulimit -v")
	}
	w := newProcessWorkspace(t, "experiment: labelling\nparams: {pattern_bits: 1000000, patterns: 20000}\n")
	const limitedRun = "ulimit -v 4000000; exec runexp run my.yaml"
	w.expect(w.shell(limitedRun), 2, "needs about 5.1 GB", "what ulimit leaves")
	w.expect(w.shell(limitedRun+" --dry-run"), 0, "estimated memory: 5.1 GB a task", "refused")
}

func TestMoreCacheLogsThanOpenFiles(t *testing.T) {
	w := newProcessWorkspace(t, "experiment: hopfield\ninstances: 300\nparams: {n: 10}\n")
	w.run("run my.yaml", 0)
	want := w.outputs()

	// Give each task a log of its own, as if it came from a shard of its own.
	log := must(filepath.Rel(w.dir, w.cacheLogs()[0]))
	for i, line := range strings.SplitAfter(w.read(log), "\n") {
		w.write(fmt.Sprintf("%s%d.log", log, i), line)
	}
	w.remove(log)

	w.expect(w.shell("ulimit -n 128; exec runexp run my.yaml"), 0, "0 tasks to compute, 300 cached")
	w.expectOutputs(want)
}

//go:build unix

package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"
)

// interrupt starts a run, waits for it to finish more tasks, and sends it a signal.
func (w workspace) interrupt(signal syscall.Signal, moreTasks int) {
	w.Helper()
	cmd, target := w.command("run", "my.yaml", "--workers", "2"), w.finishedTasks()+moreTasks
	if err := cmd.Start(); err != nil {
		w.Fatal(err)
	}
	for w.finishedTasks() < target {
		time.Sleep(time.Millisecond)
	}
	if cmd.Process.Signal(signal) != nil || cmd.Wait() == nil {
		w.Fatalf("the run ended before %v could stop it", signal)
	}
	if signal != syscall.SIGKILL && cmd.ProcessState.ExitCode() != 1 {
		w.Errorf("after %v: %v", signal, cmd.ProcessState)
	}
}

func TestKilledRunsResumeToTheBytesOfAnUnbrokenOne(t *testing.T) {
	t.Parallel()
	const config = "experiment: recall\ninstances: 150\ntrials: 4\nparams: {n: 250, corruption: 9%}\n"
	w := newWorkspace(t, config)
	w.run("run my.yaml --set instances=2", 0)
	previous := w.outputs()
	for _, signal := range []syscall.Signal{syscall.SIGKILL, syscall.SIGTERM, syscall.SIGINT, syscall.SIGKILL} {
		w.interrupt(signal, 5)
		w.expectOutputs(previous)
	}
	if finished := w.finishedTasks(); computed(w.run("run my.yaml", 0)) != 150-finished {
		t.Errorf("%d finished tasks were not all reused", finished)
	}
	w.expectOutputs(plainOutputs(t, config))
}

// These trials would last for years, so returning at all shows that they were cut short.
func TestInterruptStopsATrialInProgress(t *testing.T) {
	t.Parallel()
	for _, engine := range []string{"auto", "reference", "coarse"} {
		w := newWorkspace(t, "experiment: recall\ninstances: 1\nparams: {n: 100, beta: 4, max_sweeps: [1e12, 1], engine: "+engine+"}\n")
		w.interrupt(syscall.SIGINT, 1)
	}
}

func TestDamagedCacheIsRecomputed(t *testing.T) {
	t.Parallel()
	w := newWorkspace(t, small)
	w.run("run my.yaml", 0)
	want, log := w.outputs(), must(filepath.Rel(w.dir, w.cacheLogs()[0]))
	w.write(log, strings.Replace(w.read(log), " 5,", " 6,", 2)[:len(w.read(log))-3])
	w.run("run my.yaml", 0, "skipping 2 damaged", "3 tasks to compute")
	w.expectOutputs(want)
}

func TestTwoRunsOnOneFolder(t *testing.T) {
	t.Parallel()
	w := newWorkspace(t, small)
	other := w.command("run", "my.yaml")
	if err := other.Start(); err != nil {
		t.Fatal(err)
	}
	if w.run("run my.yaml", 0); other.Wait() != nil {
		t.Error("the other run failed")
	}
	w.expectOutputs(plainOutputs(t, small))
}

// A limit on the size of files makes writes fail as a full disk does. The limits, in blocks
// of 512 bytes, stop the cache, the CSV and the figure in turn.
func TestFullDiskKeepsThePreviousOutputs(t *testing.T) {
	t.Parallel()
	w := newWorkspace(t, small)
	w.run("run my.yaml --set instances=1", 0)
	want := w.outputs()
	limited := func(blocks, text string) {
		w.expect(w.shell("ulimit -f "+blocks+`; exec "$0" run my.yaml`), 1, text, "file too large")
		w.expectOutputs(want)
	}
	limited("1", "cannot save a finished task")
	limited("6", "cannot write results/my.csv")
	complete := plainOutputs(t, small)
	for _, name := range []string{"results/my.csv", "results/my.summary.csv", "results/my.manifest.json"} {
		want[name] = complete[name]
	}
	limited("30", "cannot write figures/my.png")
	w.run("run my.yaml", 0, "0 tasks to compute")
	w.expectOutputs(complete)
}

func TestReadOnlyFolderIsReportedBeforeAnyWork(t *testing.T) {
	t.Parallel()
	w := newWorkspace(t, small)
	cmd := w.command("run", "my.yaml")
	if os.Getuid() == 0 { // root may write anywhere
		cmd.SysProcAttr = &syscall.SysProcAttr{Credential: &syscall.Credential{Uid: 65534, Gid: 65534}}
	}
	if os.Chmod(filepath.Dir(w.dir), 0o755) != nil || os.Chmod(w.dir, 0o555) != nil {
		t.Fatal("cannot protect the folder")
	}
	t.Cleanup(func() { _ = os.Chmod(w.dir, 0o755) })
	if output := w.expect(cmd, 1, "cannot write to results: permission denied"); strings.Contains(output, "tasks") {
		t.Errorf("work started:\n%s", output)
	}
}

// shell returns a command line in which $0 is the program.
func (w workspace) shell(line string) *exec.Cmd {
	cmd := exec.CommandContext(w.Context(), "sh", "-c", line, w.binary)
	cmd.Dir = w.dir
	return cmd
}

func TestTaskThatCannotFitIsRefusedWithTheNumbers(t *testing.T) {
	if t.Parallel(); runtime.GOOS != "linux" {
		t.Skip("only Linux enforces ulimit -v")
	}
	w := newWorkspace(t, "experiment: labelling\nparams: {pattern_bits: 1000000, patterns: 20000}\n")
	w.expect(w.shell(`ulimit -v 4000000; exec "$0" run my.yaml`), 2, "needs about 5.1 GB", "what ulimit leaves")
	w.expect(w.shell(`ulimit -v 4000000; exec "$0" run my.yaml --dry-run`), 0, "estimated memory: 5.1 GB a task", "refused")
}

func TestMoreCacheLogsThanOpenFiles(t *testing.T) {
	t.Parallel()
	w := newWorkspace(t, "experiment: hopfield\ninstances: 300\nparams: {n: 10}\n")
	w.run("run my.yaml", 0)
	want, log := w.outputs(), must(filepath.Rel(w.dir, w.cacheLogs()[0]))
	for i, line := range slices.Collect(strings.Lines(w.read(log))) {
		w.write(fmt.Sprint(log, i, ".log"), line)
	}
	w.remove(log)
	w.expect(w.shell(`ulimit -n 128; exec "$0" run my.yaml`), 0, "0 tasks to compute, 300 cached")
	w.expectOutputs(want)
}

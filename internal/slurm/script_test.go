//go:build unix

package slurm

import (
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// fakeSbatch is a shell function that stands in for sbatch, and answers $ANSWER. It reports each
// call on the standard error: a mark, and then the arguments, each ended by a zero byte. Like the
// real one, it takes SBATCH_ARRAY_INX for an option.
const fakeSbatch = `sbatch() {
	printf '<call>' >&2
	printf '%s\000' "$@" ${SBATCH_ARRAY_INX:+"--array=$SBATCH_ARRAY_INX"} >&2
	printf %s "$ANSWER"
}
`

// call holds the arguments of one call of sbatch.
type call []string

// value returns the value that sbatch keeps of an option, which is the last.
func (c call) value(name string) string {
	last := ""
	for _, word := range c {
		if value, ok := strings.CutPrefix(word, "--"+name+"="); ok {
			last = value
		}
	}
	return last
}

func newJob(t *testing.T, options ...string) Job {
	return Job{Name: "my", Logs: t.TempDir(), Shards: 32, CPUs: 1, Options: options}
}

// runScript runs a job's script with an sbatch that prints answer, and returns its calls.
func runScript(t *testing.T, job Job, answer string) ([]call, error) {
	t.Helper()
	if err := job.Check(); err != nil {
		t.Fatal(err)
	}
	var log strings.Builder
	shell := exec.CommandContext(t.Context(), "sh", "-c", fakeSbatch+job.Script())
	shell.Env = append(os.Environ(), "ANSWER="+answer, "SBATCH_ARRAY_INX=9")
	shell.Stderr = &log
	err := shell.Run()

	var calls []call
	for _, report := range strings.Split(log.String(), "<call>")[1:] {
		calls = append(calls, strings.Split(strings.TrimSuffix(report, "\x00"), "\x00"))
	}
	return calls, err
}

// submitBoth is runScript for a job that must submit its shards and then their assembly.
func submitBoth(t *testing.T, job Job, answer string) (shards, assembly call) {
	t.Helper()
	calls, err := runScript(t, job, answer)
	if err != nil || len(calls) != 2 {
		t.Fatalf("the script made the calls %q: %v", calls, err)
	}
	return calls[0], calls[1]
}

func TestBothJobsGetWhatTheUserAskedFor(t *testing.T) {
	job := newJob(t, "-Jfirst", "-Jmine", "--clusters=a,b", "--out=here.log", "--dependency=afterok:7")
	job.Throttle = 4
	job.CPUs = 3
	job.Partition = "short"
	job.Time = "1-12"
	job.Memory = "4G"
	shards, assembly := submitBoth(t, job, "42;b")

	for _, want := range []struct{ option, shards, assembly string }{
		{option: "array", shards: "1-32%4", assembly: ""},
		{option: "job-name", shards: "mine", assembly: "mine-assemble"},
		{option: "clusters", shards: "a,b", assembly: "b"},
		{option: "dependency", shards: "afterok:7", assembly: "afterok:42"},
		{option: "output", shards: "", assembly: ""},
		{option: "cpus-per-task", shards: "3", assembly: "3"},
		{option: "partition", shards: "short", assembly: "short"},
		{option: "time", shards: "1-12", assembly: "1-12"},
		{option: "mem", shards: "4G", assembly: "4G"},
	} {
		if got := shards.value(want.option); got != want.shards {
			t.Errorf("the shards' --%s is %q, want %q", want.option, got, want.shards)
		}
		if got := assembly.value(want.option); got != want.assembly {
			t.Errorf("the assembly's --%s is %q, want %q", want.option, got, want.assembly)
		}
	}
}

func TestAwkwardNamesReachTheJobsUnchanged(t *testing.T) {
	job := newJob(t)
	parent := job.Logs
	job.Logs = filepath.Join(parent, "50% noise")
	job.Folder = "Ann's runs"
	job.Command = []string{"runexp", "costs in $.yaml", "", "{{shards}}", "two\nlines"}
	shards, assembly := submitBoth(t, job, "42")

	want := append(call{job.Folder}, job.Command...)
	for _, arguments := range []call{shards, assembly} {
		afterScript := arguments[slices.Index(arguments, "/dev/stdin")+1:]
		if !slices.Equal(afterScript, want) {
			t.Errorf("a job gets %q, want %q", afterScript, want)
		}
	}
	if got, want := shards.value("output"), parent+"/50%% noise/%A_%a.log"; got != want {
		t.Errorf("the shards log to %s, want %s", got, want)
	}
	if _, err := os.Stat(job.Logs); err != nil {
		t.Error(err)
	}
}

func TestNoAssemblyWithoutAJobNumber(t *testing.T) {
	calls, err := runScript(t, newJob(t, "--test-only"), "")
	if err != nil || len(calls) != 1 {
		t.Errorf("a test made the calls %q: %v", calls, err)
	}
	calls, err = runScript(t, newJob(t), "")
	if err == nil || len(calls) != 1 {
		t.Errorf("a silent sbatch got the calls %q: %v", calls, err)
	}
}

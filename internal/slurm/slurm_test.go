//go:build unix

package slurm

import (
	"fmt"
	"os"
	"os/exec"
	"strings"
	"testing"
)

// calls runs a job's script with an sbatch that prints answer, and returns its calls.
func calls(t *testing.T, j Job, answer string) ([]string, error) {
	t.Helper()
	j.Name, j.Logs, j.Shards, j.CPUs = "my", t.TempDir(), 32, 1
	if err := j.Check(); err != nil {
		t.Fatal(err)
	}
	var log strings.Builder
	shell := exec.CommandContext(t.Context(), "sh", "-c", `sbatch() { echo "call $*${SBATCH_ARRAY_INX:-}" >&2; printf %s "$ANSWER"; }`+"\n"+j.Script())
	shell.Env, shell.Stderr = append(os.Environ(), "ANSWER="+answer, "SBATCH_ARRAY_INX= --array=9"), &log
	err := shell.Run()
	return strings.Split(log.String(), "call ")[1:], err
}

// last returns the value that sbatch keeps of an option.
func last(call, name string) (value string) {
	for word := range strings.FieldsSeq(call) {
		if text, ok := strings.CutPrefix(word, "--"+name+"="); ok {
			value = text
		}
	}
	return value
}

func TestBothJobsGetWhatTheUserAskedFor(t *testing.T) {
	made, err := calls(t, Job{Throttle: 4, Options: []string{"-Jmine", "--clusters=a,b", "--out=here.log", "--dependency=afterok:7"}}, "42;b")
	if err != nil || len(made) != 2 {
		t.Fatal(made, err)
	}
	for name, want := range map[string][2]string{
		"array": {"1-32%4", ""}, "job-name": {"mine", "mine-assemble"}, "clusters": {"a,b", "b"}, "dependency": {"afterok:7", "afterok:42"}, "output": {},
	} {
		if got := [2]string{last(made[0], name), last(made[1], name)}; got != want {
			t.Errorf("--%s is %q, want %q", name, got, want)
		}
	}
}

func TestNoAssemblyWithoutAJobNumber(t *testing.T) {
	if made, err := calls(t, Job{Options: []string{"--test-only"}}, ""); err != nil || len(made) != 1 {
		t.Errorf("a test made the calls %q: %v", made, err)
	}
	if made, err := calls(t, Job{}, ""); err == nil || len(made) != 1 {
		t.Errorf("a silent sbatch got the calls %q: %v", made, err)
	}
}

func TestConflictingOptionsAreRefusedInEverySpelling(t *testing.T) {
	for option, want := range map[string]string{
		"--array=1-32%4": "--throttle", "--arr=1": "--throttle", "-a1-4": "--throttle", "-vQ": "job number", "--wrap=ls": "own script", "-t5": "use one",
		"--mem-per-cpu=1G": "together", "--time-min=1": "<nil>", "--account=a": "<nil>", "-Alab": "<nil>", "--mem-bind=local": "<nil>", "-pshort": "<nil>",
	} {
		j := Job{Shards: 1, CPUs: 1, Time: "9", Memory: "1G", Options: []string{option}}
		if got := fmt.Sprint(j.Check()); !strings.Contains(got, want) {
			t.Errorf("%s: got %s, want %s", option, got, want)
		}
	}
}

//go:build unix

package main

import (
	"os"
	"testing"
)

// fakeSbatch runs each job at once, and notes its options in bin/sbatch.options.
const fakeSbatch = `#!/bin/sh
shards=1
while [ "$1" != /dev/stdin ]; do
	printf '%s\n' "$1" >>"$0.options"
	case $1 in --array=1-*) shards=${1#*-*-*=1-} ;; esac
	shift
done
shift
script=$(cat)
for id in $(seq "$shards"); do SLURM_ARRAY_TASK_ID=$id sh -c "$script" job "$@" >&2 || exit; done
echo "42;cluster"
`

func (w workspace) installFakeSbatch() {
	w.write("bin/sbatch", fakeSbatch)
	w.succeed(os.Chmod(w.path("bin/sbatch"), 0o755))
}

// make test-slurm does this on a real cluster.
func TestSubmitQuotesPathsAndValues(t *testing.T) {
	const awkward = "it's $(touch hit) `touch hit` \"%j\"\nJOB\n"
	w := newProcessWorkspace(t, "")
	w.write(awkward+"/my.yaml", small)
	w.installFakeSbatch()
	args := []string{
		"submit", awkward + "/my.yaml", "--set", "plot.title=" + awkward,
		"--shards", "3", "--cpus", "2", "--time", "1:00", "--mem", "2G", "--partition", "a b",
	}

	w.runArgs(append(args, "--print"), 0, "#!/bin/sh")
	w.runArgs(append(args, "--time", "soon"), 2, "--time")
	w.expectOutputs(nil)

	submit := w.command(args...)
	submit.Env = append(os.Environ(), w.searchPath())
	w.expect(submit, 0, "job 42: 3 shards", "8 tasks to compute", "0 tasks to compute, 24 cached")
	w.expectText("bin/sbatch.options",
		"--array=1-3\n", "--cpus-per-task=2\n", "--time=1:00\n", "--mem=2G\n", "--partition=a b\n", "--dependency=afterok:42\n")
	w.expectText("results/my.manifest.json", "it's $(touch hit) `touch hit`")
	if w.read("results/my.csv") != w.plainOutputs(small)["results/my.csv"] {
		t.Error("the jobs did not run the same sweep")
	}
}

func TestWorkersFollowTheCPUsGranted(t *testing.T) {
	t.Setenv("SLURM_CPUS_ON_NODE", "7")
	for perTask, want := range map[string]int{"3": 3, "": 7} {
		t.Setenv("SLURM_CPUS_PER_TASK", perTask)
		if got := grantedCPUs(); got != want {
			t.Errorf("with %q per task: %d workers, want %d", perTask, got, want)
		}
	}
}

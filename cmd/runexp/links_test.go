//go:build unix

package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// runs is a link to scratch/runs, so runs/.. is scratch. Decoys lie where ".." as text leads.
func TestPathsFollowSymbolicLinks(t *testing.T) {
	t.Parallel()
	w := newWorkspace(t, small)
	w.write("scratch/runs/x.yaml", "experiment: capacity\ninstances: 1\nparams: {graph_file: ../codes/h.alist}\n")
	w.write("scratch/my.yaml", "experiment: capacity\ninstances: 1\nparams: {graph_file: codes/h.alist}\n")
	w.write("scratch/codes/h.alist", string(must(os.ReadFile("../../testdata/hamming.alist"))))
	w.write("codes/h.alist", string(must(os.ReadFile("../../testdata/irregular-100.alist"))))
	w.write("bin/sbatch", fakeSbatch)
	if os.Symlink("scratch/runs", w.path("runs")) != nil || os.Chmod(w.path("bin/sbatch"), 0o755) != nil {
		t.Fatal("cannot set up")
	}
	for _, command := range []string{
		"runexp run runs/x.yaml runs/../my.yaml --out runs/../out", "runexp submit runs/x.yaml --out runs/../out", "cd runs && runexp submit ../my.yaml --out ../out",
		"runexp export runs/x.yaml --out runs/../out", "runexp plot runs/../my.yaml runs/../out/results/x.csv --out runs/../out",
	} {
		cmd := exec.CommandContext(t.Context(), "sh", "-c", command+" && cd \"$HOME\" && runexp check --out runs/../out")
		cmd.Dir, cmd.Env = w.dir, append(os.Environ(), "PATH="+w.path("bin")+":"+filepath.Dir(binary)+":"+os.Getenv("PATH"), "OPTIONS=/dev/null", "HOME="+w.dir)
		if output := w.expect(cmd, 0, ": 7 inputs", "ok: 2 results"); strings.Contains(output, "100 inputs") {
			t.Errorf("%s used a decoy:\n%s", command, output)
		}
	}
	if _, err := os.Stat(w.path("out")); err == nil || !strings.HasPrefix(w.read("scratch/out/export/x.alist"), "7 3") {
		t.Error("the outputs are in the wrong folder")
	}
}

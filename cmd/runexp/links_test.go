//go:build unix

package main

import (
	"os"
	"strings"
	"testing"
)

// runs is a link to scratch/runs, so runs/.. is scratch. Decoys lie where ".." as text leads.
func TestPathsFollowSymbolicLinks(t *testing.T) {
	w := newProcessWorkspace(t, small)
	w.write("scratch/runs/x.yaml", "experiment: capacity\ninstances: 1\nparams: {graph_file: ../codes/h.alist}\n")
	w.write("scratch/my.yaml", "experiment: capacity\ninstances: 1\nparams: {graph_file: codes/h.alist}\n")
	w.write("scratch/codes/h.alist", fromCheckout("testdata/hamming.alist"))
	w.write("codes/h.alist", fromCheckout("testdata/irregular-100.alist"))
	w.succeed(os.Symlink("scratch/runs", w.path("runs")))
	w.installFakeSbatch()

	for _, line := range []string{
		"runexp run runs/x.yaml runs/../my.yaml --out runs/../out",
		"runexp submit runs/x.yaml --out runs/../out",
		"cd runs && runexp submit ../my.yaml --out ../out",
		"runexp export runs/x.yaml --out runs/../out",
		"runexp plot runs/../my.yaml runs/../out/results/x.csv --out runs/../out",
	} {
		output := w.expect(w.shell(line), 0, ": 7 inputs")
		output += w.run("check --out runs/../out", 0, "ok: 2 results")
		if strings.Contains(output, "100 inputs") {
			t.Errorf("%s used a decoy:\n%s", line, output)
		}
	}
	w.expectText("scratch/out/export/x.alist", "7 3\n")
	if _, err := os.Stat(w.path("out")); err == nil {
		t.Error("there are outputs in the wrong folder")
	}
}

//go:build unix

package main

import (
	"strings"
	"testing"

	"example.com/acam/internal/store"
)

func TestPaperKeepsAStoredResultThatItContradicts(t *testing.T) {
	slow(t)
	const rowsFile = "results/fig2_decoding.csv"
	const manifestFile = "results/fig2_decoding.manifest.json"
	w := newWorkspace(t, "")
	w.run("paper fig2", 0, "figures/index.html")
	w.run("verify", 0, "fail to decode a Hamming code?")
	w.run("check", 0)
	right := w.read(rowsFile)
	manifest := must(store.ReadManifest(w.path(manifestFile)))

	// Store a result in which decoding was cut short, and hide that in its rows and its manifest.
	w.write("fig2_decoding.yaml", fromCheckout("configs/fig2_decoding.yaml"))
	w.run("run fig2_decoding.yaml --set max_sweeps=0", 0)
	hideLimit := strings.NewReplacer("\n3,0,", "\n3,1000,", "\n4,0,", "\n4,1000,", "\n5,0,", "\n5,1000,")
	wrong := hideLimit.Replace(w.read(rowsFile))
	w.write(rowsFile, wrong)
	manifest.SHA256 = must(store.Checksum(w.path(rowsFile)))
	w.write(manifestFile, string(manifest.Encode()))

	w.run("paper fig2", 1, "kept, because the new result differs", "--replace")
	if w.read(rowsFile) != wrong {
		t.Error("the stored result was replaced")
	}
	w.run("paper fig2 --replace", 0)
	if w.read(rowsFile) != right {
		t.Error("--replace did not restore the result")
	}
}

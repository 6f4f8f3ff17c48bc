//go:build unix

package main

import (
	"fmt"
	"strings"
	"testing"
)

func TestExportedNetworkIsTheTasks(t *testing.T) {
	w := newWorkspace(t, small)
	w.run("run my.yaml", 0)
	neurons := w.rows("my").Where("n", "60").Where("instance", "2").First().Int("neurons")

	w.run("export my.yaml --point 4 --instance 2", 0, "n=60")
	w.expectText("export/my.weights.mtx", fmt.Sprintf("\n%d %d ", neurons, neurons))
	const headerLines = 2
	if biases := strings.Count(w.read("export/my.biases.mtx"), "\n") - headerLines; biases != neurons {
		t.Errorf("the export has %d biases for %d neurons", biases, neurons)
	}

	w.run("run my.yaml --set n=60 --set graph_file=[export/my.alist,export/my.graph.mtx] --set instances=1", 0)
	fromAlist := w.rows("my").Where("graph_file", "export/my.alist").Last()
	fromMarket := w.rows("my").Where("graph_file", "export/my.graph.mtx").Last()
	if fromAlist.Int("neurons") != neurons || fromAlist.Text("sweeps_total") != fromMarket.Text("sweeps_total") {
		t.Error("the two exported graphs differ from the task's, or from each other")
	}
}

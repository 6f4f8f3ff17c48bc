//go:build unix

package main

import (
	"fmt"
	"math"
	"strconv"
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

// A trace without clamping starts with the cue itself. Under weight noise, no other state has its energy.
func TestExportedStatesAreThoseOfTheFirstTrial(t *testing.T) {
	slow(t)
	const config = `experiment: trace
instances: 2
trials: 2
params: {n: 20, input_degree: 3, node_degree: 6, corruption: 20%, clamp_sweeps: 0, max_sweeps: 1, weight_noise: 5%}
`
	for _, settings := range []string{
		"--set neuron_loss=0.1 --set synapse_loss=0.1",
		"--set hidden_noise=0.05",
		"--set constraints=learned",
		"--set constraints=learned --set memory=new",
		"--set constraints=learned --set learning=separate",
	} {
		w := newWorkspace(t, config+"plot: {width_mm: 60}\n")
		w.run("run my.yaml "+settings, 0)
		w.run("export my.yaml --instance 1 "+settings, 0)
		start := w.rows("my").Where("instance", "1").First()
		memory := w.marketColumn("export/my.memory.mtx")
		cue := w.marketColumn("export/my.cue.mtx")

		got, want := w.exportedEnergy(cue), start.Float("energy")
		if math.Abs(got-want) > 1e-6*math.Abs(want) {
			t.Errorf("%s: the exported cue has the energy %v, and that of the trial %v", settings, got, want)
		}
		wrongInputs := 0
		for input := range start.Int("n") {
			if cue[input] != memory[input] {
				wrongInputs++
			}
		}
		if wrongInputs != start.Int("distance") || len(memory) != len(cue) {
			t.Errorf("%s: the cue has %d wrong inputs and %d neurons, want %d and %d",
				settings, wrongInputs, len(cue), start.Int("distance"), len(memory))
		}
	}
}

// exportedEnergy returns the energy of a state under the exported weights and biases.
func (w workspace) exportedEnergy(state []float64) float64 {
	energy := 0.0
	for neuron, bias := range w.marketColumn("export/my.biases.mtx") {
		energy -= bias * state[neuron]
	}
	for _, entry := range w.marketEntries("export/my.weights.mtx") {
		row, column, weight := int(entry[0])-1, int(entry[1])-1, entry[2]
		energy -= weight * state[row] * state[column]
	}
	return energy
}

// marketEntries returns the numbers on each line of a Matrix Market file, after the line of sizes.
func (w workspace) marketEntries(name string) [][]float64 {
	var lines [][]float64
	for line := range strings.Lines(w.read(name)) {
		if strings.HasPrefix(line, "%") {
			continue
		}
		var numbers []float64
		for word := range strings.FieldsSeq(line) {
			numbers = append(numbers, must(strconv.ParseFloat(word, 64)))
		}
		lines = append(lines, numbers)
	}
	return lines[1:]
}

func (w workspace) marketColumn(name string) []float64 {
	var column []float64
	for _, entry := range w.marketEntries(name) {
		column = append(column, entry[0])
	}
	return column
}

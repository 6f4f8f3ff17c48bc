//go:build unix

// Command bench measures the three engines beside each other, and the two exact ones on damaged
// networks. They take turns, so that a machine whose speed varies slows all alike.
package main

import (
	"flag"
	"fmt"
	"log"
	"math"
	"os"
	"strings"
	"text/tabwriter"
	"time"

	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/graph"
	"example.com/acam/pkg/network"
	"example.com/acam/pkg/sim"
)

// workload is a kind of recall trial.
type workload struct {
	name       string
	beta       float64
	corruption float64 // the share of inputs that are wrong in the cue
	sweeps     float64 // after which a trial ends, unless it has come to rest

	damage       network.Damage
	outlastsRest bool // a trial runs all its sweeps, even at rest
}

var workloads = []workload{
	{name: "zero temperature, 8% corruption, 100000 sweeps", beta: math.Inf(1), corruption: 0.08, sweeps: 100000},
	{name: "beta = 4.5, 4% corruption, 10000 sweeps", beta: 4.5, corruption: 0.04, sweeps: 10000},
}

const (
	// turns is the number of parts into which the CPU time of each engine is cut.
	turns = 30
	// referenceSweepsPerStep is short, since a whole trial of the reference engine would outlast a turn.
	referenceSweepsPerStep = 500
	// warmUpTrials is enough for the coarse engine to solve its rates, which it does as it meets them.
	warmUpTrials = 1000
)

func main() {
	log.SetFlags(0)
	graphPath := flag.String("graph", "testdata/irregular-500.alist", "the graph file")
	timeEach := flag.Duration("time", 10*time.Second, "the CPU time for each engine and workload")
	flag.Parse()
	if err := benchmark(*graphPath, *timeEach); err != nil {
		log.Fatal(err)
	}
}

func benchmark(graphPath string, timeEach time.Duration) error {
	file, err := graph.ReadFile(graphPath, graph.AutoOrder)
	if err != nil {
		return err
	}
	net, err := network.NewParity(file.Graph)
	if err != nil {
		return err
	}
	fmt.Printf("%s: %d neurons. Simulated neuron updates per CPU second:\n", graphPath, net.Neurons())
	const columnGap = 3
	out := tabwriter.NewWriter(os.Stdout, 0, 0, columnGap, ' ', 0)
	fmt.Fprintln(out, strings.Join(header, "\t"))
	for _, w := range workloads {
		cells := compareEngines(net, w, timeEach).cells()
		fmt.Fprintln(out, strings.Join(cells, "\t"))
	}
	fmt.Fprintln(out)
	compareOnDamage(out, net, timeEach)
	return out.Flush()
}

// comparison is what the engines achieved on one workload.
type comparison struct {
	workload                workload
	reference, fast, coarse *meter
	coarseWarmUp            time.Duration
}

func compareEngines(net *network.Network, w workload, timeEach time.Duration) comparison {
	c := comparison{workload: w}
	c.reference = newMeter(net, w, sim.NewReference(net, w.beta), referenceSweepsPerStep)
	c.fast = newMeter(net, w, sim.NewFast(net, w.beta), w.sweeps)

	start := cpuTime()
	c.coarse = newMeter(net, w, sim.NewCoarse(net.Graph(), w.beta), w.sweeps)
	c.coarse.state.Hidden = gf2.Vector{} // it simulates only the inputs
	c.coarse.warmUp(warmUpTrials)
	c.coarseWarmUp = cpuTime() - start

	takeTurns(timeEach, c.reference, c.fast, c.coarse)
	return c
}

// takeTurns gives each meter the same CPU time, in alternating parts.
func takeTurns(timeEach time.Duration, meters ...*meter) {
	for turn := 1; turn <= turns; turn++ {
		for _, m := range meters {
			m.runUntil(timeEach * time.Duration(turn) / turns)
		}
	}
}

// header names the columns that cells fills.
var header = []string{
	"workload",
	"reference",
	"fast",
	"fast/reference",
	"ms per fast trial",
	"coarse",
	"coarse/fast",
	"µs per coarse trial",
	"s for its rates",
}

func (c comparison) cells() []string {
	reference := c.reference.updatesPerSecond()
	fast := c.fast.updatesPerSecond()
	coarse := c.coarse.updatesPerSecond()
	return []string{
		c.workload.name,
		fmt.Sprintf("%.3g", reference),
		fmt.Sprintf("%.3g", fast),
		fmt.Sprintf("%.0f", fast/reference),
		fmt.Sprintf("%.1f", c.fast.timePerTrial(time.Millisecond)),
		fmt.Sprintf("%.3g", coarse),
		fmt.Sprintf("%.0f", coarse/fast),
		fmt.Sprintf("%.1f", c.coarse.timePerTrial(time.Microsecond)),
		fmt.Sprintf("%.2f", c.coarseWarmUp.Seconds()),
	}
}

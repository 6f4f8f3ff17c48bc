//go:build unix

// Command bench measures the three engines beside each other. They take turns, so that a
// machine whose speed varies slows all alike.
package main

import (
	"context"
	"flag"
	"fmt"
	"log"
	"math"
	"math/rand/v2"
	"os"
	"syscall"
	"text/tabwriter"
	"time"

	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/graph"
	"example.com/acam/pkg/network"
	"example.com/acam/pkg/sim"
)

type workload struct {
	name                     string
	beta, corruption, sweeps float64
}

func main() {
	log.SetFlags(0)
	path := flag.String("graph", "testdata/irregular-500.alist", "the graph file")
	each := flag.Duration("time", 10*time.Second, "the CPU time for each engine and workload")
	flag.Parse()
	file, err := graph.ReadFile(*path, graph.AutoOrder)
	if err != nil {
		log.Fatal(err)
	}
	net, err := network.NewParity(file.Graph)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%s: %d neurons. Simulated neuron updates per CPU second:\n", *path, net.Neurons())
	table := tabwriter.NewWriter(os.Stdout, 0, 0, 3, ' ', 0)
	fmt.Fprintln(table, "workload\treference\tfast\tfast/reference\tms per fast trial\tcoarse\tcoarse/fast\tµs per coarse trial\ts for its rates")
	for _, w := range []workload{
		{"zero temperature, 8% corruption, 100000 sweeps", math.Inf(1), 0.08, 100000},
		{"beta = 4.5, 4% corruption, 10000 sweeps", 4.5, 0.04, 10000},
	} {
		const turns, referenceSlice = 30, 500
		reference, fast := newMeter(net, w, sim.NewReference(net, w.beta), referenceSlice), newMeter(net, w, sim.NewFast(net, w.beta), w.sweeps)
		// Rates are solved as they are first needed, which a thousand trials take care of.
		start := cpuTime()
		coarse := newMeter(net, w, sim.NewCoarse(file.Graph, w.beta), w.sweeps)
		coarse.state.Hidden = gf2.Vector{}
		for coarse.trials < 1000 {
			coarse.step()
		}
		ready := cpuTime() - start
		coarse.trials, coarse.simulated = 0, 0
		for turn := range time.Duration(turns) {
			for _, m := range []*meter{reference, fast, coarse} {
				m.runUntil(*each * (turn + 1) / turns)
			}
		}
		fmt.Fprintf(table, "%s\t%.3g\t%.3g\t%.0f\t%.1f\t%.3g\t%.0f\t%.1f\t%.2f\n", w.name, reference.rate(), fast.rate(), fast.rate()/reference.rate(), 1000*fast.spent.Seconds()/fast.trials,
			coarse.rate(), coarse.rate()/fast.rate(), 1e6*coarse.spent.Seconds()/coarse.trials, ready.Seconds())
	}
	if err := table.Flush(); err != nil {
		log.Fatal(err)
	}
}

// meter runs trial after trial, in slices of simulated time.
type meter struct {
	workload
	net    *network.Network
	engine sim.Engine
	slice  float64
	rng    *rand.Rand
	space  *gf2.NullSpace
	errors *graph.Subset
	stored gf2.Vector
	state  network.State

	left, simulated, trials float64
	spent                   time.Duration
}

func newMeter(net *network.Network, w workload, engine sim.Engine, slice float64) *meter {
	g := net.Graph()
	return &meter{
		workload: w, net: net, engine: engine, slice: slice, rng: rand.New(rand.NewPCG(1, 1)),
		space: g.ParityChecks().NullSpace(), errors: graph.NewSubset(g), stored: gf2.NewVector(g.Inputs()), state: net.NewState(),
	}
}

func (m *meter) runUntil(total time.Duration) {
	for start := cpuTime() - m.spent; m.spent < total; m.spent = cpuTime() - start {
		m.step()
	}
}

func (m *meter) step() {
	options := sim.Options{Sweeps: m.slice, StopAtRest: true}
	if m.left <= 0 {
		m.startTrial()
		options.ClampSweeps = sim.EquilibrationSweeps
	}
	result, err := m.engine.Run(context.Background(), m.state, options, m.rng)
	if err != nil {
		log.Fatal(err)
	}
	// Time at rest is not counted, although the fast engine covers it for nothing.
	if result.AtRest {
		m.left, m.simulated = 0, m.simulated+result.LastFlip
	} else {
		m.left, m.simulated = m.left-m.slice, m.simulated+m.slice
	}
}

func (m *meter) startTrial() {
	m.space.Sample(m.stored, m.rng)
	if m.state.Inputs.CopyFrom(m.stored); m.state.Hidden.Len() > 0 {
		m.net.Imprint(m.state, m.stored)
	}
	m.errors.ChooseRandom(int(math.Round(m.corruption*float64(m.stored.Len()))), m.rng)
	for _, input := range m.errors.Members() {
		m.state.Inputs.Flip(int(input))
	}
	m.left, m.trials = m.sweeps, m.trials+1
}

func (m *meter) rate() float64 { return m.simulated * float64(m.net.Neurons()) / m.spent.Seconds() }

func cpuTime() time.Duration {
	var usage syscall.Rusage
	if err := syscall.Getrusage(syscall.RUSAGE_SELF, &usage); err != nil {
		log.Fatal(err)
	}
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano())
}

//go:build unix

package main

import (
	"context"
	"log"
	"math"
	"math/rand/v2"
	"syscall"
	"time"

	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/graph"
	"example.com/acam/pkg/network"
	"example.com/acam/pkg/sim"
)

// meter runs trial after trial on one engine, and counts the work. It proceeds in steps of
// simulated time, so that it can pause within a trial.
type meter struct {
	net           *network.Network
	workload      workload
	engine        sim.Engine
	sweepsPerStep float64
	rng           *rand.Rand
	memories      *gf2.NullSpace

	// The trial in progress.
	stored      gf2.Vector
	wrongInputs *graph.Subset
	state       network.State
	sweepsLeft  float64

	// The work so far.
	trials          int
	sweepsSimulated float64
	cpuSpent        time.Duration
}

func newMeter(net *network.Network, w workload, engine sim.Engine, sweepsPerStep float64) *meter {
	g := net.Graph()
	return &meter{
		net:           net,
		workload:      w,
		engine:        engine,
		sweepsPerStep: sweepsPerStep,
		rng:           rand.New(rand.NewPCG(1, 1)),
		memories:      g.ParityChecks().NullSpace(),
		stored:        gf2.NewVector(g.Inputs()),
		wrongInputs:   graph.NewSubset(g),
		state:         net.NewState(),
	}
}

// warmUp runs some trials that do not count.
func (m *meter) warmUp(trials int) {
	for m.trials < trials {
		m.step()
	}
	m.trials = 0
	m.sweepsSimulated = 0
}

// runUntil runs until the meter has had so much CPU time in all.
func (m *meter) runUntil(total time.Duration) {
	spentBefore := m.cpuSpent
	start := cpuTime()
	for m.cpuSpent < total {
		m.step()
		m.cpuSpent = spentBefore + cpuTime() - start
	}
}

func (m *meter) step() {
	options := sim.Options{Sweeps: m.sweepsPerStep, StopAtRest: !m.workload.outlastsRest}
	if m.sweepsLeft <= 0 {
		m.startTrial()
		options.ClampSweeps = sim.EquilibrationSweeps
	}
	result, err := m.engine.Run(context.Background(), m.state, options, m.rng)
	if err != nil {
		log.Fatal(err)
	}
	if result.AtRest {
		// Time at rest is not counted, although the fast engine covers it for nothing.
		m.sweepsSimulated += result.LastFlip
		m.sweepsLeft = 0
		return
	}
	m.sweepsSimulated += m.sweepsPerStep
	m.sweepsLeft -= m.sweepsPerStep
}

// startTrial sets the state to a corrupted copy of a random memory.
func (m *meter) startTrial() {
	m.memories.Sample(m.stored, m.rng)
	m.state.Inputs.CopyFrom(m.stored)
	if m.state.Hidden.Len() > 0 {
		m.net.Imprint(m.state, m.stored)
	}
	wrongCount := int(math.Round(m.workload.corruption * float64(m.stored.Len())))
	m.wrongInputs.ChooseRandom(wrongCount, m.rng)
	for _, input := range m.wrongInputs.Members() {
		m.state.Inputs.Flip(int(input))
	}
	m.sweepsLeft = m.workload.sweeps
	m.trials++
}

func (m *meter) updatesPerSecond() float64 {
	updates := m.sweepsSimulated * float64(m.net.Neurons())
	return updates / m.cpuSpent.Seconds()
}

// timePerTrial returns the mean CPU time of a trial, in some unit.
func (m *meter) timePerTrial(unit time.Duration) float64 {
	return float64(m.cpuSpent) / float64(unit) / float64(m.trials)
}

// cpuTime returns the CPU time that this process has used.
func cpuTime() time.Duration {
	var usage syscall.Rusage
	if err := syscall.Getrusage(syscall.RUSAGE_SELF, &usage); err != nil {
		log.Fatal(err)
	}
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano())
}

//go:build unix

package main

import (
	"fmt"
	"io"
	"math"
	"math/rand/v2"
	"time"

	"example.com/acam/pkg/network"
	"example.com/acam/pkg/sim"
)

var onePercentNoise = network.Damage{WeightNoise: 0.01}

// damagedWorkloads are for the two exact engines, since the coarse one knows no damage.
var damagedWorkloads = []workload{
	{name: "1% noise, beta = 5, 3000 sweeps", damage: onePercentNoise, beta: 5, corruption: 0.04, sweeps: 3000},
	{name: "1% noise, beta = 5, 10000 sweeps", damage: onePercentNoise, beta: 5, corruption: 0.04, sweeps: 10000},
	{
		name:   "1% noise, zero temperature, until rest",
		damage: onePercentNoise, beta: math.Inf(1), corruption: 0.04, sweeps: 3000,
	},
	{
		name:   "1% noise, zero temperature, all 3000 sweeps",
		damage: onePercentNoise, beta: math.Inf(1), corruption: 0.04, sweeps: 3000, outlastsRest: true,
	},
	{
		name:   "1% of hidden neurons lost, zero temperature, 3000 sweeps",
		damage: network.Damage{NeuronLoss: 0.01}, beta: math.Inf(1), corruption: 0.04, sweeps: 3000,
	},
}

// compareOnDamage writes a table of whole trials on damaged copies of a network.
func compareOnDamage(out io.Writer, intact *network.Network, timeEach time.Duration) {
	fmt.Fprintln(out, "damaged workload\tms per reference trial\tms per fast trial\tfast/reference\tms to build")
	for _, w := range damagedWorkloads {
		net := intact.WithDamage(w.damage, rand.New(rand.NewPCG(1, 2)))
		start := cpuTime()
		engine := sim.NewFast(net, w.beta)
		building := cpuTime() - start

		fast := newMeter(net, w, engine, w.sweeps)
		reference := newMeter(net, w, sim.NewReference(net, w.beta), w.sweeps)
		takeTurns(timeEach, reference, fast)
		referenceTime := reference.timePerTrial(time.Millisecond)
		fastTime := fast.timePerTrial(time.Millisecond)
		fmt.Fprintf(out, "%s\t%.3g\t%.3g\t%.1f\t%d\n",
			w.name, referenceTime, fastTime, referenceTime/fastTime, building.Milliseconds())
	}
}

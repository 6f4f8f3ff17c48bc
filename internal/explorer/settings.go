package explorer

import (
	"fmt"
	"math"
	"math/rand/v2"

	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/graph"
	"example.com/acam/pkg/network"
)

// Settings chooses a recall in the ensemble of the paper's Figure 3.
type Settings struct {
	Inputs int
	Seed   uint64
	// Beta is the inverse temperature, or 0 for zero temperature, since JSON has no infinity.
	Beta float64
	// Wrong lists the corrupted inputs. If it is nil, they are a random share Corruption.
	Wrong      []int
	Corruption float64
}

// These limits keep the page quick. A warm network never comes to rest, so it always runs to its limit.
const (
	mostInputs     = 2000
	mostColdSweeps = 100000
	mostWarmSweeps = 5000
)

// Each use of the seed has its own stream, so that another cue leaves the network and its memory alone.
const (
	graphStream = iota
	memoryStream
	corruptionStream
	dynamicsStream
)

func (s Settings) stream(use uint64) *rand.Rand { return rand.New(rand.NewPCG(s.Seed, use)) }

func (s Settings) isCold() bool { return s.Beta == 0 }

func (s Settings) inverseTemperature() float64 {
	if s.isCold() {
		return math.Inf(1)
	}
	return s.Beta
}

func (s Settings) mostSweeps() float64 {
	if s.isCold() {
		return mostColdSweeps
	}
	return mostWarmSweeps
}

// inRange checks what the library does not check for itself.
func (s Settings) inRange() bool {
	for _, input := range s.Wrong {
		if input < 0 || input >= s.Inputs {
			return false
		}
	}
	return s.Inputs <= mostInputs && s.Corruption >= 0 && s.Corruption <= 1
}

// newRecall draws a network and one of its memories, and corrupts the inputs.
func (s Settings) newRecall() (*recall, error) {
	if !s.inRange() {
		return nil, fmt.Errorf("need up to %d inputs, a corruption from 0 to 1, and wrong inputs that exist", mostInputs)
	}
	g, err := graph.Irregular().Draw(s.Inputs, s.stream(graphStream))
	if err != nil {
		return nil, err
	}
	net, err := network.NewParity(g)
	if err != nil {
		return nil, err
	}
	stored := gf2.NewVector(s.Inputs)
	g.ParityChecks().NullSpace().Sample(stored, s.stream(memoryStream))
	state := net.NewState()
	net.Imprint(state, stored)
	for _, input := range s.wrongInputs() {
		state.Inputs.Set(input, !stored.Get(input))
	}
	return &recall{net: net, stored: stored, state: state}, nil
}

func (s Settings) wrongInputs() []int {
	if s.Wrong != nil {
		return s.Wrong
	}
	count := int(math.Round(s.Corruption * float64(s.Inputs)))
	shuffled := s.stream(corruptionStream).Perm(s.Inputs)
	return shuffled[:count]
}

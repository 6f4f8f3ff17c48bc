package sim

import (
	"slices"
	"testing"

	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/network"
)

// allEngines includes the approximate engine, which keeps the same contract.
var allEngines = map[string]engineBuilder{"reference": NewReference, "fast": NewFast, "coarse": newCoarse}

// withFirstInputWrong returns the zero state of a network with input 0 flipped.
func withFirstInputWrong(net *network.Network) network.State {
	state := net.NewState()
	net.Imprint(state, gf2.NewVector(net.Graph().Inputs()))
	state.Inputs.Flip(0)
	return state
}

// The runs last no time, so that an engine cannot learn by trying that an input is held.
func TestAWrongInputIsAtRestOnlyIfItIsHeld(t *testing.T) {
	net := ring()
	for name, build := range allEngines {
		for _, isHeld := range []bool{true, false} {
			held := gf2.FromBools(slices.Repeat([]bool{true}, net.Graph().Inputs()))
			held.Set(0, isHeld)
			options := Options{ClampSweeps: EquilibrationSweeps, Held: held}
			result := must(build(net, cold).Run(t.Context(), withFirstInputWrong(net), options, seeded(1)))
			if result.AtRest != isHeld {
				t.Errorf("%s engine: held is %v, but at rest is %v", name, isHeld, result.AtRest)
			}
		}
	}
}

func TestAWarmNetworkIsNeverAtRest(t *testing.T) {
	net := ring()
	stored := gf2.NewVector(net.Graph().Inputs())
	allHeld := gf2.FromBools(slices.Repeat([]bool{true}, net.Graph().Inputs()))
	for name, build := range allEngines {
		for _, held := range []gf2.Vector{{}, allHeld} {
			state := net.NewState()
			net.Imprint(state, stored)
			options := Options{Sweeps: 1, StopAtRest: true, Held: held}
			if must(build(net, 20).Run(t.Context(), state, options, seeded(1))).AtRest {
				t.Errorf("%s engine is at rest with %d inputs held", name, held.Count())
			}
		}
	}
}

func TestReportedFlipsLeadToTheFinalStateInOrder(t *testing.T) {
	const sweeps = 200
	net := ring()
	for name, build := range allEngines {
		state := withFirstInputWrong(net)
		replayed := state.Inputs.Clone()
		var times []float64
		replay := func(sweep float64, input int) {
			times = append(times, sweep)
			replayed.Flip(input)
		}
		result := must(build(net, 1).Run(t.Context(), state, Options{Sweeps: sweeps, OnFlip: replay}, seeded(1)))
		if len(times) == 0 || !slices.IsSorted(times) {
			t.Fatalf("%s engine flipped at the times %v", name, times)
		}
		if last := times[len(times)-1]; result.LastFlip != last || last > sweeps {
			t.Errorf("%s engine: the last flip was at %v, and LastFlip is %v", name, last, result.LastFlip)
		}
		if !replayed.Equal(state.Inputs) {
			t.Errorf("%s engine: the flips lead to %v, not to %v", name, replayed, state.Inputs)
		}
	}
}

func TestOutcomeTellsTheFourEndsApart(t *testing.T) {
	net := ring()
	stored := gf2.FromBools([]bool{false, true, true, false})
	otherStable := gf2.NewVector(4)
	unstable := gf2.FromBools([]bool{true, true, true, false})
	atRest := Result{AtRest: true}
	for want, got := range map[string]Outcome{
		"recovered":   atRest.Outcome(net, stored, stored),
		"wrong state": atRest.Outcome(net, otherStable, stored),
		"stuck":       atRest.Outcome(net, unstable, stored),
		"timed out":   Result{}.Outcome(net, stored, stored),
	} {
		if got.String() != want {
			t.Errorf("got %v, want %s", got, want)
		}
	}
}

package theory

import (
	"context"
	"math"
	"math/bits"
	"slices"

	"example.com/acam/internal/star"
)

// This file follows one pair of twins through a recall, as a Markov chain. Its state says which twins are
// wrong, and how many nodes of each group are upset: an odd number of their other inputs are wrong. The twins
// flip at the coarse engine's rates, and the nodes toggle at the rates g of the master equation.

// Sets of twins, as bits. The two lowest bits of a state's number are the set of the wrong twins.
const (
	firstTwin  = 1
	secondTwin = 2
	bothTwins  = firstTwin | secondTwin
)

// twinStepShare is the greatest share of a state's probability that may leave it in one step.
const twinStepShare = 0.2

// twinNodes is a group of nodes that have the same degree, and belong to the same twins.
type twinNodes struct{ owners, degree, count int }

// others returns the number of a node's inputs that are not twins.
func (n twinNodes) others() int { return n.degree - bits.OnesCount(uint(n.owners)) }

// parity returns what a set of wrong twins adds to the parity of a node.
func (n twinNodes) parity(wrong int) int { return bits.OnesCount(uint(wrong&n.owners)) % 2 }

// A twinMove is a transition of the chain.
type twinMove struct {
	from, to int
	// rate is that of a flip. For a toggle it is a factor, which multiplies g(x, k) of a node of this degree.
	rate             float64
	degree, x, state int // all 0 for a flip
}

// chanceCaught returns the chance that both twins are wrong at the end of a recall. It takes Euler's steps,
// which are exact for the chance of each ending while the rates keep their ratios.
func chanceCaught(ctx context.Context, groups []twinNodes, around surroundings, stepShare float64) (float64, error) {
	chances, moves := twinChain(groups, around.corruption)
	rates := make([]float64, len(moves))
	before := make([]float64, len(chances))
	for _, p := range around.periods {
		if ctx.Err() != nil {
			return 0, ctx.Err()
		}
		leaving := make([]float64, len(chances))
		for i, move := range moves {
			rates[i] = move.rate
			if move.degree > 0 {
				rates[i] = float64(move.rate * p.toggling[move.degree][move.x][move.state])
			}
			leaving[move.from] += rates[i]
		}
		steps := math.Ceil(p.sweeps * slices.Max(leaving) / stepShare)
		step := p.sweeps / steps
		for range int(steps) {
			copy(before, chances)
			for i, move := range moves {
				flow := float64(before[move.from] * rates[i] * step)
				chances[move.from] -= flow
				chances[move.to] += flow
			}
		}
	}
	return chances[bothTwins], nil // with no node upset
}

// twinChain returns the chance of each state just after the corruption, and all moves. States are numbered
// like the readings of an odometer, with a wheel for the wrong twins and one for each group's upset nodes.
func twinChain(groups []twinNodes, corruption float64) (chances []float64, moves []twinMove) {
	states := 4
	for _, group := range groups {
		states *= group.count + 1
	}
	for state := range states {
		wrong := state & bothTwins
		wrongCount := bits.OnesCount(uint(wrong))
		chance := raised(corruption, wrongCount) * raised(1-corruption, 2-wrongCount)
		upset := make([]int, len(groups))
		stride := 4
		for i, group := range groups {
			upset[i] = state / stride % (group.count + 1)
			odd := float64((1 - raised(1-float64(2*corruption), group.others())) / 2)
			chance *= chanceOf(upset[i], group.count, odd)
			moves = append(moves, group.toggles(state, stride, upset[i])...)
			stride *= group.count + 1
		}
		chances = append(chances, chance)
		for _, twin := range []int{firstTwin, secondTwin} {
			rate := star.At(math.Inf(1)).Rate(twinLinks(twin, wrong, groups, upset))
			moves = append(moves, twinMove{from: state, to: state ^ twin, rate: rate})
		}
	}
	return chances, moves
}

// toggles returns the moves in which one more or one fewer of the group's nodes is upset.
//
// To its other inputs, a shared node with one wrong twin looks like any node with one wrong input, and with
// two like a node with none. But g counts m - 1 inputs that could upset it, and here there is one fewer.
func (n twinNodes) toggles(state, stride, upset int) []twinMove {
	if n.others() == 0 {
		return nil
	}
	x := n.parity(state & bothTwins)
	var moves []twinMove
	if upset < n.count {
		factor := float64((n.count-upset)*n.others()) / float64(n.degree-1)
		moves = append(moves, twinMove{from: state, to: state + stride, rate: factor, degree: n.degree, x: x, state: x})
	}
	if upset > 0 {
		factor := float64(upset)
		moves = append(moves, twinMove{from: state, to: state - stride, rate: factor, degree: n.degree, x: x, state: 1 - x})
	}
	return moves
}

// twinLinks lists the nodes of one twin. A node is unsatisfied if the twins or its other inputs make it odd,
// but not if both do.
func twinLinks(twin, wrong int, groups []twinNodes, upset []int) []star.Link {
	var links []star.Link
	for i, group := range groups {
		if group.owners&twin == 0 {
			continue
		}
		byTwins := group.parity(wrong) == 1
		for node := range group.count {
			byOthers := node < upset[i]
			links = append(links, star.Link{Degree: group.degree, Unsatisfied: byTwins != byOthers})
		}
	}
	return links
}

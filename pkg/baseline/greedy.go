package baseline

import (
	"context"
	"math/rand/v2"

	"example.com/acam/internal/base/portable"
	"example.com/acam/pkg/graph"
)

// NewGreedy returns bit flipping that takes the largest majority first. An input's excess is its
// unsatisfied nodes minus its satisfied ones. Each flip is of an input with the largest excess,
// chosen at random among equals, and a run comes to rest when no excess is positive.
//
// Time passes as in NewBitFlip: every input is updated at rate 1, but only those with the largest
// excess may flip. Finding them costs no search, so on parity constraints of bounded degree the
// work of a run grows in proportion to the number of edges.
//
// Nil constraints are even parity, at any node degree. With other constraints a flip may leave a
// node unsatisfied, so an input can keep the largest excess and flip until the time runs out.
func NewGreedy(g *graph.Bipartite, constraints Constraints) *Flipper {
	greatestDegree := 0
	for input := range g.Inputs() {
		greatestDegree = max(greatestDegree, len(g.NodesOf(input)))
	}
	f := NewBitFlip(g, constraints)
	f.ranking = newRanking(g.Inputs(), greatestDegree)
	return f
}

// flipLargestFirst decodes the loaded word, always by an input with the largest excess.
func (f *Flipper) flipLargestFirst(ctx context.Context, sweeps float64, rng *rand.Rand) (Result, error) {
	var lastFlip float64
	for event := 0; ; event++ {
		if event%eventsPerContextCheck == 0 && ctx.Err() != nil {
			return Result{}, ctx.Err()
		}
		leaders := f.ranking.leaders()
		if len(leaders) == 0 {
			return Result{AtRest: true, Time: lastFlip}, nil
		}
		// Each leader is updated at rate 1, so the wait for the first of them is shorter the more there are.
		now := lastFlip + portable.Exponential(rng)/float64(len(leaders))
		if !(now <= sweeps) {
			return Result{Time: lastFlip}, nil
		}
		f.flip(leaders[rng.IntN(len(leaders))])
		lastFlip = now
	}
}

// ranking keeps the inputs sorted by a small whole number, their rank. Those of one rank stand
// together in a bucket, so an input moves to the next rank by one swap with the end of its bucket.
// An input that could flip has its excess as its rank, and any other has rank 0.
type ranking struct {
	sorted []int32 // the inputs, by rising rank
	starts []int32 // by rank: the place in sorted at which its bucket starts
	places []int32 // by input: its place in sorted
	ranks  []int32 // by input
}

func newRanking(inputs, greatestRank int) *ranking {
	return &ranking{
		sorted: make([]int32, inputs),
		starts: make([]int32, greatestRank+1),
		places: make([]int32, inputs),
		ranks:  make([]int32, inputs),
	}
}

// reset gives every input rank 0, in an order that does not depend on earlier runs.
func (r *ranking) reset() {
	for input := range int32(len(r.sorted)) {
		r.sorted[input] = input
		r.places[input] = input
	}
	clear(r.ranks)
	for rank := 1; rank < len(r.starts); rank++ {
		r.starts[rank] = int32(len(r.sorted))
	}
}

// leaders returns the inputs of the highest rank, or none if that is 0. The slice is part of the
// ranking, so it is valid only until the next call of set.
func (r *ranking) leaders() []int32 {
	if len(r.sorted) == 0 {
		return nil
	}
	highest := r.ranks[r.sorted[len(r.sorted)-1]]
	if highest == 0 {
		return nil
	}
	return r.sorted[r.starts[highest]:]
}

// set gives an input a rank, by one swap for each rank that it passes.
func (r *ranking) set(input, rank int32) {
	for r.ranks[input] < rank {
		r.ranks[input]++
		higher := r.ranks[input]
		r.starts[higher]--
		r.swapTo(input, r.starts[higher])
	}
	for r.ranks[input] > rank {
		present := r.ranks[input]
		r.swapTo(input, r.starts[present])
		r.starts[present]++
		r.ranks[input]--
	}
}

// swapTo exchanges an input with the one that stands at a place.
func (r *ranking) swapTo(input, place int32) {
	other := r.sorted[place]
	vacated := r.places[input]
	r.sorted[vacated], r.places[other] = other, vacated
	r.sorted[place], r.places[input] = input, place
}

package star

import (
	"math"
	"math/bits"
	"math/rand/v2"
	"testing"
)

// direct sums over every state of a small node's neurons.
func direct(degree, side int, beta float64) (sum float64) {
	var distances []int
	for c := range uint(1) << degree {
		if bits.OnesCount(c)%2 == side {
			distances = append(distances, bits.OnesCount(c))
		}
	}
	for active := range uint(1) << len(distances) {
		k := bits.OnesCount(active)
		energy := (degree - 1) * k * (k - 1) / 2
		for h, d := range distances {
			energy -= int(active>>h&1) * (degree - d)
		}
		sum += math.Exp(-beta * float64(energy))
	}
	return sum
}

func TestPartitionFunctionsAreThoseOfAllStates(t *testing.T) {
	for degree := 1; degree <= 5; degree++ {
		for _, beta := range []float64{0, 0.1, 1, 4.5} {
			for side := range 2 {
				if got, want := logPartition(degree, side, beta), math.Log(direct(degree, side, beta)); math.Abs(got-want) > 1e-10 {
					t.Errorf("degree %d, side %d, beta %v: got %v, want %v", degree, side, beta, got, want)
				}
			}
		}
	}
}

func TestRatesAreFiniteAndInDetailedBalance(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	starsEach := 12
	if testing.Short() {
		starsEach = 2
	}
	for _, beta := range []float64{0, 1.5, 4.5, 1e308, math.Inf(1)} {
		for range starsEach {
			var links, reverse []Link
			logRatio, cost := 0.0, 0
			for range []int{0, 1, 2, 3, 4, 6, 20}[rng.IntN(7)] {
				l := Link{[]int{1, 2, 3, 4, 40}[rng.IntN(5)], rng.IntN(2) == 0}
				links, reverse, cost = append(links, l), append(reverse, Link{l.Degree, !l.Unsatisfied}), cost+1-2*l.side()
				logRatio += logPartition(l.Degree, 1-l.side(), min(beta, 9)) - logPartition(l.Degree, l.side(), min(beta, 9))
			}
			forth, back := At(beta).Rate(links), At(beta).Rate(reverse)
			if !(forth >= 0 && forth <= 1) || beta < 9 && !(math.Abs(math.Log(forth/back)-logRatio) < 1e-8) || beta > 9 && (forth == 0) != (cost > 0) {
				t.Errorf("beta %v, %v: rates %v and %v", beta, links, forth, back)
			}
		}
	}
}

package sim

import (
	"slices"
	"testing"

	"example.com/acam/pkg/network"
)

// stopAfter runs a hopeless recall until so many flips, and returns its result and the times of its flips.
// It checks that the state holds those flips and no others.
func stopAfter(t *testing.T, r *recall, flips int) (Result, []float64) {
	t.Helper()
	r.corrupt(30)
	expected := r.state.Inputs.Clone()
	var times []float64
	result := r.run(Options{
		Sweeps:     10000,
		StopAtRest: true,
		OnFlip: func(now float64, input int) {
			times = append(times, now)
			expected.Flip(input)
		},
		Stop: func() bool { return len(times) == flips },
	})
	if !r.state.Inputs.Equal(expected) {
		t.Error("the state is not that of the last flip")
	}
	return result, times
}

func TestStopEndsARunAtTheVeryFlip(t *testing.T) {
	const early, late = 5, 9
	intact := parityFromFile(t, "irregular-100.alist")
	damaged := intact.WithDamage(network.Damage{SynapseLoss: 0.001}, seeded(1))
	cases := []struct {
		name  string
		net   *network.Network
		build engineBuilder
	}{
		{"reference", intact, NewReference},
		{"fast", intact, NewFast},
		{"coarse", intact, newCoarse},
		{"damaged reference", damaged, NewReference},
		{"damaged fast", damaged, NewFast},
	}
	for _, c := range cases {
		for _, beta := range []float64{cold, 4} {
			short, long := newRecall(t, c.net, c.build, beta), newRecall(t, c.net, c.build, beta)
			// The second round shows that a stop leaves nothing behind, in the engine or in the stream.
			for range 2 {
				result, times := stopAfter(t, short, early)
				_, longerTimes := stopAfter(t, long, late)
				if len(longerTimes) != late || !slices.Equal(times, longerTimes[:early]) {
					t.Fatalf("%s at beta %v: flips at %v and at %v", c.name, beta, times, longerTimes)
				}
				if result != (Result{LastFlip: times[early-1]}) {
					t.Errorf("%s at beta %v: %+v after flips at %v", c.name, beta, result, times)
				}
			}
		}
	}
}

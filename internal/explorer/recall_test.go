package explorer

import (
	"slices"
	"testing"
)

func TestFramesFollowTheFlipsAndNeverGainEnergy(t *testing.T) {
	r, err := Record(t.Context(), Settings{Inputs: 250, Seed: 1, Corruption: 0.06})
	if err != nil || r.Outcome != "recovered" || len(r.Flips) < 15 {
		t.Fatalf("got %v and %v", r, err)
	}
	wrong, flips := slices.Clone(r.Frames[0].Wrong), r.Flips
	for i, frame := range r.Frames[1:] {
		for ; len(flips) > 0 && flips[0].Sweep <= frame.Sweep; flips = flips[1:] {
			wrong[flips[0].Input/8] ^= 1 << (flips[0].Input % 8)
		}
		if !slices.Equal(wrong, frame.Wrong) || frame.Energy > r.Frames[i].Energy {
			t.Fatalf("at sweep %v, with energy %d after %d", frame.Sweep, frame.Energy, r.Frames[i].Energy)
		}
	}
	if slices.Max(wrong) != 0 || slices.Max(r.Frames[len(r.Frames)-1].Unsatisfied) != 0 || slices.Max(r.Frames[0].Unsatisfied) == 0 {
		t.Error("the recall does not lead from unsatisfied nodes to the stored state")
	}
}

func TestBadSettingsAreErrors(t *testing.T) {
	for _, s := range []Settings{{}, {Inputs: 1e6}, {Inputs: 50, Wrong: []int{50}}, {Inputs: 50, Corruption: 2}, {Inputs: 50, Beta: -1}} {
		if _, err := Record(t.Context(), s); err == nil {
			t.Errorf("%+v was accepted", s)
		}
	}
}

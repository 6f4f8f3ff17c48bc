package explorer

import (
	"slices"
	"testing"
)

func mustRecord(t *testing.T, settings Settings) *Recording {
	t.Helper()
	recording, err := Record(t.Context(), settings)
	if err != nil {
		t.Fatal(err)
	}
	return recording
}

func isEmpty(set []byte) bool { return slices.Max(set) == 0 }

// fifteenWrong is a recall that succeeds.
var fifteenWrong = Settings{Inputs: 250, Seed: 1, Corruption: 0.06}

func TestARecallLeadsFromUnsatisfiedNodesToTheMemory(t *testing.T) {
	recording := mustRecord(t, fifteenWrong)
	if recording.Outcome != "recovered" || len(recording.Flips) < 15 {
		t.Fatalf("the outcome is %q after %d flips", recording.Outcome, len(recording.Flips))
	}
	if isEmpty(recording.Frames[0].Unsatisfied) {
		t.Error("the cue satisfies every node")
	}
	last := recording.Frames[len(recording.Frames)-1]
	if !isEmpty(last.Wrong) || !isEmpty(last.Unsatisfied) {
		t.Error("the last frame is not the stored state")
	}
}

func TestFramesFollowTheFlipsAndNeverGainEnergy(t *testing.T) {
	recording := mustRecord(t, fifteenWrong)
	previous := recording.Frames[0]
	wrong := slices.Clone(previous.Wrong)
	laterFlips := recording.Flips
	for _, frame := range recording.Frames[1:] {
		for len(laterFlips) > 0 && laterFlips[0].Sweep <= frame.Sweep {
			input := laterFlips[0].Input
			wrong[input/8] ^= 1 << (input % 8)
			laterFlips = laterFlips[1:]
		}
		if !slices.Equal(wrong, frame.Wrong) {
			t.Fatalf("the flips do not lead to the frame at sweep %v", frame.Sweep)
		}
		if frame.Energy > previous.Energy {
			t.Fatalf("the energy rose from %d to %d at sweep %v", previous.Energy, frame.Energy, frame.Sweep)
		}
		previous = frame
	}
}

func TestListedInputsReplaceTheRandomCorruption(t *testing.T) {
	recording := mustRecord(t, Settings{Inputs: 24, Seed: 1, Wrong: []int{0, 9, 9}, Corruption: 0.5})
	if got, want := recording.Frames[0].Wrong, []byte{0b01, 0b10, 0}; !slices.Equal(got, want) {
		t.Errorf("the wrong inputs of the cue are %08b, want %08b", got, want)
	}
}

func TestAWarmRecallEndsAtItsLimit(t *testing.T) {
	recording := mustRecord(t, Settings{Inputs: 24, Seed: 1, Beta: 6})
	last := recording.Frames[len(recording.Frames)-1]
	if last.Sweep != mostWarmSweeps || recording.Outcome != "timed out" {
		t.Errorf("the outcome is %q at sweep %v", recording.Outcome, last.Sweep)
	}
}

func TestBadSettingsAreErrors(t *testing.T) {
	for _, settings := range []Settings{
		{},
		{Inputs: 1e6},
		{Inputs: 50, Wrong: []int{50}},
		{Inputs: 50, Wrong: []int{-1}},
		{Inputs: 50, Corruption: 2},
		{Inputs: 50, Beta: -1},
	} {
		if _, err := Record(t.Context(), settings); err == nil {
			t.Errorf("%+v was accepted", settings)
		}
	}
}

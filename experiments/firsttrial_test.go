package experiments

import (
	"context"
	"testing"

	"example.com/acam/pkg/network"
)

// watchFirstTrial runs the first trial of a task, and returns its memory and the state that its decoder was given.
func watchFirstTrial(t *testing.T, p *decoderParams, task *Task, level identity, corruption float64) (
	memory, cue network.State,
) {
	t.Helper()
	trials := must(p.newTrials(t.Context(), task, level))
	trials.decoder.run = func(context.Context) (runEnd, error) { return runEnd{}, nil } // it leaves the cue as it is
	must(trials.run(t.Context(), corruption))

	memory = trials.cues.model.newState()
	trials.cues.model.imprint(memory, trials.cues.stored)
	return memory, trials.cues.state
}

func thirdInstance() Task { return Task{Seed: 7, Instance: 2, Trials: 1, Shared: NewShared(1)} }

// expectState compares the hidden neurons only if the trial had any.
func expectState(t *testing.T, what string, got, want network.State) {
	t.Helper()
	if !got.Inputs.Equal(want.Inputs) {
		t.Errorf("%s has the inputs %v, want %v", what, got.Inputs, want.Inputs)
	}
	if got.Hidden.Len() == 0 {
		t.Errorf("%s has no hidden neurons", what)
	}
	if want.Hidden.Len() > 0 && !got.Hidden.Equal(want.Hidden) {
		t.Errorf("%s has other hidden neurons than the trial", what)
	}
}

func TestFirstTrialIsThatOfRecall(t *testing.T) {
	const learned = "n=20 constraints=learned input_degree=3 node_degree=6 "
	for _, settings := range []string{
		"n=40",
		"n=40 memory=zero noise=erasure",
		"n=40 hidden_noise=0.1 noise=adversarial",
		"n=40 weight_noise=0.01 synapse_loss=0.01 neuron_loss=0.2",
		"n=40 engine=coarse",
		"n=40 decoder=bp",
		learned,
		learned + "memory=new",
		learned + "learning=separate",
	} {
		point := bind(t, &recallKind, 1, "corruption=0.2 "+settings)
		memory, cue, err := point.FirstTrial(t.Context(), thirdInstance())
		if err != nil {
			t.Fatalf("%s: %v", settings, err)
		}
		params := &point.experiment.(*recall).decoderParams
		wantMemory, wantCue := watchFirstTrial(t, params, point.start(thirdInstance()), corruptionLevel(0.2), 0.2)
		expectState(t, settings+": the memory", memory, wantMemory)
		expectState(t, settings+": the cue", cue, wantCue)
	}
}

func TestFirstTrialOfThresholdIsTheFirstOfItsStaircase(t *testing.T) {
	point := bind(t, &thresholdKind, 1, "n=50")
	memory, cue, err := point.FirstTrial(t.Context(), thirdInstance())
	if err != nil {
		t.Fatal(err)
	}
	params := &point.experiment.(*threshold).decoderParams
	corruption := float64(newStaircase(50).errors) / 50
	wantMemory, wantCue := watchFirstTrial(t, params, point.start(thirdInstance()), staircaseLevel, corruption)
	expectState(t, "the memory", memory, wantMemory)
	expectState(t, "the cue", cue, wantCue)
}

package experiments

import (
	"slices"
	"testing"
)

// Every stored result depends on this spelling.
func TestIdentitiesKeepTheirText(t *testing.T) {
	id := newIdentity("graph", 500, "fill(2..6)").with("noise").at(corruptionLevel(0.04))
	task := Task{Seed: 7, Instance: 3}
	const want = "7 3 graph[500 fill(2..6)] noise[] corruption[0.04]"
	if got := task.key(id); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestExperimentsShareTheirGraphs(t *testing.T) {
	digest := func(kind *Kind, settings string) string {
		const withNeurons = false
		task := Task{Seed: 1, Instance: 3, Shared: NewShared(1)}
		g, _, err := bind(t, kind, 1, settings).Model(task, withNeurons)
		if err != nil {
			t.Fatal(err)
		}
		return g.Digest()
	}
	if digest(&recallKind, "n=60 corruption=0.1 beta=4") != digest(&expansionKind, "n=60") {
		t.Error("recall and expansion draw different graphs")
	}
}

func TestDecodersShareTheirCues(t *testing.T) {
	const settings = "n=60 noise=independent corruption=0.1 max_sweeps=10"
	size := sample{instances: 5, trials: 5}
	ofRival := results(t, &recallKind, size, settings+" decoder=bp")["initial_errors"]
	ofNetwork := results(t, &recallKind, size, settings+" decoder=network")["initial_errors"]
	if !slices.Equal(ofRival, ofNetwork) {
		t.Errorf("the decoders got %v and %v errors", ofRival, ofNetwork)
	}
}

package experiments

import (
	"slices"
	"strings"
	"testing"
)

func TestNewMemoriesAreStableAndWereNeverPresented(t *testing.T) {
	for _, settings := range []string{"memory=new", "learning=separate"} {
		point := bind(t, &recallKind, 1, "constraints=learned input_degree=4 node_degree=10 n=20 "+settings)
		p := point.experiment.(*recall)
		for instance := range 20 {
			task := point.start(Task{Seed: 1, Instance: instance, Shared: NewShared(1)})
			m, err := p.model(t.Context(), task, true)
			if built, _ := p.network(task); err != nil || m.net.Unsatisfied(m.known) > 0 || slices.ContainsFunc(built.presented, m.known.Equal) {
				t.Fatalf("%s, instance %d: got %v and %v", settings, instance, m.known, err)
			}
		}
	}
}

func TestImpossibleVariantsAreRefusedBeforeWork(t *testing.T) {
	for _, c := range []struct {
		kind           *Kind
		settings, want string
	}{
		{&recallKind, "learning=separate", "needs constraints: learned"},
		{&recallKind, "memory=new", "needs constraints: learned"},
		{&recallKind, "memory=new constraints=learned", "up to n = 63"},
		{&recallKind, "girth=5", "4 or 6"},
		{&recallKind, "girth=6 n=20", "too few"},
		{&recallKind, "girth=6 graph=regular n=132", "turned up"},
		{&recallKind, "girth=6 graph_file=irregular-100.alist", "drawn graph"},
		{&cliqueKind, "tuned_for=0.6", "the most is 0.5"},
		{&nearestKind, "n=1000", "2^50"},
		{&nearestKind, "beta=4", "zero temperature"},
		{&minimaKind, "n=100", "up to 40 inputs"},
	} {
		if _, err := tryBind(c.kind, 1, c.settings); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s: got %v, want %s", c.settings, err, c.want)
		}
	}
}

package pipeline

import (
	"os"
	"slices"
	"testing"
	"time"
)

func (b bench) export(config string, searchTime time.Duration) {
	b.t.Helper()
	request := ExportRequest{Point: 1, SearchTime: searchTime}
	b.succeed(b.Export(b.t.Context(), b.config("my", config)[0], request))
}

func (b bench) expectExported(want ...string) {
	b.t.Helper()
	entries, err := os.ReadDir(b.path("export"))
	b.succeed(err)
	var got []string
	for _, entry := range entries {
		got = append(got, entry.Name())
	}
	if !slices.Equal(got, want) {
		b.t.Errorf("the export holds %v, want %v", got, want)
	}
}

func TestANetworkWithoutACueIsExportedWithoutAnEarlierOne(t *testing.T) {
	const learned = "experiment: recall\nparams: {constraints: learned, memory: new, "
	cases := []struct {
		config     string
		searchTime time.Duration
		reason     string
	}{
		{"experiment: capacity\nparams: {n: 40}", time.Hour, "does not recall a memory"},
		{learned + "n: 12, input_degree: 8, node_degree: 3}", time.Hour, "has no new memory"},
		// This network has about 2^40 memories to list.
		{learned + "n: 60, input_degree: 2, node_degree: 6}", time.Millisecond, "not found within 1ms"},
	}
	for _, c := range cases {
		b := newBench(t)
		b.export(quick, time.Hour)
		b.expectExported("my.alist", "my.biases.mtx", "my.cue.mtx", "my.graph.mtx", "my.memory.mtx", "my.weights.mtx")

		b.export(c.config, c.searchTime)
		b.expectSaid("no memory or cue is written", c.reason)
		b.expectExported("my.alist", "my.biases.mtx", "my.graph.mtx", "my.weights.mtx")
	}
}

package runner

import (
	"strings"
	"testing"

	"example.com/acam/internal/store"
	"example.com/acam/internal/sweep"
	"example.com/acam/internal/table"
)

// threeByFour is a quick config of three points with four instances each.
const threeByFour = `
experiment: hopfield
instances: 4
trials: 5
params: {n: 40, corruption: [0.1, 0.3, 0.4]}
`

// stoppingAtFailures is a config whose first point never fails, and whose others nearly always do.
// With 5 trials an instance, 27 failures take 6 instances, and the next look is at 7.
const stoppingAtFailures = `
experiment: hopfield
instances: 12
trials: 5
params: {n: 100, load: 0.02, corruption: [0, 0.5, 0.6]}
stop: {failures: 27, min_instances: 3}
`

var ampleMemory = Limit{Bytes: 1e12, Source: "a test"}

func parseConfig(t *testing.T, text string) *sweep.Config {
	t.Helper()
	config, err := sweep.Loader{}.Parse("my.yaml", text)
	if err != nil {
		t.Fatal(err)
	}
	return config
}

// openSweep returns a sweep of one worker on the cache in a folder.
func openSweep(t *testing.T, config *sweep.Config, folder string) *Sweep {
	t.Helper()
	cache, err := store.OpenCache(folder)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = cache.Close() })
	return &Sweep{Config: config, Cache: cache, Pool: Pool{Workers: 1, Limit: ampleMemory}}
}

func mustPlan(t *testing.T, s *Sweep) (pending []Task, cached int) {
	t.Helper()
	pending, cached, err := s.Plan(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return pending, cached
}

func mustCompute(t *testing.T, s *Sweep) {
	t.Helper()
	if err := s.Compute(t.Context()); err != nil {
		t.Fatal(err)
	}
}

// produce computes and assembles a sweep.
func produce(t *testing.T, s *Sweep) (result *table.Table, csv string) {
	t.Helper()
	mustCompute(t, s)
	var text strings.Builder
	result, err := s.Assemble(t.Context(), "my.csv", &text)
	if err != nil {
		t.Fatal(err)
	}
	return result, text.String()
}

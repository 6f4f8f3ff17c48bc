package runner

import (
	"strings"
	"testing"
)

func TestWorkersFitInTheLimit(t *testing.T) {
	config := parseConfig(t, "experiment: hopfield\nparams: {n: [100, 10000]}")
	for bytes, want := range map[float64]int{1e12: 4, 1.4e9: 2, 1.27e9: 1} {
		limit := Limit{Bytes: bytes, Source: "a test"}
		got, err := limit.WorkersThatFit(config, 4)
		if got != want || err != nil {
			t.Errorf("in %v bytes: got %d workers and %v, want %d", bytes, got, err, want)
		}
	}
}

func TestATaskThatDoesNotFitIsNamed(t *testing.T) {
	limit := Limit{Bytes: 6e8, Source: "a test"}
	for sizes, want := range map[string]string{
		"[100, 10000]": "my.yaml: a task at n=10000 needs about 500 MB",
		"10000":        "my.yaml: a task needs about 500 MB",
	} {
		config := parseConfig(t, "experiment: hopfield\nparams: {n: "+sizes+"}")
		workers, err := limit.WorkersThatFit(config, 4)
		if workers != 0 || err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("got %d workers and %v, want %s", workers, err, want)
		}
	}
}

func TestAmountsOfMemoryAreReadable(t *testing.T) {
	for bytes, want := range map[float64]string{1: "1 MB", 500e6: "500 MB", 1e9: "1.0 GB", 25.34e9: "25.3 GB"} {
		if got := FormatBytes(bytes); got != want {
			t.Errorf("%v bytes are shown as %s, want %s", bytes, got, want)
		}
	}
}

package runner

import (
	"fmt"
	"strings"
	"testing"

	"example.com/acam/internal/sweep"
)

func TestWorkersFitInTheLimit(t *testing.T) {
	config, err := sweep.Loader{}.Parse("my.yaml", "experiment: hopfield\nparams: {n: [100, 10000]}")
	if err != nil {
		t.Fatal(err)
	}
	for bytes, want := range map[float64]string{1e12: "4 <nil>", 1.4e9: "2 <nil>", 6e8: "0 my.yaml: a task at n=10000 needs about 500 MB"} {
		if got := fmt.Sprint(Limit{bytes, "a test"}.Workers(config, 4)); !strings.HasPrefix(got, want) {
			t.Errorf("in %v bytes: got %s, want %s", bytes, got, want)
		}
	}
}

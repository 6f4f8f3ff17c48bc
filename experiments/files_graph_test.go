package experiments

import (
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"example.com/acam/internal/param"
)

func TestABaseMatrixThatCannotBeRunIsNeverLifted(t *testing.T) {
	const tenShifts = "0 3 1 4 1 5 9 2 6 5\n"
	path := filepath.Join(t.TempDir(), "huge.qc")
	if err := os.WriteFile(path, []byte("10 1 1000000\n"+tenShifts), 0o644); err != nil {
		t.Fatal(err)
	}
	for kind, want := range map[*Kind]string{&recallKind: "too large to simulate", &capacityKind: "null space"} {
		var set param.Set
		declareAll(&set, kind.newExperiment(), new(string))
		var values []string
		for _, parameter := range set {
			if parameter.Name == "graph_file" {
				values = append(values, path)
				break
			}
			values = append(values, parameter.Default)
		}

		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		_, err := kind.Bind(values, Setting{Trials: 1, Files: &GraphFiles{}})
		runtime.ReadMemStats(&after)
		const listsBytes = 40_000_000
		allocated := after.TotalAlloc - before.TotalAlloc
		if err == nil || !strings.Contains(err.Error(), want) || allocated > listsBytes {
			t.Errorf("allocated %d bytes and got %v, want %q", allocated, err, want)
		}
	}
}

func TestNeuronsBeyondCountingAreGivenAsAPowerOfTwo(t *testing.T) {
	const degree = 40000
	got := describeNeurons(degree, 1, parityNodeNeurons(degree))
	if want := "2^39999 neurons"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

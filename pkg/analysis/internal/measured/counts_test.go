package measured

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestEveryStoredAndReleasedResultIsPossible(t *testing.T) {
	const repository = "../../../../"
	for _, pattern := range []string{"results/*.csv", "cmd/runexp/testdata/*/results/*.csv"} {
		paths, _ := filepath.Glob(repository + pattern)
		if len(paths) == 0 {
			t.Errorf("nothing matches %s", pattern)
		}
		for _, path := range paths {
			if strings.HasSuffix(path, ".summary.csv") {
				continue
			}
			if _, err := Read(path); err != nil {
				t.Error(err)
			}
		}
	}
}

func TestImpossibleCountsAreRefusedByLineAndColumn(t *testing.T) {
	const (
		recall = "n,instance,trials,recovered,wrong_states,stuck,timeouts,final_errors,sweeps_total\n" +
			"100,0,25,20,1,2,2,2500,7.5\n"
		trace     = "n,instance,trial,sweep,energy,distance,unsatisfied\n100,0,0,0,-5,100,3\n100,0,0,1,-6,0,0\n"
		worstCase = "n,instance,sticks,smallest_stuck,poor_subsets\n"
	)
	path := filepath.Join(t.TempDir(), "a.csv")
	for text, want := range map[string]string{
		recall + "100,1,25,2500,0,0,0,0,1":  "3: column recovered: 2500 is impossible; it must be at most trials",
		recall + "100,1,25,26,0,-1,0,0,1":   "3: column stuck: -1 is impossible",
		recall + "100,1,25,24.5,0,0,0,0,1":  "3: column recovered: 24.5 is impossible; it must be a whole number",
		recall + "100,1,25,24,0,0,0,0,1":    "3: column recovered + wrong_states + stuck + timeouts: 24 is impossible",
		recall + "100,1,25,24,0,2,0,0,1":    "3: column recovered + wrong_states + stuck + timeouts: 26 is impossible",
		recall + "100,1,25,0,0,25,0,2501,1": "3: column final_errors: 2501 is impossible; it must be at most n × trials",
		recall + "100,1,0,0,0,0,0,0,0":      "3: column trials: 0 is impossible",
		recall + "100,1,25,25,0,0,0,0,-1":   "3: column sweeps_total: -1 is impossible",
		recall + "100,0.5,25,25,0,0,0,0,1":  "3: column instance: 0.5 is impossible",
		recall + "100,0,25,25,0,0,0,0,1":    "3: column instance: line 2 already has the row of instance=0",
		trace + "100,0,0,1,-7,0,0":          "4: column instance: line 3 already has the row of instance=0 trial=0 sweep=1",
		trace + "100,0,0,2,-7,101,0":        "4: column distance: 101 is impossible",
		worstCase + "100,0,2,3,0":           "2: column sticks: 2 is impossible; it must be at most 1",
	} {
		if err := os.WriteFile(path, []byte(text+"\n"), 0o644); err != nil {
			t.Fatal(err)
		}
		_, err := Read(path)
		if err == nil || !strings.HasPrefix(err.Error(), path+":"+want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

package check

import (
	"slices"
	"testing"

	"example.com/acam/internal/runner"
)

// emptyTasks returns the tasks of a sweep, without rows.
func emptyTasks(points, instances int) []storedTask {
	var tasks []storedTask
	for point := range points {
		for instance := range instances {
			tasks = append(tasks, storedTask{Task: runner.Task{Point: point, Instance: instance}})
		}
	}
	return tasks
}

func TestAllTasksAreChosenIfNoFewerAreWanted(t *testing.T) {
	for _, wanted := range []int{0, 12, 13} {
		if chosen := chooseTasks(emptyTasks(3, 4), wanted); len(chosen) != 12 {
			t.Errorf("asking for %d of 12 tasks gives %d", wanted, len(chosen))
		}
	}
}

func TestChosenTasksAreSpreadOverPointsAndInstances(t *testing.T) {
	chosen := chooseTasks(emptyTasks(8, 20), 8)
	instances := map[int]bool{}
	for i, task := range chosen {
		if task.Point != i {
			t.Errorf("choice %d is of point %d", i, task.Point)
		}
		instances[task.Instance] = true
	}
	if len(chosen) != 8 || len(instances) != 8 {
		t.Errorf("%d tasks of %d instances were chosen, want 8 of 8", len(chosen), len(instances))
	}
}

func TestSpreadIndicesAreInRangeInOrderAndDistinct(t *testing.T) {
	for total := 2; total <= 60; total++ {
		for wanted := 1; wanted < total; wanted++ {
			indices := spreadIndices(wanted, total)
			inRange := indices[0] >= 0 && slices.Max(indices) < total
			distinct := len(slices.Compact(slices.Clone(indices))) == len(indices)
			// Two neighbouring stretches may share an index, but three cannot.
			enough := len(indices) <= wanted && 2*len(indices) >= wanted
			if !inRange || !slices.IsSorted(indices) || !distinct || !enough {
				t.Fatalf("%d of %d gives %v", wanted, total, indices)
			}
		}
	}
}

// The one task that these checks ask for is that of line 4.
func TestAnEditIsFoundAlthoughItsTaskWasNotChosen(t *testing.T) {
	t.Run("anywhere, if the summary does not show it", func(t *testing.T) {
		w := workspaceWithResult(t, twoByFour)
		w.setCells(myCSV, "patterns", "9", 9)
		expectMessages(t, w.check(Checker{Tasks: 1}).Problems, "changed since", "my.csv:9:")
	})
	t.Run("only at its point, if the summary shows it", func(t *testing.T) {
		w := workspaceWithResult(t, twoByFour)
		w.setCells(myCSV, "final_errors", "99", 9)
		w.setCells(myCSV, "patterns", "9", 2, 4)
		problems := w.check(Checker{Tasks: 1}).Problems
		expectMessages(t, problems, "changed since", "does not match", "my.csv:4:", "my.csv:9:")
	})
	t.Run("but nothing more is recomputed without an edit", func(t *testing.T) {
		w := workspaceWithResult(t, twoByFour)
		w.setCells(myCSV, "patterns", "9", 4, 9)
		w.seal("my.yaml")
		expectMessages(t, w.check(Checker{Tasks: 1}).Problems, "my.csv:4:")
	})
}

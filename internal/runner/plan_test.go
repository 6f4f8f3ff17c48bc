package runner

import (
	"context"
	"errors"
	"slices"
	"testing"
)

func TestAPlanGoesInstanceByInstanceAndLeavesOutWhatIsCached(t *testing.T) {
	s := openSweep(t, parseConfig(t, threeByFour), t.TempDir())
	cachedTask := Task{Point: 1, Instance: 2}
	if err := s.saveTask(cachedTask, s.Config.Point(cachedTask.Point), [][]string{{"1"}}); err != nil {
		t.Fatal(err)
	}

	var want []Task
	for instance := range 4 {
		for point := range 3 {
			if task := (Task{Point: point, Instance: instance}); task != cachedTask {
				want = append(want, task)
			}
		}
	}
	pending, cached := mustPlan(t, s)
	if !slices.Equal(pending, want) || cached != 1 {
		t.Errorf("got %v and %d cached, want %v and 1", pending, cached, want)
	}
}

func TestShardsShareOutEveryPointEvenly(t *testing.T) {
	s := openSweep(t, parseConfig(t, threeByFour), t.TempDir())
	const points, instances = 3, 4
	for count := 1; count <= points*instances+1; count++ {
		owners := map[Task]int{}
		for index := 1; index <= count; index++ {
			s.Shard = Shard{Index: index, Count: count}
			pending, _ := mustPlan(t, s)
			var tasksOfPoint [points]int
			for _, task := range pending {
				owners[task]++
				tasksOfPoint[task.Point]++
			}
			if !isFairShare(len(pending), points*instances, count) {
				t.Errorf("shard %d/%d has %d tasks", index, count, len(pending))
			}
			for point, tasks := range tasksOfPoint {
				if !isFairShare(tasks, instances, count) {
					t.Errorf("shard %d/%d has %d tasks of point %d", index, count, tasks, point)
				}
			}
		}
		if len(owners) != points*instances {
			t.Errorf("%d shards have only %d tasks between them", count, len(owners))
		}
		for task, shards := range owners {
			if shards != 1 {
				t.Errorf("%d of %d shards have the task %v", shards, count, task)
			}
		}
	}
}

// isFairShare reports whether a share is total/parts, rounded down or up.
func isFairShare(share, total, parts int) bool {
	return share == total/parts || share == (total+parts-1)/parts
}

func TestUnderAStoppingRuleAShardPlansTheFirstLookOfWholePoints(t *testing.T) {
	s := openSweep(t, parseConfig(t, stoppingAtFailures), t.TempDir())
	s.Shard = Shard{Index: 2, Count: 2}
	pending, _ := mustPlan(t, s)
	want := []Task{{Point: 1, Instance: 0}, {Point: 1, Instance: 1}, {Point: 1, Instance: 2}}
	if !slices.Equal(pending, want) {
		t.Errorf("got %v, want %v", pending, want)
	}
}

func TestPlanningCanBeInterrupted(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	s := openSweep(t, parseConfig(t, threeByFour), t.TempDir())
	if _, _, err := s.Plan(ctx); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

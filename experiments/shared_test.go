package experiments

import (
	"math/rand/v2"
	"testing"
)

// buildCounter runs tasks that share some things, and counts how many of those get built.
type buildCounter struct {
	shared *Shared
	builds int
}

// runTask asks for some things in turn, in a task of the given estimated size.
func (c *buildCounter) runTask(bytes float64, things ...int) {
	point := Point{Memory: bytes}
	task := point.start(Task{Shared: c.shared})
	for _, thing := range things {
		must(buildOnce(task, newIdentity("thing", thing), func(*rand.Rand) (int, error) {
			c.builds++
			return thing, nil
		}))
	}
}

func TestSharedDropsWhatWasUsedLongestAgo(t *testing.T) {
	counter := buildCounter{shared: &Shared{capacity: 2}}
	counter.runTask(0, 1, 2)
	counter.runTask(0, 1, 3) // this drops 2
	counter.runTask(0, 1, 3)
	if counter.builds != 3 {
		t.Errorf("three things took %d builds", counter.builds)
	}
	counter.runTask(0, 2)
	if counter.builds != 4 {
		t.Error("three things were kept in the room for two")
	}
}

func TestATaskBuildsNothingTwice(t *testing.T) {
	counter := buildCounter{shared: &Shared{capacity: 1}}
	counter.runTask(0, 1, 2, 1, 2)
	if counter.builds != 2 {
		t.Errorf("two things took %d builds", counter.builds)
	}
}

func TestAHeavyTaskDropsWhatOthersBuiltButKeepsItsOwn(t *testing.T) {
	counter := buildCounter{shared: NewShared(1)}
	counter.runTask(0, 1)
	counter.runTask(2*heavyTaskBytes, 2, 3)
	counter.runTask(0, 2, 3)
	if counter.builds != 3 {
		t.Errorf("three things took %d builds", counter.builds)
	}
	counter.runTask(0, 1)
	if counter.builds != 4 {
		t.Error("what another task had built was kept")
	}
}

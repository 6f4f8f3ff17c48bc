package runner

import (
	"errors"
	"slices"
	"strings"
	"sync"
	"testing"
	"testing/synctest"

	"example.com/acam/internal/progress"
	"example.com/acam/internal/sweep"
)

// heldTask names a task of one of several batches.
type heldTask struct {
	batch int
	Task
}

// stepper runs a pool whose workers each wait at the end of their task, until the test releases them.
// It must be used inside synctest.Test, which can tell when all of them wait.
type stepper struct {
	t      *testing.T
	pool   Pool
	result chan error

	mutex sync.Mutex
	held  map[heldTask]chan error
}

func newStepper(t *testing.T, limit Limit) *stepper {
	return &stepper{
		t:      t,
		pool:   Pool{Workers: 2, Limit: limit},
		result: make(chan error, 1),
		held:   map[heldTask]chan error{},
	}
}

// batch returns a function that begins a batch of a number, whose tasks each need so many bytes.
func (s *stepper) batch(number int, bytes float64, tasks ...Task) upcomingBatch {
	config := parseConfig(s.t, threeByFour)
	config.Memory = bytes
	hold := func(task Task, _ sweep.Point, _ [][]string) error {
		released := make(chan error)
		s.mutex.Lock()
		s.held[heldTask{number, task}] = released
		s.mutex.Unlock()
		return <-released
	}
	return func() (*batch, error) { return s.pool.beginBatch(config, tasks, 0, hold) }
}

func (s *stepper) start(upcoming ...upcomingBatch) {
	go func() { s.result <- s.pool.dispatch(s.t.Context(), upcoming...) }()
}

func (s *stepper) expectRunning(want ...heldTask) {
	s.t.Helper()
	synctest.Wait()
	isMissing := func(task heldTask) bool { return s.held[task] == nil }
	if len(s.held) != len(want) || slices.ContainsFunc(want, isMissing) {
		s.t.Fatalf("the running tasks are %v, want %v", s.held, want)
	}
}

// release lets a task end with an error, which may be nil.
func (s *stepper) release(task heldTask, err error) {
	synctest.Wait()
	released := s.held[task]
	delete(s.held, task)
	released <- err
}

// expectEnd releases the last tasks, and demands that the work ends with an error, which may be nil.
func (s *stepper) expectEnd(want error, last ...heldTask) {
	s.t.Helper()
	s.expectRunning(last...)
	for _, task := range last {
		s.release(task, nil)
	}
	if err := <-s.result; !errors.Is(err, want) {
		s.t.Errorf("the work ends with %v, want %v", err, want)
	}
}

func TestAFreeWorkerGoesOnToTheNextResult(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		s := newStepper(t, ampleMemory)
		var only Task
		s.start(s.batch(0, 1, only), s.batch(1, 1), s.batch(2, 1, only), s.batch(3, 1, only))
		s.expectRunning(heldTask{0, only}, heldTask{2, only})
		s.release(heldTask{2, only}, nil)
		s.expectEnd(nil, heldTask{0, only}, heldTask{3, only})
	})
}

func TestResultsOverlapOnlyWhereTheLargerTaskLeavesRoom(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		const small, large = 1, 500e6
		s := newStepper(t, Limit{Bytes: 1e9, Source: "a test"})
		var only Task
		s.start(s.batch(0, small, only), s.batch(1, large, only), s.batch(2, small, only))
		for number := range 2 {
			s.expectRunning(heldTask{number, only})
			s.release(heldTask{number, only}, nil)
		}
		s.expectEnd(nil, heldTask{2, only})
	})
}

func TestWorkersShareAnInstanceOnlyWhenNoOtherIsLeft(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		s := newStepper(t, ampleMemory)
		first := []Task{{Point: 0}, {Point: 1}, {Point: 2}}
		second := Task{Instance: 1}
		third := Task{Instance: 2}
		s.start(s.batch(0, 1, first[0], first[1], first[2], second, third))
		s.expectRunning(heldTask{0, first[0]}, heldTask{0, second})
		s.release(heldTask{0, first[0]}, nil)
		s.expectRunning(heldTask{0, first[1]}, heldTask{0, second})
		s.release(heldTask{0, second}, nil)
		s.release(heldTask{0, third}, nil)
		s.expectEnd(nil, heldTask{0, first[1]}, heldTask{0, first[2]})
	})
}

func TestAPointGoesOnToItsNextLookWithoutWaitingForOthers(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		s := newStepper(t, ampleMemory)
		slow := Task{Point: 0, Instance: 0}
		quick := Task{Point: 1, Instance: 1}
		later := Task{Point: 1, Instance: 2}
		due := map[int][]Task{later.Point: {later}}
		begin := s.batch(0, 1, slow, quick)
		s.start(func() (*batch, error) {
			b, err := begin()
			b.nextTasks = func(point int) ([]Task, error) {
				defer delete(due, point)
				return due[point], nil
			}
			return b, err
		})
		s.release(heldTask{0, quick}, nil)
		s.expectEnd(nil, heldTask{0, slow}, heldTask{0, later})
	})
}

func TestAFailureStartsNoFurtherResult(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		s := newStepper(t, ampleMemory)
		var only Task
		diskFull := errors.New("the disk is full")
		s.start(s.batch(0, 1, only), s.batch(1, 1, only), s.batch(2, 1, only))
		s.release(heldTask{1, only}, diskFull)
		s.expectEnd(diskFull, heldTask{0, only})
	})
}

func TestOverlappingSweepsGiveTheResultsOfSeparateOnes(t *testing.T) {
	var log strings.Builder
	pool := Pool{Workers: 3, Limit: ampleMemory, Progress: progress.Start(t.Context(), &log)}
	var sweeps []*Sweep
	for _, text := range []string{stoppingAtFailures, threeByFour} {
		s := openSweep(t, parseConfig(t, text), t.TempDir())
		s.Pool = pool
		sweeps = append(sweeps, s)
	}
	open := func(index int) (*Sweep, error) { return sweeps[index], nil }
	if err := pool.ComputeAll(t.Context(), len(sweeps), open); err != nil {
		t.Fatal(err)
	}
	for _, s := range sweeps {
		var got strings.Builder
		if _, err := s.Assemble(t.Context(), "my.csv", &got); err != nil {
			t.Fatal(err)
		}
		_, want := produce(t, openSweep(t, s.Config, t.TempDir()))
		if got.String() != want {
			t.Errorf("got\n%s\nwant\n%s", got.String(), want)
		}
	}
	if announced := strings.Count(log.String(), "tasks to compute"); announced != len(sweeps) {
		t.Errorf("%d sweeps are announced %d times:\n%s", len(sweeps), announced, log.String())
	}
}

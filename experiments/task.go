package experiments

import (
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"sync"
)

// Task is one instance of a point.
type Task struct {
	Seed     uint64
	Instance int
	Trials   int
	Shared   *Shared

	state *taskState
}

type taskState struct {
	// heavy marks a task so large that Shared must not keep what other tasks have built.
	heavy bool
	held  []*sharedEntry // what it has built or been given
}

func (p *Point) start(task Task) *Task {
	task.state = &taskState{heavy: p.Memory > 32<<20}
	return &task
}

// identity names one use of randomness within the seed and the instance. It must
// include the parameters that the use depends on, and no others: then curves share
// their graphs, and no row depends on the rest of the sweep.
type identity string

func (id identity) with(name string, values ...any) identity {
	return id + identity(fmt.Sprintf(" %s%v", name, values))
}

func (t *Task) key(id identity) string { return fmt.Sprintf("%d %d%s", t.Seed, t.Instance, id) }

// stream returns the random numbers that belong to an identity.
func (t *Task) stream(id identity) *rand.Rand {
	sum := sha256.Sum256([]byte(t.key(id)))
	return rand.New(rand.NewPCG(binary.LittleEndian.Uint64(sum[:]), binary.LittleEndian.Uint64(sum[8:])))
}

// Shared keeps the things that neighbouring tasks have in common, such as a network,
// so that they are built once. It never affects a result.
type Shared struct {
	mutex    sync.Mutex
	capacity int
	recent   []*sharedEntry // oldest first
}

type sharedEntry struct {
	key   string
	once  sync.Once
	value any
	err   error
}

// NewShared returns room for what the given number of workers use at one time.
func NewShared(workers int) *Shared { return &Shared{capacity: 4 * (workers + 1)} }

func (s *Shared) entry(key string, task *taskState) *sharedEntry {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	matches := func(e *sharedEntry) bool { return e.key == key }
	if i := slices.IndexFunc(task.held, matches); i >= 0 {
		return task.held[i]
	}
	entry := &sharedEntry{key: key}
	switch i := slices.IndexFunc(s.recent, matches); {
	case i >= 0:
		entry = s.recent[i]
		s.recent = slices.Delete(s.recent, i, i+1)
	case task.heavy:
		s.recent = slices.Clone(task.held)
	case len(s.recent) >= s.capacity:
		s.recent = slices.Delete(s.recent, 0, 1)
	}
	s.recent, task.held = append(s.recent, entry), append(task.held, entry)
	return entry
}

// shared returns the immutable value that build makes from the stream of id.
func shared[T any](t *Task, id identity, build func(*rand.Rand) (T, error)) (T, error) {
	entry := t.Shared.entry(t.key(id), t.state)
	entry.once.Do(func() { entry.value, entry.err = build(t.stream(id)) })
	value, _ := entry.value.(T)
	return value, entry.err
}

// portion returns round(fraction * n), with decimal halves rounded up.
func portion(fraction float64, n int) int {
	return min(n, int(math.Floor(float64(fraction*float64(n)*(1+1e-14))+0.5)))
}

// indicator returns 1 for true and 0 for false.
func indicator(condition bool) int {
	if condition {
		return 1
	}
	return 0
}

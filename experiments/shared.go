package experiments

import (
	"math/rand/v2"
	"slices"
	"sync"
)

// Shared keeps the things that neighbouring tasks have in common, such as a network,
// so that they are built once. It never affects a result.
type Shared struct {
	mutex    sync.Mutex
	capacity int
	recent   []*sharedEntry // the one that was used longest ago comes first
}

// entriesPerTask is room for a graph, its null space, its network and an equilibrium run.
const entriesPerTask = 4

// NewShared returns room for what the given number of workers use at one time.
func NewShared(workers int) *Shared {
	return &Shared{capacity: entriesPerTask * (workers + 1)}
}

// sharedEntry is one thing that tasks share. The first task to ask builds it, and the others wait.
type sharedEntry struct {
	key   string
	once  sync.Once
	value any
	err   error
}

// heavyTaskBytes is the estimate of RAM above which a task counts as heavy.
const heavyTaskBytes = 32 << 20

// holdings is what one running task has built or been given. The task keeps these entries even
// if Shared drops them, so it builds nothing twice.
type holdings struct {
	entries []*sharedEntry
	// heavy marks a task so large that Shared must not keep what other tasks have built.
	heavy bool
}

// buildOnce returns the value that build makes from the random stream of id, or the one that an
// earlier call has made. Other tasks may get the same value, so nobody may change it.
func buildOnce[T any](task *Task, id identity, build func(*rand.Rand) (T, error)) (T, error) {
	entry := task.Shared.entry(task.key(id), task.holdings)
	entry.once.Do(func() {
		entry.value, entry.err = build(task.stream(id))
	})
	value, _ := entry.value.(T) // an identity always names a thing of the same type
	return value, entry.err
}

// entry returns the entry of a key, which may be new and empty, and adds it to a task's holdings.
func (s *Shared) entry(key string, held *holdings) *sharedEntry {
	s.mutex.Lock()
	defer s.mutex.Unlock()

	if i := indexOfKey(held.entries, key); i >= 0 {
		return held.entries[i]
	}
	var entry *sharedEntry
	if i := indexOfKey(s.recent, key); i >= 0 {
		entry = s.recent[i]
		s.recent = slices.Delete(s.recent, i, i+1) // it moves to the end
	} else {
		entry = &sharedEntry{key: key}
		s.makeRoom(held)
	}
	s.recent = append(s.recent, entry)
	held.entries = append(held.entries, entry)
	return entry
}

// makeRoom drops entries before a task builds a new one.
func (s *Shared) makeRoom(held *holdings) {
	switch {
	case held.heavy:
		s.recent = slices.Clone(held.entries)
	case len(s.recent) >= s.capacity:
		s.recent = slices.Delete(s.recent, 0, 1)
	}
}

func indexOfKey(entries []*sharedEntry, key string) int {
	return slices.IndexFunc(entries, func(entry *sharedEntry) bool { return entry.key == key })
}

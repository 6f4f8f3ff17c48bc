package experiments

import (
	"os"
	"path/filepath"
	"slices"
	"sync"

	"example.com/acam/internal/base/paths"
)

// GraphFiles reads each graph file and patterns file of a config once, so that a run sees one version.
type GraphFiles struct {
	// Folders are searched in order for a relative path.
	Folders []string
	// MostPatterns is the greatest value of patterns in the config, beyond which a patterns file is
	// not read. Zero stands for the limit.
	MostPatterns int

	graphs   memo[graphRequest, *graphFile]
	patterns memo[patternsRequest, *patternsFile]
	matches  memo[hashedPath, bool]
}

// inputFile is what is known of a file once it has been read.
type inputFile struct {
	// hash identifies the content and not its spelling, so every format gives one result.
	hash string
	// note tells the user how the file was read.
	note string
}

// Notes says how each file was read.
func (f *GraphFiles) Notes() []string {
	var notes []string
	for _, file := range f.graphs.values() {
		notes = append(notes, file.note)
	}
	for _, file := range f.patterns.values() {
		notes = append(notes, file.note)
		notes = append(notes, file.warnings...)
	}
	slices.Sort(notes)
	return slices.Compact(notes) // a file that is cut at several thresholds repeats its warnings
}

// locate returns where the file of a config's path is. For one that is nowhere it returns the path
// in the first folder, which the error of opening it then names.
func (f *GraphFiles) locate(path string) string {
	if filepath.IsAbs(path) || len(f.Folders) == 0 {
		return path
	}
	for _, folder := range f.Folders {
		candidate := paths.Join(folder, path)
		if _, err := os.Stat(candidate); err == nil {
			return candidate
		}
	}
	return paths.Join(f.Folders[0], path)
}

// memo remembers the answers to costly questions that every point of a sweep asks, failures
// included. Its zero value is ready, and it is safe for concurrent use.
type memo[Key comparable, Value any] struct {
	mutex   sync.Mutex
	answers map[Key]answer[Value]
}

type answer[Value any] struct {
	value Value
	err   error
}

// get returns what compute gave when the key was first asked for.
func (m *memo[Key, Value]) get(key Key, compute func() (Value, error)) (Value, error) {
	m.mutex.Lock()
	defer m.mutex.Unlock()

	if known, ok := m.answers[key]; ok {
		return known.value, known.err
	}
	value, err := compute()
	if m.answers == nil {
		m.answers = map[Key]answer[Value]{}
	}
	m.answers[key] = answer[Value]{value: value, err: err}
	return value, err
}

// values returns the answers that were no failures, in no order.
func (m *memo[Key, Value]) values() []Value {
	m.mutex.Lock()
	defer m.mutex.Unlock()

	var values []Value
	for _, known := range m.answers {
		if known.err == nil {
			values = append(values, known.value)
		}
	}
	return values
}

package experiments

import (
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"sync"

	"example.com/acam/internal/base/paths"
	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/graph"
)

// The values of graph_order.
const (
	inputsFirst      = "inputs-first"
	constraintsFirst = "constraints-first"
)

// GraphFiles reads each graph file and patterns file of a config once, so that a run sees one version.
type GraphFiles struct {
	// Folders are searched in order for a relative path.
	Folders []string

	mutex    sync.Mutex
	read     map[[2]string]*graphFile // by path and order
	patterns map[patternsRequest]*patternsFile
}

type graphFile struct {
	graph       *graph.Bipartite
	nullSpace   func() *gf2.NullSpace // computed on first use
	size        size
	weakInputs  int // of degree 2 or less
	hash, order string
	note        string
	err         error
}

func (f *GraphFiles) open(path, order string) *graphFile {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	key := [2]string{path, order}
	if f.read[key] == nil {
		if f.read == nil {
			f.read = map[[2]string]*graphFile{}
		}
		f.read[key] = readGraphFile(f.locate(path), order)
	}
	return f.read[key]
}

func (f *GraphFiles) locate(path string) string {
	if filepath.IsAbs(path) || len(f.Folders) == 0 {
		return path
	}
	for _, folder := range f.Folders {
		if _, err := os.Stat(paths.Join(folder, path)); err == nil {
			return paths.Join(folder, path)
		}
	}
	return paths.Join(f.Folders[0], path)
}

func readGraphFile(path, order string) *graphFile {
	file, err := graph.ReadFile(path, map[string]graph.Order{inputsFirst: graph.InputsFirst, constraintsFirst: graph.NodesFirst}[order])
	if err != nil {
		return &graphFile{err: err}
	}
	// The hash is of the graph, not of its spelling, so every form gives one result.
	read := &graphFile{graph: file.Graph, order: inputsFirst, hash: file.Graph.Digest(), size: sizeOf(file.Graph)}
	for input := range file.Graph.Inputs() {
		read.weakInputs += indicator(len(file.Graph.NodesOf(input)) <= 2)
	}
	read.nullSpace = sync.OnceValue(func() *gf2.NullSpace { return file.Graph.ParityChecks().NullSpace() })
	way, other := "inputs (columns) first", constraintsFirst
	if file.Order == graph.NodesFirst {
		read.order, way, other = constraintsFirst, "constraints (rows) first", inputsFirst
	}
	read.note = fmt.Sprintf("%s: read as %s, %s: %d inputs and %d constraint nodes (graph_order: %s reads it the other way)",
		path, file.Format, way, file.Graph.Inputs(), file.Graph.Nodes(), other)
	if file.Warning != "" {
		read.note += "\n" + path + ": warning: " + file.Warning
	}
	return read
}

// Notes says how each file was read.
func (f *GraphFiles) Notes() []string {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	var notes []string
	for file := range maps.Values(f.read) {
		if file.err == nil {
			notes = append(notes, file.note)
		}
	}
	for file := range maps.Values(f.patterns) {
		if file.err == nil {
			notes = append(notes, file.note)
		}
	}
	slices.Sort(notes)
	return notes
}

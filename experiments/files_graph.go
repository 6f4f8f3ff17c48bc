package experiments

import (
	"fmt"
	"strings"
	"sync"

	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/graph"
)

// The values of graph_order, besides the automatic one.
const (
	inputsFirst      = "inputs-first"
	constraintsFirst = "constraints-first"
)

// graphRequest holds the values of graph_file and graph_order.
type graphRequest struct {
	path  string
	order string
}

// graphFile is a graph that was read from a file. Every task of its points runs on it.
type graphFile struct {
	inputFile
	graph      *graph.Bipartite
	order      string // the value of graph_order with which it was read, never the automatic one
	size       graphSize
	weakInputs int
	nullSpace  func() *gf2.NullSpace // computed on first use
}

func (f *GraphFiles) openGraph(request graphRequest) (*graphFile, error) {
	return f.graphs.get(request, func() (*graphFile, error) {
		return readGraphFile(f.locate(request.path), request.order)
	})
}

func readGraphFile(path, order string) (*graphFile, error) {
	wanted := graph.AutoOrder
	switch order {
	case inputsFirst:
		wanted = graph.InputsFirst
	case constraintsFirst:
		wanted = graph.NodesFirst
	}
	read, err := graph.ReadFile(path, wanted)
	if err != nil {
		return nil, err
	}

	g := read.Graph
	file := &graphFile{
		inputFile:  inputFile{hash: g.Digest(), note: graphNote(path, read)},
		graph:      g,
		order:      inputsFirst,
		size:       sizeOf(g),
		weakInputs: countWeakInputs(g),
		nullSpace:  sync.OnceValue(func() *gf2.NullSpace { return g.ParityChecks().NullSpace() }),
	}
	if read.Order == graph.NodesFirst {
		file.order = constraintsFirst
	}
	return file, nil
}

// graphNote says which way round a matrix was read, because its transpose is a valid graph too.
func graphNote(path string, read graph.File) string {
	way := "inputs (columns) first"
	otherOrder := constraintsFirst
	if read.Order == graph.NodesFirst {
		way = "constraints (rows) first"
		otherOrder = inputsFirst
	}
	note := fmt.Sprintf("%s: read as %s, %s: %d inputs and %d constraint nodes (graph_order: %s reads it the other way)",
		path, read.Format, way, read.Graph.Inputs(), read.Graph.Nodes(), otherOrder)
	for warning := range strings.Lines(read.Warning) {
		note += fmt.Sprintf("\n%s: warning: %s", path, strings.TrimSuffix(warning, "\n"))
	}
	return note
}

func countWeakInputs(g *graph.Bipartite) int {
	count := 0
	for input := range g.Inputs() {
		if len(g.NodesOf(input)) <= weakDegree {
			count++
		}
	}
	return count
}

package experiments

import (
	"fmt"
	"strings"
	"sync"

	"example.com/acam/internal/param"
	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/graph"
)

// The values of graph_order, besides the automatic one.
const (
	inputsFirst      = "inputs-first"
	constraintsFirst = "constraints-first"
)

// graphOrderNames holds what plots call each way of reading a graph file.
var graphOrderNames = param.PlainNames{
	param.Auto:       "file read as usual",
	inputsFirst:      "file read inputs first",
	constraintsFirst: "file read nodes first",
}

// graphRequest holds the values of graph_file and graph_order.
type graphRequest struct {
	path  string
	order string
}

// graphFile is a graph that was read from a file. Every task of its points runs on it.
// The graph is built and hashed only once a point has been accepted, since both may take long.
type graphFile struct {
	note       string // tells the user how the file was read
	order      string // the value of graph_order with which it was read, never the automatic one
	size       graphSize
	weakInputs int

	// These are computed on first use.
	graph     func() *graph.Bipartite
	hash      func() string // identifies the graph and not its spelling, so every format gives one result
	nullSpace func() *gf2.NullSpace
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
	read, err := graph.ReadOutline(path, wanted)
	if err != nil {
		return nil, err
	}

	file := &graphFile{
		note:       graphNote(path, read),
		order:      inputsFirst,
		size:       sizeOf(read),
		weakInputs: countWeakInputs(read.Inputs),
		graph:      read.Graph,
		hash:       sync.OnceValue(func() string { return read.Graph().Digest() }),
		nullSpace:  sync.OnceValue(func() *gf2.NullSpace { return read.Graph().ParityChecks().NullSpace() }),
	}
	if read.Order == graph.NodesFirst {
		file.order = constraintsFirst
	}
	return file, nil
}

// graphNote says which way round a matrix was read, because its transpose is a valid graph too.
func graphNote(path string, read graph.Outline) string {
	way := "inputs (columns) first"
	otherOrder := constraintsFirst
	if read.Order == graph.NodesFirst {
		way = "constraints (rows) first"
		otherOrder = inputsFirst
	}
	note := fmt.Sprintf("%s: read as %s, %s: %d inputs and %d constraint nodes (graph_order: %s reads it the other way)",
		path, read.Format, way, read.Inputs.Members, read.Nodes.Members, otherOrder)
	for warning := range strings.Lines(read.Warning) {
		note += fmt.Sprintf("\n%s: warning: %s", path, strings.TrimSuffix(warning, "\n"))
	}
	return note
}

func countWeakInputs(inputs graph.Layer) int {
	count := 0
	for degree, members := range inputs.WithDegree {
		if degree <= weakDegree {
			count += members
		}
	}
	return count
}

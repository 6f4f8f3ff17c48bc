package graph

import "sync"

// Outline describes a graph file before its graph is built. A few lines of a base matrix can stand for
// a gigabyte of edges, and an Outline lets a caller refuse them at no cost.
type Outline struct {
	// Format, Order and Warning are those of File.
	Format  string
	Order   Order
	Warning string
	// Inputs and Nodes describe the two layers.
	Inputs, Nodes Layer
	// Graph builds the graph when it is first called.
	Graph func() *Bipartite
}

// Layer is the size of one layer of a graph.
type Layer struct {
	Members int
	// WithDegree counts the members of each degree, from 0 to the greatest that any has.
	WithDegree []int
}

func (l *Layer) add(members, degree int) {
	for len(l.WithDegree) <= degree {
		l.WithDegree = append(l.WithDegree, 0)
	}
	l.Members += members
	l.WithDegree[degree] += members
}

// ReadOutline reads and checks a file as ReadFile does, but leaves a base matrix unlifted.
func ReadOutline(path string, order Order) (Outline, error) {
	m, err := readMatrix(path)
	if err != nil {
		return Outline{}, err
	}
	return m.outline(order), nil
}

func (m matrix) outline(order Order) Outline {
	if m.base == nil {
		return outlineOf(m.orient(order))
	}
	outline := Outline{
		Format:  m.format,
		Order:   NodesFirst,
		Warning: m.warning,
		Graph:   sync.OnceValue(func() *Bipartite { return m.orient(order).Graph }),
	}
	outline.Nodes, outline.Inputs = m.base.layers()
	if order == InputsFirst {
		outline.Order = InputsFirst
		outline.Nodes, outline.Inputs = outline.Inputs, outline.Nodes
	}
	return outline
}

func outlineOf(file File) Outline {
	return Outline{
		Format:  file.Format,
		Order:   file.Order,
		Warning: file.Warning,
		Inputs:  file.Graph.byInput.layer(),
		Nodes:   file.Graph.byNode.layer(),
		Graph:   func() *Bipartite { return file.Graph },
	}
}

func (a *adjacency) layer() Layer {
	var layer Layer
	for i := range a.size() {
		layer.add(1, len(a.of(i)))
	}
	return layer
}

// layers describes the rows and the columns of the lifted matrix. Each has the degree of its block.
func (b *baseMatrix) layers() (rows, columns Layer) {
	columnDegrees := make([]int, b.columns)
	for _, blocks := range b.shifts {
		rows.add(b.lifting, len(blocks))
		for _, filled := range blocks {
			columnDegrees[filled.column]++
		}
	}
	for _, degree := range columnDegrees {
		columns.add(b.lifting, degree)
	}
	return rows, columns
}

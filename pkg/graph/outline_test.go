package graph

import (
	"reflect"
	"testing"

	"example.com/acam/internal/base/grid"
)

func TestTheOutlineOfABaseMatrixIsThatOfItsGraph(t *testing.T) {
	m, problem := parseAnyFormat(must(grid.Open([]byte("4 2 3\n0 -1 1 2\n2 -1 -1 0\n"), MaxFileBytes)))
	if problem != nil {
		t.Fatal(problem)
	}
	for _, order := range []Order{AutoOrder, InputsFirst, NodesFirst} {
		got, want := m.outline(order), outlineOf(m.orient(order))
		if lists(got.Graph()) != lists(want.Graph()) {
			t.Errorf("order %v: built %s", order, lists(got.Graph()))
		}
		got.Graph, want.Graph = nil, nil
		if !reflect.DeepEqual(got, want) {
			t.Errorf("order %v: got %v, want %v", order, got, want)
		}
	}
}

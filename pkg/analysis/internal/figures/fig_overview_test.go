package figures

import "testing"

func TestSchematicOfTheOverviewIsAsItsWordsSay(t *testing.T) {
	var nodes, upsetNodes [schematicSize]int // of each input
	for node, watched := range schematicNodes {
		if !hasEvenParity(schematicMemory, watched) {
			t.Errorf("the memory does not satisfy node %d", node)
		}
		for input := range schematicSize {
			if !hasBit(watched, input) {
				continue
			}
			nodes[input]++
			if !hasEvenParity(schematicCue, watched) {
				upsetNodes[input]++
			}
		}
	}
	for input, upset := range upsetNodes {
		want := 1
		if input == schematicWrongInput {
			want = 3
		}
		if nodes[input] != 3 || upset != want {
			t.Errorf("input %d has %d upset nodes of %d, want %d of 3", input, upset, nodes[input], want)
		}
	}
}

func TestRoughNumbersHaveTwoSignificantDigits(t *testing.T) {
	tests := []struct {
		value float64
		want  string
	}{
		{value: 8.94, want: "8.9"},
		{value: 37512, want: "38000"},
		{value: 1 << 75, want: "3.8×10^{22}"},
	}
	for _, test := range tests {
		if got := roughNumber(test.value); got != test.want {
			t.Errorf("%v: got %s, want %s", test.value, got, test.want)
		}
	}
}

package measured

import "testing"

func TestEnsembleName(t *testing.T) {
	cases := []struct{ inputs, nodes, want string }{
		{inputs: PapersDegrees, nodes: "fill(2..6)", want: "the paper's"},
		{inputs: PapersDegrees, nodes: "fill(4..5)", want: "inputs 5–10; nodes 4–5"},
		{inputs: "5", nodes: "fill(2..6)", want: "inputs 5; nodes 2–6"},
		{inputs: "weights(3:1 4:1 8:2)", nodes: "12", want: "inputs 3 (25%), 4 (25%), 8; nodes 12"},
	}
	for _, c := range cases {
		row := tableOf("input_degree,node_degree,instance", c.inputs+","+c.nodes+",0").Rows().First()
		if got := EnsembleName(row); got != c.want {
			t.Errorf("%s and %s: got %q, want %q", c.inputs, c.nodes, got, c.want)
		}
	}
}

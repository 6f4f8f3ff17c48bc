package param

import "testing"

func TestDegreeDistributionsArePutIntoWords(t *testing.T) {
	for text, want := range map[string]string{
		"5":                     "5",
		"geometric(0.85 5..10)": "5 to 10 (geometric, 0.85)",
		"fill(2..6)":            "2 to 6",
		"weights(3:1)":          "3 (100%)",
		"weights(3:1 4:1 6:2)":  "3 (25%), 4 (25%) or 6 (50%)",
		"edge_weights(3:1 4:2)": "3 (33.3% of edges) or 4 (66.7% of edges)",
	} {
		if got := PlainDegrees(text); got != want {
			t.Errorf("%s reads %q, want %q", text, got, want)
		}
	}
}

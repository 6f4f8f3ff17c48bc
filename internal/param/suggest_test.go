package param

import (
	"fmt"
	"testing"
)

func TestSuggestFindsTheNearestWord(t *testing.T) {
	known := []string{"n", "beta", "corruption", "input_degree", "node_degree", "trial", "trials"}
	nearestByWord := map[string]string{
		"coruption":  "corruption",
		"bta":        "beta",
		"btea":       "beta",
		"trialss":    "trials",       // the nearer of two
		"degree":     "input_degree", // the first of two that it abbreviates
		"cor":        "corruption",
		"corruXXXXX": "corruption", // half is wrong
	}
	for word, nearest := range nearestByWord {
		want := fmt.Sprintf("; did you mean %q?", nearest)
		if got := Suggest(word, known); got != want {
			t.Errorf("%s: got %q, want %q", word, got, want)
		}
	}
	for _, word := range []string{"", "x", "co", "corrXXXXXX", "temperature"} {
		if got := Suggest(word, known); got != "" {
			t.Errorf("%q is near no word, but got %q", word, got)
		}
	}
}

package param

import (
	"fmt"
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"

	"example.com/acam/pkg/graph"
)

func TestEachFormGivesItsDistribution(t *testing.T) {
	must := func(degrees graph.Degrees, err error) graph.Degrees {
		if err != nil {
			t.Fatal(err)
		}
		return degrees
	}
	tests := []struct {
		typed, canonical string
		degrees          graph.Degrees
	}{
		{typed: "5.0", canonical: "5", degrees: must(graph.Constant(5))},
		{typed: "200", canonical: "200", degrees: must(graph.Constant(200))},
		{typed: "fill(02..6)", canonical: "fill(2..6)", degrees: must(graph.Fill(2, 6))},
		{
			typed:     "geometric(85%  5..10)",
			canonical: "geometric(0.85 5..10)",
			degrees:   must(graph.Geometric(0.85, 5, 10)),
		},
		{
			typed:     "weights( 10:3 4:50% )",
			canonical: "weights(4:0.5 10:3)",
			degrees:   must(graph.Weighted(map[int]float64{4: 0.5, 10: 3})),
		},
		{
			// To hold half of the edges, members of degree 2 must be twice as many as those of degree 4.
			typed:     "edge-weights(4:0.5 2:0.5)",
			canonical: "edge_weights(2:0.5 4:0.5)",
			degrees:   must(graph.Weighted(map[int]float64{2: 2, 4: 1})),
		},
	}
	for _, test := range tests {
		for _, attempt := range []string{"parsed", "remembered"} {
			canonical, degrees, err := ParseDegrees(test.typed)
			if err != nil || canonical != test.canonical || !reflect.DeepEqual(degrees, test.degrees) {
				t.Errorf("%s, %s: got %s, %v, %v", test.typed, attempt, canonical, degrees, err)
			}
		}
	}
}

func TestABadDistributionNamesItsFirstMistake(t *testing.T) {
	wantedByText := map[string]string{
		"":                    `"" is not a whole number from 1 to 10000`,
		"2.5":                 `"2.5" is not a whole number`,
		"five":                "is not a degree distribution such as",
		"3:1":                 "is not a degree distribution such as",
		"geometric(2 0..5)":   `"2" is not a fraction`,
		"geometric(0 2..5)":   "is not above 0",
		"geometric(0.5 0..5)": `"0" is not a whole number`,
		"fill(2..10001)":      `"10001" is not a whole number`,
		"fill(6..2)":          "the least degree, 6, is above the greatest, 2",
		"weights(3:1 03:x)":   "degree 3 has two weights",
		"weights(3)":          `"" is not a fraction`,
		"weights(3:0)":        "no degree has a positive weight",
		"edge_weights(0:1)":   `"0" is not a whole number`,
	}
	for text, want := range wantedByText {
		_, _, err := ParseDegrees(text)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", text, err, want)
		}
	}
}

// A manifest holds only the canonical text, and must give the same graphs again.
func TestCanonicalWeightsGiveTheSameDistributionAgain(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 4))
	for range 100 {
		var pairs []string
		for _, index := range rng.Perm(12)[:1+rng.IntN(5)] {
			pairs = append(pairs, fmt.Sprintf("%d:%.3f%%", index+1, 1+99*rng.Float64()))
		}
		for _, form := range []string{"weights", "edge_weights"} {
			typed := form + "(" + strings.Join(pairs, " ") + ")"
			first, err := parseDistribution(typed)
			if err != nil {
				t.Fatal(err)
			}
			second, err := parseDistribution(first.canonical)
			if err != nil || !reflect.DeepEqual(first, second) {
				t.Fatalf("%s gives %v, and then %v, %v", typed, first, second, err)
			}
		}
	}
}

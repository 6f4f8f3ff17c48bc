package theory_test

import (
	"context"
	"fmt"
	"log"
	"math"

	"example.com/acam/pkg/graph"
	"example.com/acam/pkg/theory"
)

// How much corruption does a large network on the graphs of the paper's Figure 5 correct at zero
// temperature, and how fast?
func Example() {
	model, err := theory.New(graph.Regular(), math.Inf(1))
	if err != nil {
		log.Fatal(err)
	}
	threshold, err := model.Threshold(context.Background())
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("threshold: %.2f%%\n", 100*threshold)

	sweeps := []float64{0, 10000, 30000, 100000}
	errors, err := model.Errors(context.Background(), 0.015, sweeps)
	if err != nil {
		log.Fatal(err)
	}
	for i, share := range errors {
		fmt.Printf("after %.0f sweeps: %.2f%% wrong\n", sweeps[i], 100*share)
	}
	// Output:
	// threshold: 2.27%
	// after 0 sweeps: 1.50% wrong
	// after 10000 sweeps: 0.92% wrong
	// after 30000 sweeps: 0.39% wrong
	// after 100000 sweeps: 0.00% wrong
}

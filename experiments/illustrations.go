package experiments

// This file holds what the small worked examples behind the explanatory figures share.

import (
	"example.com/acam/internal/param"
	"example.com/acam/pkg/graph"
	"example.com/acam/pkg/network"
)

// parameterless is embedded by the illustrations that have nothing to choose.
type parameterless struct{}

func (parameterless) declare(*param.Set) {}

func (parameterless) resolve(*Setting) error { return nil }

// figure4Ensemble returns graphs with the input degree of the paper's Figure 4.
func figure4Ensemble(nodeDegree int) graph.Ensemble {
	const inputDegree = 3
	// Only a degree outside the limits gives an error.
	inputDegrees, _ := graph.Constant(inputDegree)
	nodeDegrees, _ := graph.Constant(nodeDegree)
	return graph.Ensemble{InputDegrees: inputDegrees, NodeDegrees: nodeDegrees}
}

// parityNetworkOf returns the parity network on an illustration's own graph.
func parityNetworkOf(illustration withGraph, task *Task) (*network.Network, error) {
	g, err := illustration.graph(task)
	if err != nil {
		return nil, err
	}
	return network.NewParity(g)
}

// Package acam is an independent replication of Chaudhuri and Fiete's expander
// Hopfield network (arXiv:1704.02019). The model is in the packages under pkg, and
// the command runexp reproduces the paper.
package acam

import (
	"embed"
	"sync"

	"example.com/acam/internal/codeid"
)

//go:embed go.mod experiments/*.go internal/*/*.go internal/base/*/*.go pkg/*/*.go pkg/sim/internal/*/*.go
var source embed.FS

var simulationID = sync.OnceValue(func() string { return codeid.Of(source, "example.com/acam", "experiments") })

// SimulationID identifies the code that computes results: the experiments, all that
// they import, and the Go release. It is the same on every processor. Cached results are
// kept under it, so that changed code can never reuse them.
func SimulationID() string { return simulationID() }

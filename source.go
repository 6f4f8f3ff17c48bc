// Package acam is an independent replication of Chaudhuri and Fiete's expander
// Hopfield network (arXiv:1704.02019). The model is in the packages under pkg, and
// the command runexp reproduces the paper.
package acam

import (
	"embed"
	"sync"

	"example.com/acam/internal/codeid"
)

//go:embed go.mod experiments/*.go internal/*/*.go internal/base/*/*.go pkg/*/*.go
var source embed.FS

// simulationScope is the code on which the rows of a task depend. The tests in boundary_test.go
// guard the reasons for which some packages are left out.
var simulationScope = codeid.Scope{
	Module: "example.com/acam",
	Root:   "experiments",
	LeftOut: []string{
		// The experiments import these only to describe rows that have been computed already.
		"internal/stats",
		"internal/table",
		// These read graph files and patterns. All that they read is in the key of a task: as the
		// digest of the graph or of the patterns, or as a parameter, such as the width of an image.
		"internal/base/grid",
		"internal/base/sheet",
		"internal/base/textfile",
	},
}

var simulationID = sync.OnceValue(func() string { return codeid.Of(source, simulationScope) })

// SimulationID identifies the code that computes results: the experiments, what they import
// in order to simulate, and the Go release. It is the same on every processor. Cached results
// are kept under it, so that changed code can never reuse them. Plots, summaries, the store and
// the readers of text are not part of it, so the cache survives a change to those.
func SimulationID() string { return simulationID() }

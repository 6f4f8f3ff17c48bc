package pipeline

import (
	"context"
	"fmt"
	"io"
	"time"

	"example.com/acam/experiments"
	"example.com/acam/internal/base/paths"
	"example.com/acam/internal/store"
	"example.com/acam/internal/sweep"
	"example.com/acam/pkg/graph"
	"example.com/acam/pkg/network"
)

// ExportRequest chooses the task whose network is written for other tools.
type ExportRequest struct {
	// Point is counted from 1, as the rows of the summary are, and Instance from 0.
	Point, Instance int
	// GraphOnly leaves out all that concerns neurons: the weights, the biases, the memory and the cue.
	GraphOnly bool
	// SearchTime is how long to look for the memory. After that, the export goes on without it and the cue.
	SearchTime time.Duration
}

// mostSynapses keeps a weight file to about 1.5 GB.
const mostSynapses = 100_000_000

// exportedFile is the end of a file's name, and what writes its content.
type exportedFile struct {
	suffix string
	write  func(io.Writer) error
}

// Export writes the graph, weights and biases of one task, and the memory and cue of its first trial.
func (p *Pipeline) Export(ctx context.Context, config *sweep.Config, request ExportRequest) error {
	hasPoint := request.Point >= 1 && request.Point <= config.Points()
	hasInstance := request.Instance >= 0 && request.Instance < config.Instances
	if !hasPoint || !hasInstance {
		return fmt.Errorf("%s has points 1 to %d and instances 0 to %d, not point %d and instance %d",
			config.Path, config.Points(), config.Instances-1, request.Point, request.Instance)
	}
	if !request.GraphOnly {
		if err := p.refuseIfTooLarge(config); err != nil {
			return err
		}
	}
	const workers = 1
	point := config.Point(request.Point - 1)
	task := point.Task(request.Instance, experiments.NewShared(workers))
	wiring, neurons, err := buildModel(point.Point, task, request)
	if err != nil {
		return fmt.Errorf("%s: %w", config.Path, err)
	}
	p.say("point %d of %d, instance %d %s",
		request.Point, config.Points(), request.Instance, config.Describe(request.Point-1))

	files := []exportedFile{
		{suffix: ".alist", write: wiring.WriteAlist},
		{suffix: ".graph.mtx", write: wiring.WriteMatrixMarket},
	}
	if neurons == nil {
		return Failed(p.saveExport(config.Name, files))
	}
	files = append(files,
		exportedFile{suffix: ".weights.mtx", write: neurons.WriteWeights},
		exportedFile{suffix: ".biases.mtx", write: neurons.WriteBiases})

	trial := findFirstTrial(ctx, point.Point, task, request.SearchTime)
	if ctx.Err() != nil {
		return ctx.Err()
	}
	if trial.err != nil {
		p.say("no memory or cue is written: %v", trial.err)
		// The memory and cue of an earlier export are removed, as they would not belong to these weights.
		return Failed(p.saveExport(config.Name, files, memorySuffix, cueSuffix))
	}
	files = append(files, stateFile(memorySuffix, trial.memory), stateFile(cueSuffix, trial.cue))
	return Failed(p.saveExport(config.Name, files))
}

// buildModel returns the graph of a task and, unless only that is wanted, its network.
func buildModel(
	point *experiments.Point, task experiments.Task, request ExportRequest,
) (*graph.Bipartite, *network.Network, error) {
	withNeurons := !request.GraphOnly
	wiring, neurons, err := point.Model(task, withNeurons)
	if err == nil && neurons != nil && neurons.SynapseCount() > mostSynapses {
		err = fmt.Errorf("the network has %d weights, and the limit for export is %d", neurons.SynapseCount(), mostSynapses)
	}
	onlyNeuronsFailed := err != nil && wiring != nil
	if onlyNeuronsFailed {
		return nil, nil, fmt.Errorf("%w; --graph-only exports just the graph", err)
	}
	return wiring, neurons, err
}

// saveExport writes some files and removes those with the stale suffixes: all of that, or nothing.
func (p *Pipeline) saveExport(name string, files []exportedFile, staleSuffixes ...string) error {
	stem := paths.Join(string(p.Folder), "export", name)
	var batch store.Batch
	defer batch.Discard()
	for _, file := range files {
		if _, err := batch.Stream(stem+file.suffix, file.write); err != nil {
			return err
		}
	}
	for _, suffix := range staleSuffixes {
		batch.Remove(stem + suffix)
	}
	if err := batch.Commit(); err != nil {
		return err
	}
	for _, file := range files {
		p.say("wrote %s", stem+file.suffix)
	}
	return nil
}

// Package pipeline does the work of runexp's commands. It is the one place that shows the
// whole job, from a config to its figure: start reading at Pipeline.produce.
//
// The commands run, paper, plot, check, export and submit each have a file of their name. The other
// files hold the steps that they share.
package pipeline

import (
	"context"
	"errors"
	"fmt"
	"io"

	"example.com/acam/internal/runner"
	"example.com/acam/internal/store"
	"example.com/acam/internal/sweep"
)

// Pipeline works on one output folder.
type Pipeline struct {
	Folder store.Folder
	// Pool computes the tasks. Its Progress also takes the notes and warnings.
	Pool runner.Pool
	// Out takes what the user asked for, such as the table of a result.
	Out io.Writer
}

// job is a config, and what is to be done with its result.
type job struct {
	config *sweep.Config
	// wantsPlot asks for a plot under the result's own name, and a printed table. Most of the
	// paper's results have neither, because they appear in an assembled figure.
	wantsPlot bool
	// hasOrigin marks a config that the user named by its file. The path of that file is recorded as
	// the result's origin, so that runexp check can find the config again.
	hasOrigin bool
	// falseAlarm, if not 0, protects a stored result that the new one contradicts. It is the
	// chance that the statistical test sees a contradiction where there is none.
	falseAlarm float64
}

// produce is the whole job for one config: compute the tasks that the cache lacks, store the
// result, and draw it.
func (p *Pipeline) produce(ctx context.Context, job job, verdicts *verdictWatch) error {
	var wholeSweep runner.Shard
	tasks, err := p.compute(ctx, job.config, wholeSweep)
	if err != nil {
		return err
	}
	rows, err := p.store(ctx, job, tasks, verdicts)
	closeErr := tasks.Cache.Close()
	if err := errors.Join(err, closeErr); err != nil {
		return err
	}
	if !job.wantsPlot {
		return nil
	}
	if err := p.drawOwnPlot(job.config, rows); err != nil {
		return err
	}
	return p.report(job.config, rows)
}

// produceAll does the jobs in order, and says which verdicts their results have changed.
func (p *Pipeline) produceAll(ctx context.Context, jobs []job) error {
	if err := p.Folder.CheckWritable(); err != nil {
		return Failed(err)
	}
	verdicts := &verdictWatch{folder: p.Folder}
	defer verdicts.reportChanges(p.Pool.Progress)

	defer p.Pool.Progress.ClearPosition()
	for i, job := range jobs {
		p.Pool.Progress.SetPosition(i+1, len(jobs))
		if err := p.produce(ctx, job, verdicts); err != nil {
			return Failed(err)
		}
	}
	return nil
}

// say writes a line for the user to the log.
func (p *Pipeline) say(format string, args ...any) {
	fmt.Fprintf(p.Pool.Progress, format+"\n", args...)
}

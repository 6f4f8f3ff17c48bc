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
	// number counts the job from 1 among total, for the progress bar.
	number, total int
}

// produce is the whole job, from configs to figures. It computes the tasks that the cache lacks,
// turns them into results, and draws those. Only then does it replace the folder's files, all
// together, so that a result and its figures are always of one run.
func (p *Pipeline) produce(ctx context.Context, jobs []job, figures figureWork) error {
	var update update
	defer update.batch.Discard()

	sweeps, err := p.computeAll(ctx, jobs)
	if err != nil {
		return Failed(err)
	}
	err = p.stageResults(ctx, &update, jobs, sweeps)
	if err := errors.Join(err, closeCaches(sweeps)); err != nil {
		return Failed(err)
	}
	if err := p.stageOwnPlots(&update); err != nil {
		return Failed(err)
	}
	if err := p.stageFigures(&update, figures); err != nil {
		return err
	}
	if err := p.commit(ctx, &update); err != nil {
		return Failed(err)
	}
	return p.report(&update)
}

// say writes a line for the user to the log.
func (p *Pipeline) say(format string, args ...any) {
	fmt.Fprintf(p.Pool.Progress, format+"\n", args...)
}

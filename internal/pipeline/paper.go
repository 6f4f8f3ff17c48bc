package pipeline

import (
	"bytes"
	"context"
	"errors"
	"os"
	"slices"
	"strings"

	"example.com/acam/internal/base/paths"
	"example.com/acam/internal/check"
	"example.com/acam/internal/sweep"
)

// PaperRequest asks for some of the built-in figures or results.
type PaperRequest struct {
	// Names holds some of PaperNames. None stands for the paper's own figures.
	Names []string
	// Replace lets a new result replace a stored one that it contradicts.
	Replace bool
}

// Paper computes built-in results, and draws the assembled figures that show them.
func (p *Pipeline) Paper(ctx context.Context, request PaperRequest) error {
	names, err := canonicalNames(request.Names)
	if err != nil {
		return err
	}
	results := resultsAskedFor(names)

	var jobs []job
	var mistakes []error
	for i, result := range results {
		job, err := p.paperJob(result)
		if err != nil {
			mistakes = append(mistakes, err)
			continue
		}
		job.number = i + 1
		job.total = len(results)
		if slices.Contains(names, result) {
			job.wantsPlot = true
		}
		if !request.Replace {
			job.falseAlarm = check.FalseAlarm / float64(len(results))
		}
		jobs = append(jobs, job)
	}
	if err := errors.Join(mistakes...); err != nil {
		return err
	}

	return p.produce(ctx, jobs, figureWork{figures: figuresThatUse(results...), withIndex: true})
}

// paperJob prepares one of the built-in results. It takes the user's copy of the config, if
// there is one, and says how that differs.
func (p *Pipeline) paperJob(result string) (job, error) {
	builtIn, err := sweep.Loader{}.BuiltIn(result)
	if err != nil {
		return job{}, err
	}
	config := builtIn
	if path, found := p.findCopy(builtIn.Path); found {
		config, err = p.loader(nil).Load(path)
		if err != nil {
			return job{}, err
		}
	}
	if differences := config.Differences(builtIn.Manifest("")); len(differences) > 0 {
		p.say("%s: using this edited config in place of the built-in one: %.300s",
			config.Path, strings.Join(differences, "; "))
	}
	p.sayNotes(config)
	if err := p.refuseIfTooLarge(config); err != nil {
		return job{}, err
	}

	plotIsEdited := !bytes.Equal(config.Plot.JSON(), builtIn.Plot.JSON())
	if isFigure(result) { // the files of that name hold the assembled figure
		if plotIsEdited {
			p.say("%s: the plot block is ignored, because %s has a fixed layout; "+
				"a copy of the config under another name would use it", config.Path, result)
		}
		return job{config: config}, nil
	}
	if plotIsEdited {
		p.say("%s: the plot block shapes %s; the assembled figure has a fixed layout",
			config.Path, p.Folder.Figure(result, "png"))
	}
	// A plot that was asked for before is kept up to date.
	return job{config: config, wantsPlot: plotIsEdited || p.Folder.Drawn(result)}, nil
}

// findCopy looks for the file of a built-in config in the output folder, and then in the current one.
func (p *Pipeline) findCopy(builtInPath string) (path string, found bool) {
	for _, path := range []string{paths.Join(string(p.Folder), builtInPath), builtInPath} {
		if _, err := os.Stat(path); err == nil {
			return path, true
		}
	}
	return "", false
}

package experiments

import (
	"context"
	"errors"
	"slices"

	"example.com/acam/internal/param"
	"example.com/acam/internal/stats"
	"example.com/acam/pkg/graph"
)

var picturesKind = define((*pictures).run, Kind{
	Name:      "pictures",
	Summary:   "Show trials of labelling or of retrieval as images: stored, corrupted, and what came back.",
	Instances: 1,
	Trials:    8,
	Example:   "  pattern_bits: 400\n  patterns: 60\n  map: [hebbian, pseudoinverse]\n  corruption: 15%\n",
	Measures: []stats.Measure{{
		Name:       "corrupted",
		Label:      "Fraction on in the cues",
		Sum:        "corrupted",
		Share:      true,
		Along:      "pixel",
		AlongLabel: "Pixel",
	}},
})

type picturesRow struct {
	Trial      int  `csv:"trial" doc:"The trial, counted from 0. These are the trials of labelling, or with a model those of retrieval."`
	Pixel      int  `csv:"pixel" doc:"The bit, counted from 0 along the rows of the image."`
	Stored     bool `csv:"stored" doc:"The bit's value in the stored pattern."`
	Corrupted  bool `csv:"corrupted" doc:"The bit's value in the cue."`
	Identified int  `csv:"identified" doc:"The bit's value in the pattern whose label the network ended in, or -1 if there is none. With a model, its value in the output."`
}

// unidentified fills the column identified where the network ended in no pattern's label.
const unidentified = -1

// noModel is the value of model with which pictures shows labelling.
const noModel = "none"

// pictures runs the trials of labelling, or with a model those of retrieval. It gives a row for each pixel of each.
type pictures struct {
	labelling
	widthParams // only figures use it

	// retrieval holds the parameters that only a model has. With a model, resolve copies the others into it.
	retrieval retrieving
}

func (p *pictures) declare(set *param.Set) {
	p.declareWholeTrials(set)
	p.declareWidth(set)
	set.Choice(&p.retrieval.model, "model", slices.Concat([]string{noModel}, memoryModels), modelNames,
		"With none, the pattern is looked up by the label that the network ends in. The others are the models of "+
			"retrieval, and show their own output. They use map: ridge in place of hebbian.").
		Added()
	declareScaffoldSize(set, &p.retrieval.scaffoldSize).Added()
	declarePatternNoise(set, &p.retrieval.noise).Added()
}

func (p *pictures) hasModel() bool { return p.retrieval.model != noModel }

func (p *pictures) resolve(setting *Setting) error {
	resolveTrials := p.resolveLabelling
	if p.hasModel() {
		resolveTrials = p.resolveRetrieval
	}
	if err := resolveTrials(setting); err != nil {
		return err
	}
	p.resolveWidth(&p.patternParams)
	return setting.reserveRows(float64(p.patternBits))
}

func (p *pictures) resolveLabelling(setting *Setting) error {
	if p.retrieval.scaffoldSize != param.Unset {
		return param.Blame(errors.New("scaffold_size needs a model; without one, n is the size"), "scaffold_size")
	}
	if p.retrieval.noise != randomNoise {
		return param.Blame(errors.New("a blanked block needs a model, such as model: expander"), "noise")
	}
	return p.labelling.resolve(setting)
}

func (p *pictures) resolveRetrieval(setting *Setting) error {
	var ofLabellingNetwork param.Set
	p.graphParams.declare(&ofLabellingNetwork)
	p.damage.declare(&ofLabellingNetwork)
	for _, parameter := range ofLabellingNetwork {
		if parameter.Value() != parameter.Default {
			err := errors.New("a model builds its own network, of which only scaffold_size can be set")
			return param.Blame(err, parameter.Name)
		}
	}
	if p.isCoarse() {
		return param.Blame(errors.New("a model always runs on the exact engine"), "engine")
	}

	p.replaceHebbianMap(setting)
	p.retrieval.patternParams = p.patternParams
	p.retrieval.ridgeParams = p.ridgeParams
	p.retrieval.mapRule = p.mapRule
	p.retrieval.corruption = p.corruption
	p.retrieval.maxSweeps = p.maxSweeps
	err := p.retrieval.resolve(setting)
	p.patternParams = p.retrieval.patternParams // a file has now set their number and length
	return err
}

// replaceHebbianMap gives a model the default map of retrieval in place of that of labelling, which no model has.
// It does so even for a model that ignores the map, so that a sweep of models has one value in that column.
func (p *pictures) replaceHebbianMap(setting *Setting) {
	if p.mapRule != hebbianRule {
		return
	}
	p.mapRule = ridgeRule
	if p.retrieval.hasScaffold() {
		setting.warn("expander and mesh use map: ridge in place of hebbian, which is the default of pictures")
	}
}

// graph returns the graph of labelling, for export. With a model there is none.
func (p *pictures) graph(task *Task) (*graph.Bipartite, error) {
	if p.hasModel() {
		return nil, errors.New("with a model, this experiment has no graph")
	}
	return p.labelling.graph(task)
}

func (p *pictures) run(ctx context.Context, task *Task) ([]picturesRow, error) {
	var rows []picturesRow
	if p.hasModel() {
		_, err := p.retrieval.runTrials(ctx, task, func(trial retrievalTrial) {
			rows = append(rows, pixelRows(trial)...)
		})
		return rows, err
	}
	err := p.runTrials(ctx, task, func(trial labellingTrial) {
		rows = append(rows, pixelRows(lookUpPattern(trial))...)
	})
	return rows, err
}

// lookUpPattern gives a trial of labelling an output: the pattern whose label the network ended in. If there is no
// such pattern, the output has length 0.
func lookUpPattern(trial labellingTrial) retrievalTrial {
	patterns := trial.pairs.Patterns
	shown := retrievalTrial{number: trial.number, stored: patterns[trial.pair], cue: trial.cue}
	identified, found := trial.pairs.IndexOf(trial.final)
	if found {
		shown.output = patterns[identified]
	}
	return shown
}

func pixelRows(trial retrievalTrial) []picturesRow {
	rows := make([]picturesRow, trial.cue.Len())
	for pixel := range rows {
		rows[pixel] = picturesRow{
			Trial:      trial.number,
			Pixel:      pixel,
			Stored:     trial.stored.Get(pixel),
			Corrupted:  trial.cue.Get(pixel),
			Identified: unidentified,
		}
		if trial.output.Len() > 0 {
			rows[pixel].Identified = int(trial.output.Bit(pixel))
		}
	}
	return rows
}

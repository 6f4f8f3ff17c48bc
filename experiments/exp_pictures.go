package experiments

import (
	"context"

	"example.com/acam/internal/param"
	"example.com/acam/internal/stats"
)

var picturesKind = define((*pictures).run, Kind{
	Name:      "pictures",
	Summary:   "Show trials of labelling as images: stored, corrupted and identified.",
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
	Trial      int  `csv:"trial" doc:"The trial, counted from 0. These are the trials of labelling."`
	Pixel      int  `csv:"pixel" doc:"The bit, counted from 0 along the rows of the image."`
	Stored     bool `csv:"stored" doc:"Its value in the stored pattern."`
	Corrupted  bool `csv:"corrupted" doc:"Its value in the cue."`
	Identified int  `csv:"identified" doc:"Its value in the pattern whose label the network ended in, or -1 if there is none."`
}

// unidentified fills the column identified where the network ended in no pattern's label.
const unidentified = -1

// pictures runs the trials of labelling, and gives a row for each pixel of each.
type pictures struct {
	labelling
	widthParams // only figures use it
}

func (p *pictures) declare(set *param.Set) {
	p.labelling.declare(set)
	p.declareWidth(set)
}

func (p *pictures) resolve(setting *Setting) error {
	if err := p.labelling.resolve(setting); err != nil {
		return err
	}
	p.resolveWidth(&p.patternParams)
	return setting.reserveRows(float64(p.patternBits))
}

func (p *pictures) run(ctx context.Context, task *Task) ([]picturesRow, error) {
	var rows []picturesRow
	err := p.runTrials(ctx, task, func(trial labellingTrial) {
		rows = append(rows, pixelRows(trial)...)
	})
	return rows, err
}

func pixelRows(trial labellingTrial) []picturesRow {
	patterns := trial.pairs.Patterns
	identified, found := trial.pairs.IndexOf(trial.final)
	rows := make([]picturesRow, trial.cue.Len())
	for pixel := range rows {
		rows[pixel] = picturesRow{
			Trial:      trial.number,
			Pixel:      pixel,
			Stored:     patterns[trial.pair].Get(pixel),
			Corrupted:  trial.cue.Get(pixel),
			Identified: unidentified,
		}
		if found {
			rows[pixel].Identified = int(patterns[identified].Bit(pixel))
		}
	}
	return rows
}

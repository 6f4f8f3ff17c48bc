package experiments

import (
	"cmp"
	"context"
	"math"
	"slices"

	"example.com/acam/internal/param"
	"example.com/acam/internal/stats"
)

var picturesKind = define((*pictures).run, Kind{
	Name: "pictures", Summary: "Show trials of labelling as images: stored, corrupted and identified.",
	Instances: 1, Trials: 8,
	Example:  "  pattern_bits: 400\n  patterns: 60\n  map: [hebbian, pseudoinverse]\n  corruption: 15%\n",
	Measures: []stats.Measure{{Name: "corrupted", Label: "Fraction on in the cues", Sum: "corrupted", Along: "pixel", AlongLabel: "Pixel", Share: true}},
})

type picturesRow struct {
	Trial      int  `csv:"trial" doc:"The trial, counted from 0. These are the trials of labelling."`
	Pixel      int  `csv:"pixel" doc:"The bit, counted from 0 along the rows of the image."`
	Stored     bool `csv:"stored" doc:"Its value in the stored pattern."`
	Corrupted  bool `csv:"corrupted" doc:"Its value in the cue."`
	Identified int  `csv:"identified" doc:"Its value in the pattern whose label the network ended in, or -1 if there is none."`
}

type pictures struct {
	labelling
	width int
}

func (p *pictures) declare(s *param.Set) {
	p.labelling.declare(s)
	s.Count(&p.width, "width", param.Auto, 1, 1e6, "The pixels in a row. Automatically as in the images of patterns_file, or those of a square.")
}

func (p *pictures) resolve(setting *Setting) error {
	if err := p.labelling.resolve(setting); err != nil {
		return err
	}
	width := int(math.Ceil(math.Sqrt(float64(p.patternBits))))
	if p.own != nil {
		width = cmp.Or(p.own.Width, width)
	}
	p.width = orAuto(p.width, param.Unset, width)
	return setting.checkRows(float64(p.patternBits))
}

func (p *pictures) run(ctx context.Context, t *Task) (rows []picturesRow, err error) {
	err = p.runTrials(ctx, t, func(end labelTrial) {
		trial, found := len(rows)/p.patternBits, slices.IndexFunc(end.labels, end.final.Equal)
		for i := range p.patternBits {
			row := picturesRow{trial, i, end.patterns[end.pair].Get(i), end.cue.Get(i), -1}
			if found >= 0 {
				row.Identified = int(end.patterns[found].Bit(i))
			}
			rows = append(rows, row)
		}
	})
	return rows, err
}

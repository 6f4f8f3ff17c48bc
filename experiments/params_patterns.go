package experiments

import (
	"errors"
	"math"

	"example.com/acam/internal/param"
)

// patternParams chooses the patterns to be stored: random ones, or the user's own.
//
// Its parameters are declared in groups, so that an experiment can put its own columns between them.
type patternParams struct {
	patternBits  int
	patterns     int
	patternsPath string
	onFrom       float64 // NaN if automatic

	ownPatterns *patternsFile // set by resolvePatterns; nil for random patterns
}

// declarePatternBits declares the length of random patterns, with its default and meaning.
func (p *patternParams) declarePatternBits(set *param.Set, fallback, meaning string) {
	set.Count(&p.patternBits, "pattern_bits", fallback, 64, 1e6, meaning).
		Shown("Bits in a pattern", "patterns of # bits")
}

// declarePatternCount declares the number of patterns, with its default and the start of its meaning.
func (p *patternParams) declarePatternCount(set *param.Set, fallback, meaning string) {
	set.Count(&p.patterns, "patterns", fallback, 1, mostPatterns,
		meaning+" From patterns_file, at most this many are read.").
		Shown("Patterns stored", "# patterns")
}

// declarePatternsFile declares patterns_file and on_from.
func (p *patternParams) declarePatternsFile(set *param.Set) {
	set.File(&p.patternsPath, "patterns_file",
		"Your own patterns, as a path from the config (configs.md). It replaces pattern_bits.").
		Added()
	set.Real(&p.onFrom, "on_from", param.Auto, -1e9, 1e9,
		"The least value in patterns_file that is an on bit. "+
			"Automatically 0.5 if the values lie from -1 to 1, and 128 if they lie from 0 to 255.").
		Added().
		Shown("Least value that is on", "on from")
}

// resolvePatterns reads and checks the user's own patterns, if there are any. Only then are the
// number of patterns and their length final.
func (p *patternParams) resolvePatterns(setting *Setting) error {
	if p.patternsPath == "" {
		if !math.IsNaN(p.onFrom) {
			return param.Blame(errors.New("on_from needs a patterns_file"), "on_from")
		}
		return nil
	}
	file, err := setting.Files.openPatterns(p.patternsPath, p.onFrom)
	if err != nil {
		return param.Blame(err, "patterns_file")
	}
	p.ownPatterns = file
	p.patterns = min(p.patterns, len(file.Patterns))
	p.patternBits = file.patternBits()

	setting.patternsHash, err = file.hashOfDistinct(p.patterns)
	if err != nil {
		return param.Blame(err, "patterns_file")
	}
	return nil
}

func (p *patternParams) patternsFileHash() string {
	if p.ownPatterns == nil {
		return ""
	}
	return p.ownPatterns.hash
}

// withOwnPatterns extends the identity of something that tasks share by the user's patterns, if there are any.
func (p *patternParams) withOwnPatterns(id identity) identity {
	if p.ownPatterns == nil {
		return id
	}
	return id.with(p.ownPatterns.hash, p.ownPatterns.OnFrom)
}

// widthParams says how patterns are laid out as images.
type widthParams struct {
	width int
}

func (p *widthParams) declareWidth(set *param.Set) {
	set.Count(&p.width, "width", param.Auto, 1, 1e6,
		"The pixels in a row. Automatically as in the images of patterns_file, or those of a square.")
}

// resolveWidth works out an automatic width from patterns that have been resolved.
func (p *widthParams) resolveWidth(patterns *patternParams) {
	automatic := int(math.Ceil(math.Sqrt(float64(patterns.patternBits))))
	if patterns.ownPatterns != nil && patterns.ownPatterns.Width > 0 {
		automatic = patterns.ownPatterns.Width
	}
	p.width = orAuto(p.width, automatic)
}

// ridgeParams tunes the ridge map. Other maps ignore it, so one sweep can hold both.
type ridgeParams struct {
	tunedFor float64 // stays unset if automatic, so that a sweep of the corruption is one curve
}

func (p *ridgeParams) declareTunedFor(set *param.Set) {
	const mostFlips = 0.49 // at a half, a cue says nothing about its pattern
	tunedFor := set.Fraction(&p.tunedFor, "tuned_for", param.Auto, 0,
		"The share of flipped bits at which map: ridge errs least. Other maps ignore it. "+
			"Automatically the corruption, kept from 1% to 40%.").
		Added()
	tunedFor.Max = mostFlips
	tunedFor.ShownInPercent("Corruption that the ridge map is tuned for (%)", "tuned for")
}

// ridgeCorruption returns the share of flips that the ridge map is built for, given that of the cues.
func (p *ridgeParams) ridgeCorruption(corruption float64) float64 {
	const (
		leastAutomatic = 0.01
		mostAutomatic  = 0.4
	)
	return orAuto(p.tunedFor, min(max(corruption, leastAutomatic), mostAutomatic))
}

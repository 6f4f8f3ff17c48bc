package experiments

// A small corruption can round to no errors at all. The trials then succeed only because there is
// nothing to correct, so the user is warned.

const cleanCuesWarning = "a corruption of %v of %d inputs rounds to no errors at all"

func roundsToNoErrors(corruption float64, inputs int) bool {
	return corruption > 0 && portion(corruption, inputs) == 0
}

// warnOfCleanCues is for an experiment that always flips an exact share of its inputs.
func warnOfCleanCues(setting *Setting, corruption float64, inputs int) {
	if roundsToNoErrors(corruption, inputs) {
		setting.warn(cleanCuesWarning, corruption, inputs)
	}
}

// warnOfCleanCues is for an experiment that has a choice of noise, not all of which rounds.
func (p *cueParams) warnOfCleanCues(setting *Setting) {
	noiseRounds := p.noise != independentNoise && p.noise != erasureNoise
	if noiseRounds && roundsToNoErrors(p.corruption, p.n) {
		setting.warn(cleanCuesWarning+"; noise: independent does not round", p.corruption, p.n)
	}
}

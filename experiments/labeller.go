package experiments

import (
	"math"

	"example.com/acam/internal/pairing"
	"example.com/acam/internal/param"
	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/label"
)

// The values of map: the rules by which a labeller guesses.
const (
	hebbianRule       = "hebbian"
	pseudoinverseRule = "pseudoinverse"
	ridgeRule         = "ridge"
	nearestRule       = "nearest"
)

// mapNames holds what plots call each map.
var mapNames = param.PlainNames{
	hebbianRule:       "Hebbian map",
	pseudoinverseRule: "pseudoinverse map",
	ridgeRule:         "ridge map",
	nearestRule:       "search for the nearest pattern",
}

// labeller guesses the labels of noisy patterns, before any network has corrected them.
type labeller struct {
	pairs   *pairing.Pairs
	mapping *label.Map // nil for the rule that searches for the nearest pattern
}

// newLabeller learns the pairs by a rule. Only the ridge map uses tunedFor, the share of flips that it expects.
func newLabeller(pairs *pairing.Pairs, rule string, tunedFor float64) (labeller, error) {
	var mapping *label.Map
	var err error
	switch rule {
	case hebbianRule:
		mapping, err = pairs.HebbianMap()
	case pseudoinverseRule:
		mapping, err = pairs.PseudoinverseMap()
	case ridgeRule:
		mapping, err = pairs.RidgeMap(tunedFor)
	}
	return labeller{pairs: pairs, mapping: mapping}, err
}

// guessLabel overwrites guess with the label that the rule gives a cue.
func (l labeller) guessLabel(guess, cue gf2.Vector) error {
	if l.mapping != nil {
		return l.mapping.Apply(guess, cue)
	}
	guess.CopyFrom(l.pairs.Labels[l.nearestPattern(cue)])
	return nil
}

// nearestPattern returns the index of the pattern that is nearest to a cue, and of the first in a tie.
func (l labeller) nearestPattern(cue gf2.Vector) int {
	nearest := 0
	leastDistance := math.MaxInt
	for i, pattern := range l.pairs.Patterns {
		distance := pattern.Distance(cue)
		if distance < leastDistance {
			nearest = i
			leastDistance = distance
		}
	}
	return nearest
}

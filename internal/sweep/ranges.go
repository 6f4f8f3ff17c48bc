package sweep

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"slices"
	"strconv"

	"gopkg.in/yaml.v3"

	"example.com/acam/internal/base/portable"
	"example.com/acam/internal/param"
)

var (
	rangeKeys   = []string{"from", "to", "step", "count", "scale"}
	rangeScales = []string{"linear", "log"}
	rangeCount  = param.Param{Kind: param.Count, Min: 2, Max: MaxValues}
)

// The significant digits of the inner values of a range that is given by its count.
const (
	linearDigits      = 12
	logarithmicDigits = 4
)

// numberRange is a range as it was typed. What was not given is nil or zero. Its numbers are
// exact, so that three steps of 0.1 land on 0.3.
type numberRange struct {
	from, to, step *big.Rat
	count          int
	logarithmic    bool
	// whole is set for a parameter that takes only whole numbers.
	whole bool
}

// isRange tells a range of degrees from a distribution, by the first key of the mapping.
func isRange(mapping *yaml.Node) bool {
	entries := entriesOf(mapping)
	return len(entries) > 0 && slices.Contains(rangeKeys, normalKey(entries[0].key.Value))
}

// readRange returns the canonical text of each value in a range, which includes both its ends.
// It returns nil after a mistake.
func (r *reader) readRange(node *yaml.Node, p *param.Param) []string {
	failuresBefore := r.failures
	given := r.readMapping(node, section{name: "the range of " + p.Name, keys: rangeKeys})
	span := numberRange{
		from:        r.readRangeEnd(given, "from", p),
		to:          r.readRangeEnd(given, "to", p),
		step:        r.readExact(given, "step", p),
		count:       r.readCount(given["count"], renamed(rangeCount, p.Name+": count"), 0),
		logarithmic: r.readName(given["scale"], p.Name+": scale", rangeScales) == "log",
		whole:       p.Kind == param.Count,
	}
	if r.rangeValues > maxRangeValues {
		r.fail(node, "%s: the config's ranges give more than %d values in all", p.Name, maxRangeValues)
		return nil
	}
	if r.failures > failuresBefore {
		return nil
	}
	if !span.isComplete() {
		r.fail(node, "%s: a range is {from, to, step}, {from, to, count} or {from, to, count, scale: log}", p.Name)
		return nil
	}

	numbers, err := span.numbers()
	if err != nil && span.step != nil {
		r.fail(given["step"], "%s: step %q %v", p.Name, given["step"].Value, err)
		return nil
	}
	if err != nil {
		r.fail(node, "%s: %v", p.Name, err)
		return nil
	}
	r.rangeValues += len(numbers)
	values, err := canonicalTexts(numbers, p)
	if err != nil {
		r.fail(node, "%s: %v", p.Name, err)
		return nil
	}
	return slices.Compact(values) // rounding may have made neighbours equal
}

// readExact returns the number under a key of a range. It returns nil if there is none.
func (r *reader) readExact(given fields, key string, p *param.Param) *big.Rat {
	node := given[key]
	if node == nil {
		return nil
	}
	number, err := p.Exact(node.Value)
	if err != nil {
		r.fail(node, "%s: %s: %v", p.Name, key, err)
	}
	return number
}

// readRangeEnd is readExact for a number that must itself be a value of the parameter.
func (r *reader) readRangeEnd(given fields, key string, p *param.Param) *big.Rat {
	end := r.readExact(given, key, p)
	if end == nil {
		return nil
	}
	if _, err := p.Canonical(end, given[key].Value); err != nil {
		r.fail(given[key], "%s: %s: %v", p.Name, key, err)
	}
	return end
}

func canonicalTexts(numbers []*big.Rat, p *param.Param) ([]string, error) {
	texts := make([]string, len(numbers))
	for i, number := range numbers {
		approximate, _ := number.Float64()
		text, err := p.Canonical(number, param.FormatNumber(approximate))
		if err != nil {
			return nil, err
		}
		texts[i] = text
	}
	return texts, nil
}

// isComplete reports whether the range has both ends, and either a count or a linear step.
func (n numberRange) isComplete() bool {
	if n.from == nil || n.to == nil {
		return false
	}
	if n.step != nil {
		return n.count == 0 && !n.logarithmic
	}
	return n.count > 0
}

// numbers lists the numbers of a complete range.
func (n numberRange) numbers() ([]*big.Rat, error) {
	if n.step != nil {
		return n.numbersByStep()
	}
	return n.numbersByCount()
}

// numbersByStep goes from one end to the other in equal steps. Its error completes a sentence
// about the step.
func (n numberRange) numbersByStep() ([]*big.Rat, error) {
	if n.step.Sign() == 0 {
		return nil, errors.New("is zero")
	}
	distance := new(big.Rat).Sub(n.to, n.from)
	exactSteps := new(big.Rat).Quo(distance, n.step)
	steps, _ := exactSteps.Float64()
	switch {
	case steps < 0:
		return nil, errors.New("leads away from the end of the range")
	case steps >= MaxValues:
		return nil, fmt.Errorf("gives %.6g values; the limit is %d", steps+1, MaxValues)
	case !exactSteps.IsInt():
		return nil, fmt.Errorf("does not land on the end of the range, which is %.6g steps away", steps)
	}

	numbers := []*big.Rat{n.from}
	for i := range int(steps) {
		next := new(big.Rat).Add(numbers[i], n.step)
		numbers = append(numbers, next)
	}
	return numbers, nil
}

// numbersByCount spaces numbers evenly on the range's scale. The ends stay exact, and the others
// are rounded.
func (n numberRange) numbersByCount() ([]*big.Rat, error) {
	from, _ := n.from.Float64()
	to, _ := n.to.Float64()
	if n.logarithmic && min(from, to) <= 0 {
		return nil, errors.New("a logarithmic range needs ends above zero")
	}
	numbers := []*big.Rat{n.from}
	for i := 1; i < n.count-1; i++ {
		share := float64(i) / float64(n.count-1)
		numbers = append(numbers, n.round(n.between(from, to, share)))
	}
	return append(numbers, n.to), nil
}

// between returns the number that lies a share of the way between two others, on the range's scale.
func (n numberRange) between(from, to, share float64) float64 {
	if n.logarithmic {
		logarithm := float64(portable.Log(from)*(1-share)) + float64(portable.Log(to)*share)
		return portable.Exp(logarithm)
	}
	return from + float64((to-from)*share)
}

// round returns a short decimal near a value, so that results hold 0.3 and not 0.30000000000000004.
func (n numberRange) round(value float64) *big.Rat {
	var decimal string
	switch {
	case n.whole:
		decimal = strconv.FormatFloat(math.Round(value), 'f', 0, 64)
	case n.logarithmic:
		decimal = strconv.FormatFloat(value, 'g', logarithmicDigits, 64)
	default:
		decimal = strconv.FormatFloat(value, 'g', linearDigits, 64)
	}
	number, _ := new(big.Rat).SetString(decimal)
	return number
}

package sweep

import (
	"cmp"
	"crypto/sha256"
	"errors"
	"slices"
	"strings"

	"example.com/acam/experiments"
	"example.com/acam/internal/param"
)

// fingerprint stands for a point's identity, in few enough bytes to keep one for millions of points.
type fingerprint [12]byte

func fingerprintOf(point *experiments.Point) fingerprint {
	sum := sha256.Sum256([]byte(point.Identity()))
	return fingerprint(sum[:])
}

// checkPoints tries every combination, so that none can fail after work has started. On the way
// it gathers the config's warnings, its need of memory and the hashes of its files.
func (r *reader) checkPoints(top fields, c *Config) {
	c.limitPatternsRead()
	names := c.Kind.Params().Names()
	seen := map[fingerprint]bool{}
	wordingsWarnedOf := map[string]bool{}
	r.stage.Count(c.Path+": checking", c.Points(), "points")
	for number := range c.Points() {
		if r.hasGivenUp() {
			return
		}
		r.stage.Advance()
		point, err := c.bind(number)
		if err != nil {
			r.failImpossiblePoint(top, c.findCulprit(number, names, suspectsOf(err)), err)
			continue
		}
		identity := fingerprintOf(point)
		if seen[identity] {
			r.failRepeatedPoint(top, c, number)
			return
		}
		seen[identity] = true

		c.noteWarnings(point, wordingsWarnedOf)
		c.noteMemory(number, point)
		c.noteFileHashes(point, names)
	}
}

// suspectsOf returns the parameters that an experiment's error blames, the likeliest first.
func suspectsOf(err error) []string {
	if conflict, ok := errors.AsType[*param.Conflict](err); ok {
		return conflict.Names
	}
	return nil
}

func (r *reader) failImpossiblePoint(top fields, blamed culprit, cause error) {
	switch {
	case blamed.at == nowhere:
		// With every suspect at its default, only the number of trials is left to blame.
		r.fail(cmp.Or(top[trialsKey.Name], top["experiment"]), "%v", cause)
	case strings.HasSuffix(blamed.name, param.FileSuffix):
		// An error about a file gives its path itself.
		r.failAt(blamed.at, "%s: %v", blamed.name, cause)
	default:
		r.failAt(blamed.at, "%s: %s: %v", blamed.name, blamed.value, cause)
	}
}

func (r *reader) failRepeatedPoint(top fields, c *Config, number int) {
	hint := ""
	for _, parameter := range fileParameters {
		if c.Params[parameter.name] != nil {
			hint += "; " + parameter.replaces
		}
	}
	names := c.Kind.Params().Names()
	at := c.findCulprit(number, names, names).at
	if at == nowhere {
		at = placeOf(cmp.Or(top["cases"], top["experiment"]))
	}
	r.failAt(at, "the point %q is the same as an earlier one%s", c.Describe(number), hint)
}

// culprit is the value that a mistake in a point is blamed on.
type culprit struct {
	name, value string
	at          place
}

// findCulprit returns the first of the suspect parameters that the user has set, and prefers one
// that came from --set. If there is none, its place is nowhere. The names are those of all the
// experiment's parameters.
func (c *Config) findCulprit(point int, names, suspects []string) culprit {
	block, indices := c.coordinates(point)
	var first culprit
	for _, name := range suspects {
		i := slices.Index(names, name)
		if i < 0 || !block.axes[i].wasTyped() {
			continue
		}
		axis := block.axes[i]
		candidate := culprit{name: name, value: axis.values[indices[i]], at: axis.places[indices[i]]}
		if candidate.at.isOverride() {
			return candidate
		}
		if first.at == nowhere {
			first = candidate
		}
	}
	return first
}

// noteWarnings adds a point's warnings to those of the config. Warnings that differ only in their
// numbers are given once.
func (c *Config) noteWarnings(point *experiments.Point, wordingsWarnedOf map[string]bool) {
	for warning := range strings.Lines(point.Warning) {
		wording := withoutNumbers(warning)
		if wordingsWarnedOf[wording] {
			continue
		}
		wordingsWarnedOf[wording] = true
		c.warnings = append(c.warnings, c.Path+": warning: "+strings.TrimSpace(warning))
	}
}

// withoutNumbers drops the digits of a text, and with them all that comes before the digits in
// ASCII, such as signs, points and spaces.
func withoutNumbers(text string) string {
	var kept strings.Builder
	for _, character := range text {
		if character > '9' {
			kept.WriteRune(character)
		}
	}
	return kept.String()
}

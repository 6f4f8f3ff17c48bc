package sweep

import (
	"cmp"
	"crypto/sha256"
	"errors"
	"slices"
	"strings"

	"example.com/acam/internal/param"
)

// checkPoints tries every combination, so that none can fail after work has started.
func (r *reader) checkPoints(c *Config, top fields) {
	names := c.Kind.Params().Names()
	seen, warned := map[[12]byte]struct{}{}, map[string]bool{}
	r.stage.Count(c.Path+": checking", c.Points(), "points")
	for number := 0; number < c.Points() && len(r.mistakes) <= mostMistakes; number++ {
		r.stage.Advance()
		point, err := c.bind(number)
		if err != nil {
			var culprits []string
			if conflict, ok := errors.AsType[*param.Conflict](err); ok {
				culprits = conflict.Names
			}
			at, subject := c.locate(number, names, culprits)
			r.failAt(cmp.Or(at, place(cmp.Or(top["trials"], top["experiment"]).Line)), "%s%v", subject, err)
			continue
		}
		sum := sha256.Sum256([]byte(point.Identity()))
		if _, repeated := seen[[12]byte(sum[:])]; repeated {
			r.repeatedPoint(c, number, names, top)
			return
		}
		seen[[12]byte(sum[:])] = struct{}{}
		for warning := range strings.Lines(point.Warning) {
			// Warnings that differ only in their numbers are given once.
			if kind := strings.Map(withoutNumbers, warning); !warned[kind] {
				warned[kind], c.warnings = true, append(c.warnings, c.Path+": warning: "+strings.TrimSpace(warning))
			}
		}
		if point.Memory > c.Memory {
			c.Memory, c.Largest = point.Memory, number
		}
		record := func(hashes *map[string]string, name, hash string) {
			if hash != "" && *hashes == nil {
				*hashes = map[string]string{}
			}
			if hash != "" {
				(*hashes)[point.Cells[slices.Index(names, name)]] = hash
			}
		}
		record(&c.hashes, "graph_file", point.GraphHash)
		record(&c.patternHashes, "patterns_file", point.PatternsHash)
	}
}

func (r *reader) repeatedPoint(c *Config, number int, names []string, top fields) {
	hint := ""
	if c.Params["graph_file"] != nil {
		hint = "; graph_file replaces graph and n, so they cannot be swept with it"
	}
	if c.Params["patterns_file"] != nil {
		hint += "; patterns_file replaces pattern_bits, and bounds patterns"
	}
	at, _ := c.locate(number, names, names)
	r.failAt(cmp.Or(at, place(cmp.Or(top["cases"], top["experiment"]).Line)), "the point %q is the same as an earlier one%s", c.Describe(number), hint)
}

// locate returns where the first of the culprits that the user set was typed, and
// "name: value: " for it. It prefers one that came from --set.
func (c *Config) locate(point int, names, culprits []string) (at place, subject string) {
	b, indices := c.choice(point)
	for _, name := range culprits {
		i := slices.Index(names, name)
		if i < 0 || b.axes[i].places == nil {
			continue
		}
		if typed := b.axes[i].places[indices[i]]; at == 0 || at > 0 && typed < 0 {
			at, subject = typed, name+": "+b.axes[i].values[indices[i]]+": "
			if strings.HasSuffix(name, param.FileSuffix) {
				subject = name + ": "
			}
		}
	}
	return at, subject
}

func withoutNumbers(r rune) rune {
	if r <= '9' {
		return -1
	}
	return r
}

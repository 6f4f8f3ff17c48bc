package experiments

import (
	"cmp"
	"errors"
	"fmt"

	"example.com/acam/internal/param"
	"example.com/acam/internal/patterns"
	"example.com/acam/pkg/label"
)

// mostPatterns bounds the patterns that are labelled, and so those that are read from a file.
const mostPatterns = patterns.MaxCount

// patternsRequest holds the values of patterns_file and on_from.
type patternsRequest struct {
	path   string
	onFrom string // as text, since the automatic value is NaN, which equals no key
}

// patternsFile is a user's own patterns.
type patternsFile struct {
	inputFile
	*patterns.Set
	warnings []string // each names the file

	// These keep the answers of the two checks below, by the number of patterns that were checked.
	distinct    memo[int, string]
	independent memo[int, struct{}]
}

func (f *GraphFiles) openPatterns(path string, onFrom float64) (*patternsFile, error) {
	request := patternsRequest{path: path, onFrom: param.FormatNumber(onFrom)}
	return f.patterns.get(request, func() (*patternsFile, error) {
		set, err := patterns.Read(f.locate(path), f.patternsToRead(), onFrom)
		if err != nil {
			return nil, err
		}
		file := &patternsFile{
			inputFile: inputFile{hash: set.Hash, note: patternsNote(path, set)},
			Set:       set,
		}
		for _, warning := range set.Warnings {
			file.warnings = append(file.warnings, path+": warning: "+warning)
		}
		return file, nil
	})
}

func (f *GraphFiles) patternsToRead() int {
	const least = 2 // one pattern may be blank, and then does not show the scale of the values
	return max(least, cmp.Or(f.MostPatterns, mostPatterns))
}

// hashedPath is a patterns file with the hash that it once had.
type hashedPath struct {
	path, hash string
}

// PatternsMatch reports whether a patterns file still has the numbers that gave a PatternsFileHash.
// That hash may cover more or fewer patterns than the config reads.
func (f *GraphFiles) PatternsMatch(path, hash string) bool {
	matches, _ := f.matches.get(hashedPath{path: path, hash: hash}, func() (bool, error) {
		return patterns.Matches(f.locate(path), hash), nil
	})
	return matches
}

// PatternsFileHash identifies all the numbers that were read from the point's patterns file, if it has
// one. PatternsHash covers only the bits that the point uses, so it does not depend on other points.
func (p *Point) PatternsFileHash() string {
	user, ok := p.experiment.(interface{ patternsFileHash() string })
	if !ok {
		return ""
	}
	return user.patternsFileHash()
}

// patternsNote says how many patterns were read, and how their numbers became bits.
func patternsNote(path string, set *patterns.Set) string {
	note := fmt.Sprintf("%s: read %d patterns of %d bits, which are on from the value %v",
		path, len(set.Patterns), set.Patterns[0].Len(), set.OnFrom)
	switch {
	case set.More && len(set.Patterns) == mostPatterns:
		note += "; it has more, but that is the limit"
	case set.More:
		note += "; it has more than patterns asks for"
	}
	return note
}

func (f *patternsFile) patternBits() int { return f.Patterns[0].Len() }

// hashOfDistinct identifies the first count patterns. It returns an error if one repeats another.
func (f *patternsFile) hashOfDistinct(count int) (string, error) {
	return f.distinct.get(count, func() (string, error) {
		return f.HashOfBits(count), f.Distinct(count)
	})
}

// checkIndependentIfQuick returns an error if one of the first count patterns depends linearly on
// those before it. It runs before anyone knows whether a task fits in memory, so it passes patterns
// that are costly to check. Building their map finds the same fault.
func (f *patternsFile) checkIndependentIfQuick(count int) error {
	// These allow about a second, and 64 MB.
	const (
		mostChecked      = 2000
		mostComparedBits = 5e10
	)
	// Patterns that outnumber their bits are always dependent, so the search need go no further.
	count = min(count, f.patternBits()+1)
	comparedBits := float64(count*count/2) * float64(f.patternBits())
	if count > mostChecked || comparedBits > mostComparedBits {
		return nil
	}
	_, err := f.independent.get(count, func() (struct{}, error) {
		dependent := label.FirstDependent(f.Patterns[:count])
		if dependent < 0 {
			return struct{}{}, nil
		}
		return struct{}{}, f.dependenceError(dependent)
	})
	return err
}

// placeDependence returns the error of building a map. If that is about a dependent pattern, it
// says where in the file the pattern is.
func (f *patternsFile) placeDependence(err error) error {
	var dependence interface{ FirstDependent() int }
	if errors.As(err, &dependence) {
		return f.dependenceError(dependence.FirstDependent())
	}
	return err
}

func (f *patternsFile) dependenceError(dependent int) error {
	return fmt.Errorf("%s: this pattern is linearly dependent on those before it, so the pseudoinverse cannot "+
		"give it a label of its own; remove it, set patterns: %d, or use map: ridge, which takes such patterns",
		f.Place(dependent), dependent)
}

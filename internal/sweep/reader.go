package sweep

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"gopkg.in/yaml.v3"

	"example.com/acam/internal/progress"
)

// reader walks a YAML tree and collects every mistake in it, so that the user can mend them all
// at once. Its methods therefore return no errors: they note the mistake and return an empty value.
//
// It works on nodes, which keep the text as typed and its line. Decoding into Go values would
// turn 2.7 into 2.
type reader struct {
	path      string
	overrides []string
	stage     *progress.Stage

	mistakes []mistake
	// failures counts every mistake, even one that is not listed because it repeats another. To learn
	// whether a step has failed, compare the count before and after it.
	failures int
	// rangeValues counts the values that all ranges have given so far.
	rangeValues int
}

// place is where something was typed. A positive place is a line of the file, and -1, -2 and so
// on are the --set arguments. It is one integer so that the Line of a node can hold it.
type place int

const nowhere place = 0

func placeOf(node *yaml.Node) place { return place(node.Line) }

func placeOfOverride(index int) place { return place(-index - 1) }

func (p place) isOverride() bool { return p < 0 }

// overrideIndex is the inverse of placeOfOverride.
func (p place) overrideIndex() int { return int(-p - 1) }

type mistake struct {
	at   place
	text string
}

// maxMistakes is the number of mistakes beyond which the reader gives up looking for more.
const maxMistakes = 40

func (r *reader) hasGivenUp() bool { return len(r.mistakes) > maxMistakes }

// failAt notes a mistake, unless it has been noted already.
func (r *reader) failAt(at place, format string, args ...any) {
	r.failures++
	found := mistake{at: at, text: fmt.Sprintf(format, args...)}
	if r.hasGivenUp() || slices.Contains(r.mistakes, found) {
		return
	}
	r.mistakes = append(r.mistakes, found)
}

// fail notes a mistake in a node.
func (r *reader) fail(node *yaml.Node, format string, args ...any) {
	r.failAt(placeOf(node), format, args...)
}

// err returns all mistakes in the order of their places, one to a line, or nil.
func (r *reader) err() error {
	slices.SortStableFunc(r.mistakes, func(a, b mistake) int { return cmp.Compare(a.at, b.at) })
	var all []error
	for _, mistake := range r.mistakes {
		all = append(all, fmt.Errorf("%s: %s", r.describePlace(mistake.at), mistake.text))
	}
	if r.hasGivenUp() {
		all = append(all, errors.New("(and perhaps more)"))
	}
	return errors.Join(all...)
}

func (r *reader) describePlace(at place) string {
	if at.isOverride() {
		return fmt.Sprintf("%s: --set %.80s", r.path, r.overrides[at.overrideIndex()])
	}
	return fmt.Sprintf("%s:%d", r.path, max(at, 1))
}

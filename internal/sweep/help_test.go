package sweep

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"example.com/acam/experiments"
	"example.com/acam/internal/plotblock"
)

func starterOf(kind *experiments.Kind) string {
	var text strings.Builder
	WriteStarter(&text, kind)
	return text.String()
}

func TestStartingConfigsLoadWithAndWithoutTheirComments(t *testing.T) {
	// The paths of files are made up, so those stay comments.
	uncomment := strings.NewReplacer(
		"  # graph_file:", "  ## ",
		"  # patterns_file:", "  ## ",
		"  # ", "  ",
		"\n# plot:", "\nplot:",
	)
	for _, kind := range experiments.Kinds() {
		starter := starterOf(kind)
		settings, choices, _ := strings.Cut(starter, "\n\n")
		plain := parse(t, starter)
		full := parse(t, settings+"\n\n"+uncomment.Replace(choices))
		if plain.Points() != full.Points() || plain.Point(0).Key(0) != full.Point(0).Key(0) {
			t.Errorf("%s: the commented values are not the defaults", kind.Name)
		}
	}
}

func TestEachSectionOfTheReferenceGivesExactlyItsKeys(t *testing.T) {
	var reference strings.Builder
	WriteReference(&reference)
	keysBySection := map[string][]string{"plot": plotblock.Params().Names(), "stop": stopKeys.Names()}
	for _, kind := range experiments.Kinds() {
		keysBySection[kind.Name] = kind.Params().Names()
	}
	for title, keys := range keysBySection {
		got := slices.Concat(keysInTable(reference.String(), title), borrowedKeys(reference.String(), title))
		slices.Sort(got)
		slices.Sort(keys)
		if !slices.Equal(got, keys) {
			t.Errorf("the section %s gives %v, want %v", title, got, keys)
		}
	}
}

var (
	keyOfRow     = regexp.MustCompile("(?m)^\\| `(\\w+)` ")
	keyInLine    = regexp.MustCompile("`(\\w+)`")
	borrowedLine = regexp.MustCompile(`Parameters from \[(\w+)\]\S+ (.*)`)
)

// keysPartOf returns a section of the reference, without its columns and measures.
func keysPartOf(reference, title string) string {
	_, fromTitle, _ := strings.Cut(reference, "\n## `"+title+"`\n")
	section, _, _ := strings.Cut(fromTitle, "\n## ")
	keysPart, _, _ := strings.Cut(section, "\n| Column ")
	return keysPart
}

func keysInTable(reference, title string) []string {
	return capturedBy(keyOfRow, keysPartOf(reference, title))
}

// borrowedKeys follows a section's references to the tables of other sections, as a reader would.
func borrowedKeys(reference, title string) []string {
	var keys []string
	for _, line := range borrowedLine.FindAllStringSubmatch(keysPartOf(reference, title), -1) {
		lender, which := line[1], line[2]
		named := capturedBy(keyInLine, which)
		if !strings.HasPrefix(which, "all ") {
			keys = append(keys, named...)
			continue
		}
		for _, key := range keysInTable(reference, lender) {
			if !slices.Contains(named, key) {
				keys = append(keys, key)
			}
		}
	}
	return keys
}

func capturedBy(pattern *regexp.Regexp, text string) []string {
	var captures []string
	for _, match := range pattern.FindAllStringSubmatch(text, -1) {
		captures = append(captures, match[1])
	}
	return captures
}

func TestWrapFillsEachLineToItsLimit(t *testing.T) {
	long := strings.Repeat("a", maxLineBytes-len("#  b"))
	got := wrap("# ", long+"\n b   c")
	if want := "# " + long + " b\n# c\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

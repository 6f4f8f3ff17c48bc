package sweep

import (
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

func TestReferenceNamesEveryKeyInItsSection(t *testing.T) {
	var reference strings.Builder
	WriteReference(&reference)
	keysBySection := map[string][]string{"plot": plotblock.Params().Names(), "stop": stopKeys.Names()}
	for _, kind := range experiments.Kinds() {
		keysBySection[kind.Name] = kind.Params().Names()
	}
	for title, keys := range keysBySection {
		_, fromTitle, _ := strings.Cut(reference.String(), "\n## `"+title+"`\n")
		body, _, _ := strings.Cut(fromTitle, "\n## ")
		for _, key := range keys {
			if !strings.Contains(body, "`"+key+"`") {
				t.Errorf("the section %s lacks %s", title, key)
			}
		}
	}
}

func TestWrapFillsEachLineToItsLimit(t *testing.T) {
	long := strings.Repeat("a", maxLineBytes-len("#  b"))
	got := wrap("# ", long+"\n b   c")
	if want := "# " + long + " b\n# c\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

package markdown

import "testing"

func TestAnchorFollowsGitHub(t *testing.T) {
	for heading, want := range map[string]string{
		"How warm?":                   "how-warm",
		"Is a well-made cue's 4% OK?": "is-a-well-made-cues-4-ok",
		"At β = 4.5":                  "at-β--45",
		"What is max_sweeps?":         "what-is-max_sweeps",
	} {
		if got := Anchor(heading); got != want {
			t.Errorf("%q has the anchor %q, want %q", heading, got, want)
		}
	}
}

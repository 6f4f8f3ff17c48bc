package patterns

import "testing"

func TestAHashMatchesWhileTheRowsThatItCoversStay(t *testing.T) {
	const firstTwo = "1 0\n0 1\n"
	ofTwo := mustRead(t, fileWith(t, firstTwo+"1 1\n"), 2, automatic).Hash
	ofAll := mustRead(t, fileWith(t, firstTwo+"1 1\n"), MaxCount, automatic).Hash
	for content, want := range map[string][2]bool{
		firstTwo + "1 1\n":      {true, true},
		firstTwo + "0 0\n":      {true, false},
		firstTwo + "1 1\n0 0\n": {true, false},
		firstTwo:                {true, false},
		"1 0\n":                 {false, false},
		"1 0\n0 0\n1 1\n":       {false, false},
	} {
		path := fileWith(t, content)
		if got := [2]bool{Matches(path, ofTwo), Matches(path, ofAll)}; got != want {
			t.Errorf("%q matches the hashes of two rows and of all: %v, want %v", content, got, want)
		}
	}
}

package patterns

import (
	"compress/gzip"
	"fmt"
	"math"
	"os"
	"strings"
	"testing"
)

const plenty = 10 // as the most patterns to read

var automatic = math.NaN() // as onFrom

// writeFiles moves the test to a new working folder, and writes files there by their names.
func writeFiles(t *testing.T, contents map[string]string) {
	t.Helper()
	t.Chdir(t.TempDir())
	for name, content := range contents {
		if err := os.WriteFile(name, []byte(content), 0o666); err != nil {
			t.Fatal(err)
		}
	}
}

// fileWith writes a file called "a", and returns that name.
func fileWith(t *testing.T, content string) string {
	t.Helper()
	writeFiles(t, map[string]string{"a": content})
	return "a"
}

func mustRead(t *testing.T, path string, most int, onFrom float64) *Set {
	t.Helper()
	set, err := Read(path, most, onFrom)
	if err != nil {
		t.Fatal(err)
	}
	return set
}

func gzipped(content string) string {
	var packed strings.Builder
	writer := gzip.NewWriter(&packed)
	_, _ = writer.Write([]byte(content)) // a Builder never fails
	_ = writer.Close()
	return packed.String()
}

// The example is two images of 2 × 2 pixels, with the grey values 255 0 128 127 and 0 0 200 255.
const (
	examplePixels   = "\xff\x00\x80\x7f" + "\x00\x00\xc8\xff"
	examplePatterns = "[1010 0011]"
	exampleIDX      = "\x00\x00\x08\x03" + "\x00\x00\x00\x02\x00\x00\x00\x02\x00\x00\x00\x02" + examplePixels
	// Manifests hold such hashes. If this one changed, stored results would seem to be of other files.
	exampleHash = "eb953fd5d9b9414b9b86ae853898478606d25b2e389420f4875c2ca067b80a63"
)

func TestEveryFormatGivesTheSamePatternsAndHash(t *testing.T) {
	const npyHeader = "{'descr': '|u1', 'fortran_order': False, 'shape': (2, 2, 2), }"
	writeFiles(t, map[string]string{
		"a.idx":    exampleIDX,
		"a.idx.gz": gzipped(exampleIDX),
		"a.npy":    fmt.Sprintf("\x93NUMPY\x01\x00\x76\x00%-117s\n%s", npyHeader, examplePixels),
		"a.csv":    "a,b,c,d\n255,0,128,127\n0,0,200,255\n",
		"A.PNG":    greyPNG(2, 255, 0, 128, 127),
		"b.png":    greyPNG(2, 0, 0, 200, 255),
		"._A.png":  "hidden, and not an image",
	})
	for _, path := range []string{"a.idx", "a.idx.gz", "a.npy", "a.csv", "."} {
		set := mustRead(t, path, plenty, automatic)
		if fmt.Sprint(set.Patterns) != examplePatterns || set.Hash != exampleHash {
			t.Errorf("%s: got %v with the hash %s", path, set.Patterns, set.Hash)
		}
	}
}

func TestTheThresholdSuitsTheScaleOfTheValues(t *testing.T) {
	hashes := map[string]bool{}
	for text, wantOnFrom := range map[string]float64{
		"1 0 1 0\n0 0 1 1\n":           0.5,
		"1 -1 1 -1\n-1 -1 1 1\n":       0.5,
		"1 0 .5 .49\n0 0 .8 1\n":       0.5,
		"255 0 128 127\n0 0 200 255\n": 128,
	} {
		set := mustRead(t, fileWith(t, text), plenty, automatic)
		if fmt.Sprint(set.Patterns) != examplePatterns || set.OnFrom != wantOnFrom {
			t.Errorf("%q: got %v, on from %v", text, set.Patterns, set.OnFrom)
		}
		if hashes[set.Hash] {
			t.Errorf("%q has the hash of other numbers", text)
		}
		hashes[set.Hash] = true
	}
}

func TestARequestedThresholdIsUsed(t *testing.T) {
	set := mustRead(t, fileWith(t, exampleIDX), plenty, 201)
	if fmt.Sprint(set.Patterns) != "[1000 0001]" || set.Width != 2 {
		t.Errorf("got %v, %d wide", set.Patterns, set.Width)
	}
	set = mustRead(t, fileWith(t, "-0.1 0 0.1\n"), plenty, 0)
	if fmt.Sprint(set.Patterns) != "[011]" {
		t.Errorf("on from 0: got %v", set.Patterns)
	}
}

func TestNoMorePatternsAreReadThanWereAskedFor(t *testing.T) {
	const rows = 3
	path := fileWith(t, "1 0\n0 1\n1 1\n")
	for most := 1; most <= rows+1; most++ {
		set := mustRead(t, path, most, automatic)
		wantMore := most < rows
		if len(set.Patterns) != min(most, rows) || set.More != wantMore {
			t.Errorf("at most %d: got %v, and More is %v", most, set.Patterns, set.More)
		}
	}
}

func TestRowsBeyondTheLimitCountForNothing(t *testing.T) {
	const wanted = "1 0\n0 1\n"
	want := mustRead(t, fileWith(t, wanted+"1 1\n"), 2, automatic)
	for _, beyond := range []string{"255 0\n", "1 0 1\n", "1 x\n"} {
		got := mustRead(t, fileWith(t, wanted+beyond), 2, automatic)
		if got.Hash != want.Hash || got.OnFrom != want.OnFrom {
			t.Errorf("%q changed the hash or the threshold", beyond)
		}
	}
}

func TestMistakesAreNamedWithTheirPlace(t *testing.T) {
	for want, content := range map[string]string{
		"a:3: this pattern has 2 values, but the first has 3": "1 0 1\n\n1 0\n",

		`a:2: "x" in column 2`:        "1 0 1\n1 x 0\n",
		"a: there is no row":          "# nothing\n",
		"with commas or spaces":       "0101\n1100\n",
		"from 0 to 999; say with":     "0 999\n",
		"from -2 to 1; say with":      "-2 1\n",
		"0 to 16, so that all bits":   "0 16\n16 0\n",
		"128 to 255, so that all":     "128 255\n",
		"a: an array of shape":        exampleIDX[:21],
		"takes 8 bytes, but the file": exampleIDX[:20],
		"ends within its header":      exampleIDX[:9],
		"labels has no patterns":      "\x00\x00\x08\x01\x00\x00\x00\x01\x07",
		"name the folder":             greyPNG(1, 0, 255),
	} {
		_, err := Read(fileWith(t, content), plenty, automatic)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestDistinctLooksOnlyAtThePatternsThatAreUsed(t *testing.T) {
	set := mustRead(t, fileWith(t, "255 0\n0 255\n\n200 9\n"), plenty, automatic)
	if err := set.Distinct(2); err != nil {
		t.Error(err)
	}
	const want = "a:4: with bits on from 128, this pattern is the same as a:1"
	if err := set.Distinct(3); err == nil || !strings.HasPrefix(err.Error(), want) {
		t.Errorf("got %v, want %s", err, want)
	}
}

// Whatever is read must be patterns of one length.
func FuzzRead(f *testing.F) {
	f.Add(exampleIDX)
	f.Add("1 0\n0 1\n")
	f.Fuzz(func(t *testing.T, content string) {
		set, err := Read(fileWith(t, content), plenty, automatic)
		if err != nil {
			return
		}
		for _, pattern := range set.Patterns {
			if pattern.Len() != set.Patterns[0].Len() {
				t.Error("the patterns differ in length")
			}
		}
	})
}

func TestARequestedThresholdMayBeNegative(t *testing.T) {
	set := mustRead(t, fileWith(t, "-3 -1 -1.5 2\n"), plenty, -1)
	if fmt.Sprint(set.Patterns) != "[0101]" {
		t.Errorf("got %v", set.Patterns)
	}
}

func TestGreysAroundZeroGetAWarningThatSuggestsZero(t *testing.T) {
	const greys = "-0.9 0.2 0.8\n"
	for text, want := range map[string]bool{greys: true, "-1 1 1\n": false, "0 0.2 0.8\n": false} {
		set := mustRead(t, fileWith(t, text), plenty, automatic)
		if got := strings.Contains(fmt.Sprint(set.Warnings), "on_from: 0 "); got != want || set.OnFrom != 0.5 {
			t.Errorf("%q: on from %v, with the warnings %q", text, set.OnFrom, set.Warnings)
		}
	}
	if set := mustRead(t, fileWith(t, greys), plenty, 0.5); len(set.Warnings) > 0 {
		t.Errorf("a requested threshold has the warnings %q", set.Warnings)
	}
}

package experiments

import (
	"os"
	"slices"
	"testing"

	"gonum.org/v1/gonum/stat"
)

// With P/M as in the paper, its closed forms give these errors of 480 at f = 0.1.
func TestLabellingCorrectsWhatTheMapsGetWrong(t *testing.T) {
	skipIfShort(t)
	t.Parallel()
	size := sample{instances: 10, trials: 10}
	for rule, want := range map[string]float64{"hebbian": 17.7, "pseudoinverse": 1.84} {
		got := results(t, &labellingKind, size, "pattern_bits=1500 patterns=300 map="+rule)
		checkMean(t, rule, per(size.trials, got["errors_before"]), expectation{mean: want})
		if stat.Mean(got["recovered"], nil) < 9 {
			t.Errorf("%s: recovered %v of 10", rule, got["recovered"])
		}
	}
}

// fashionImages is where Debian's dataset-fashion-mnist puts the test images of Xiao, Rasul and Vollgraf.
const fashionImages = "/usr/share/datasets/fashion-mnist/t10k-images-idx3-ubyte.gz"

func skipWithoutFashionImages(t *testing.T) {
	t.Helper()
	skipIfShort(t)
	if _, err := os.Stat(fashionImages); err != nil && os.Getenv("ACAM_ALL_TESTS") == "" {
		t.Skip(err)
	}
}

// The expected shares of wrong label bits come from NumPy, with labels of its own.
func TestFashionMNISTDefeatsOnlyTheHebbianMap(t *testing.T) {
	skipWithoutFashionImages(t)
	t.Parallel()
	const labelBits = 480
	size := sample{instances: 6, trials: 50}
	for settings, want := range map[string]float64{
		"map=hebbian corruption=0":         0.36,
		"map=hebbian corruption=0.2":       0.36,
		"map=nearest corruption=0.1":       0,
		"map=pseudoinverse corruption=0":   0,
		"map=pseudoinverse corruption=0.1": 0.010,
		"map=pseudoinverse corruption=0.2": 0.089,
	} {
		got := results(t, &labellingKind, size, "patterns=50 max_sweeps=0 patterns_file="+fashionImages+" "+settings)
		wrongShares := per(size.trials*labelBits, got["errors_before"])
		checkMean(t, settings, wrongShares, expectation{mean: want, standardError: want / 30})
	}
}

// The expected shares of wrong label bits come from NumPy, with labels of its own.
func TestRidgeErrsLessThanThePseudoinverseOnFashionMNIST(t *testing.T) {
	skipWithoutFashionImages(t)
	t.Parallel()
	const labelBits = 480
	size := sample{instances: 5, trials: 60}
	for settings, want := range map[string]float64{
		"map=pseudoinverse corruption=0.05": 0.117,
		"map=pseudoinverse corruption=0.1":  0.220,
		"map=pseudoinverse corruption=0.2":  0.332,
		"map=ridge corruption=0.05":         0.077,
		"map=ridge corruption=0.1":          0.153,
		"map=ridge corruption=0.2":          0.255,
	} {
		got := results(t, &labellingKind, size, "patterns=200 max_sweeps=0 patterns_file="+fashionImages+" "+settings)
		wrongShares := per(size.trials*labelBits, got["errors_before"])
		checkMean(t, settings, wrongShares, expectation{mean: want, standardError: want / 50})
	}
}

func TestTunedForFollowsTheCorruptionAndChangesOnlyTheRidgeMap(t *testing.T) {
	wrongBits := func(settings string) float64 {
		size := sample{instances: 1, trials: 20}
		got := results(t, &labellingKind, size, "n=240 pattern_bits=64 patterns=60 max_sweeps=0 "+settings)
		return got.first("errors_before")
	}
	for _, test := range []struct {
		settings, tunedFor string
		isAutomatic        bool
	}{
		{"map=ridge corruption=0", "0.01", true},
		{"map=ridge corruption=0.1", "0.1", true},
		{"map=ridge corruption=0.1", "0.3", false},
		{"map=ridge corruption=0.5", "0.4", true},
		{"map=pseudoinverse corruption=0.1", "0.3", true},
	} {
		automatic := wrongBits(test.settings)
		tuned := wrongBits(test.settings + " tuned_for=" + test.tunedFor)
		if (automatic == tuned) != test.isAutomatic {
			t.Errorf("%s: %v wrong bits, and %v if tuned for %s", test.settings, automatic, tuned, test.tunedFor)
		}
	}
}

func TestPicturesShowTheTrialsOfLabelling(t *testing.T) {
	const (
		settings = "pattern_bits=100 patterns=30 map=pseudoinverse corruption=0.17"
		pixels   = 100
	)
	size := sample{instances: 1, trials: 20}
	images := results(t, &picturesKind, size, settings)
	identified := 0
	for trial := range size.trials {
		start := trial * pixels
		if slices.Equal(images["stored"][start:start+pixels], images["identified"][start:start+pixels]) {
			identified++
		}
	}
	if identified == 0 || identified == size.trials {
		t.Fatalf("%d pictures are identified, but the test needs both successes and failures", identified)
	}
	if recovered := results(t, &labellingKind, size, settings).first("recovered"); float64(identified) != recovered {
		t.Errorf("%d pictures are identified, and %v labels recovered", identified, recovered)
	}
}

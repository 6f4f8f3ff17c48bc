package experiments

import (
	"os"
	"slices"
	"testing"
)

// fashion is where Debian's dataset-fashion-mnist puts the test images of Xiao, Rasul and Vollgraf.
const fashion = "/usr/share/datasets/fashion-mnist/t10k-images-idx3-ubyte.gz"

// The expected shares of wrong label bits come from NumPy, with labels of its own.
func TestFashionMNISTDefeatsOnlyTheHebbianMap(t *testing.T) {
	if _, err := os.Stat(fashion); err != nil && os.Getenv("ACAM_ALL_TESTS") == "" {
		t.Skip(err)
	}
	t.Parallel()
	for settings, want := range map[string]float64{
		"map=hebbian corruption=0": 0.36, "map=hebbian corruption=0.2": 0.36, "map=nearest corruption=0.1": 0,
		"map=pseudoinverse corruption=0": 0, "map=pseudoinverse corruption=0.1": 0.010, "map=pseudoinverse corruption=0.2": 0.089,
	} {
		r := results(t, &labellingKind, 6, 50, "patterns=50 max_sweeps=0 patterns_file="+fashion+" "+settings)
		checkMean(t, settings, r["errors_before"], 50*480, want, want/30)
	}
}

func TestPicturesShowTheTrialsOfLabelling(t *testing.T) {
	const settings = "pattern_bits=100 patterns=30 map=pseudoinverse corruption=0.17"
	r, right := results(t, &picturesKind, 1, 20, settings), 0.0
	for start := 0; start < len(r["stored"]); start += 100 {
		right += float64(indicator(slices.Equal(r["stored"][start:start+100], r["identified"][start:start+100])))
	}
	if want := results(t, &labellingKind, 1, 20, settings)["recovered"][0]; right != want || right == 0 || right == 20 {
		t.Errorf("%v pictures are identified, and %v labels recovered", right, want)
	}
}

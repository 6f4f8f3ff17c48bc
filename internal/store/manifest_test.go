package store

import (
	"crypto/sha256"
	"fmt"
	"path/filepath"
	"reflect"
	"strings"
	"testing"
)

var exampleManifest = Manifest{
	Format: 1,
	Config: Config{
		Experiment: "recall",
		Seed:       1,
		Instances:  2,
		Trials:     3,
		Params:     map[string]Values{"n": {"10", "20"}, "beta": {"inf"}},
		Stop:       &Stop{Measure: "recovery", MinInstances: 4, Failures: 5},
	},
	PatternFiles: map[string]string{"a.npy": "cd"},
	SHA256:       "ab",
}

const exampleManifestText = `{
  "format": 1,
  "config": {
    "experiment": "recall",
    "seed": 1,
    "instances": 2,
    "trials": 3,
    "params": {
      "beta": "inf",
      "n": [
        "10",
        "20"
      ]
    },
    "stop": {
      "measure": "recovery",
      "min_instances": 4,
      "failures": 5
    }
  },
  "pattern_files": {
    "a.npy": "cd"
  },
  "csv_sha256": "ab"
}
`

// fileWith returns the path of a new file.
func fileWith(t *testing.T, content string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "file")
	writeFile(t, path, content)
	return path
}

func TestAManifestIsWrittenAndReadBack(t *testing.T) {
	if got := string(exampleManifest.Encode()); got != exampleManifestText {
		t.Errorf("got %s", got)
	}
	got, err := ReadManifest(fileWith(t, exampleManifestText))
	if !reflect.DeepEqual(got, exampleManifest) {
		t.Errorf("got %+v, %v", got, err)
	}
}

func TestOtherFilesAreRefusedAsManifests(t *testing.T) {
	for text, want := range map[string]string{
		string(Manifest{Format: Format + 1}.Encode()):    "is newer",
		`{"config": "of another type", "format": 99}`:    "format 99 is newer",
		`{"format": 1, "config": {"params": {"n": 10}}}`: "not a manifest",
		exampleManifestText[:100]:                        "not a manifest",
	} {
		_, err := ReadManifest(fileWith(t, text))
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %s", text, err, want)
		}
	}
}

func TestChecksumIsThatOfTheFileWithoutCarriageReturns(t *testing.T) {
	asWritten := strings.Repeat("1,2\n", 50_000) // several buffers long
	want := fmt.Sprintf("%x", sha256.Sum256([]byte(asWritten)))
	for _, lineEnd := range []string{"\n", "\r\n"} {
		path := fileWith(t, strings.ReplaceAll(asWritten, "\n", lineEnd))
		if got, err := Checksum(path); got != want {
			t.Errorf("%q: got %s, %v", lineEnd, got, err)
		}
	}
}

func TestWhatCannotBeReadHasNoChecksum(t *testing.T) {
	folder := t.TempDir()
	for _, path := range []string{folder, filepath.Join(folder, "missing")} {
		if sum, err := Checksum(path); err == nil {
			t.Errorf("%s: got %s", path, sum)
		}
	}
}

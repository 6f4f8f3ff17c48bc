package patterns

import (
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestThePlacesInAMatrixMarketFileAreNotTakenForPatterns(t *testing.T) {
	const text = "%%MatrixMarket matrix coordinate integer general\n200 200 2\n5 150 1\n150 5 1\n"
	path := filepath.Join(t.TempDir(), "patterns.mtx")
	if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
		t.Fatal(err)
	}
	_, err := Read(path, MaxCount, math.NaN())
	if err == nil || !strings.Contains(err.Error(), "a Matrix Market file") {
		t.Errorf("got %v, want the format as the cause", err)
	}
}

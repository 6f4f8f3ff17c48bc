package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// Planting the faults takes minutes, so CI does not. This keeps the list from going stale unseen.
func TestEveryFaultStillHasItsPlace(t *testing.T) {
	for _, f := range faults {
		source, err := os.ReadFile(filepath.Join("../..", f.file))
		if err != nil || !strings.Contains(string(source), f.right) {
			t.Errorf("%s no longer has %q; respell the fault in list.go", f.file, f.right)
		}
	}
}

package acam

import (
	"errors"
	"os"
	"os/exec"
	"regexp"
	"strconv"
	"strings"
	"testing"
)

// The compiler for arm64 fuses every product that it may, so its output shows each place
// where processors could round differently.
func TestResultsUseOnlyPortableArithmetic(t *testing.T) {
	packages, err := exec.CommandContext(t.Context(), "go", "list", "-deps", "-f", "{{if and .Module .Module.Main}}{{.ImportPath}}{{end}}", "./internal/runner").Output()
	if err != nil {
		t.Fatal(err)
	}
	build := exec.CommandContext(t.Context(), "go", append([]string{"build", "-gcflags=-S"}, strings.Fields(string(packages))...)...)
	build.Env = append(os.Environ(), "GOOS=linux", "GOARCH=arm64")
	assembly, err := build.CombinedOutput()
	if err != nil {
		t.Fatalf("%v: %.2000s", err, assembly)
	}
	here, _ := os.Getwd()
	intended := 0
	for _, match := range regexp.MustCompile(`\(`+regexp.QuoteMeta(here)+`/(.+):(\d+)\)\s+FN?M(?:ADD|SUB)`).FindAllSubmatch(assembly, -1) {
		if strings.Contains(sourceLine(t, string(match[1]), string(match[2])), "math.FMA(") {
			intended++
		} else {
			t.Errorf("%s:%s: a product is fused with a sum; write float64(x*y)", match[1], match[2])
		}
	}
	if intended == 0 {
		t.Error("the search missed the calls of math.FMA")
	}
}

func sourceLine(t *testing.T, path, number string) string {
	text, readErr := os.ReadFile(path)
	line, err := strconv.Atoi(number)
	if err = errors.Join(readErr, err); err != nil {
		t.Fatal(err)
	}
	return strings.Split(string(text), "\n")[line-1]
}

package acam

import (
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
	if testing.Short() {
		t.Skip("it compiles the program for another processor")
	}
	assembly := compileForARM(t, ownDependencies(t, "internal/runner"))
	root, err := os.Getwd()
	if err != nil {
		t.Fatal(err)
	}
	// A line of the listing has "(FILE:LINE)" before its instruction.
	fusedInstruction := regexp.MustCompile(`\(` + regexp.QuoteMeta(root) + `/(.+):(\d+)\)\s+FN?M(?:ADD|SUB)`)
	intended := 0
	for _, match := range fusedInstruction.FindAllStringSubmatch(assembly, -1) {
		path, lineNumber := match[1], match[2]
		if strings.Contains(sourceLine(t, path, lineNumber), "math.FMA(") {
			intended++
		} else {
			t.Errorf("%s:%s: a product is fused with a sum; write float64(x*y)", path, lineNumber)
		}
	}
	if intended == 0 {
		t.Error("the search missed the calls of math.FMA")
	}
}

// compileForARM returns the assembly listing of the packages in some folders.
func compileForARM(t *testing.T, folders []string) string {
	t.Helper()
	arguments := []string{"build", "-gcflags=-S"}
	for _, folder := range folders {
		arguments = append(arguments, "./"+folder)
	}
	build := exec.CommandContext(t.Context(), "go", arguments...)
	build.Env = append(os.Environ(), "GOOS=linux", "GOARCH=arm64")
	assembly, err := build.CombinedOutput()
	if err != nil {
		t.Fatalf("%v: %.2000s", err, assembly)
	}
	return string(assembly)
}

func sourceLine(t *testing.T, path, lineNumber string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	number, err := strconv.Atoi(lineNumber)
	if err != nil {
		t.Fatal(err)
	}
	return strings.Split(string(text), "\n")[number-1]
}

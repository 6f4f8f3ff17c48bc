package memory

import (
	"errors"
	"os"
	"os/exec"
	"strings"
	"testing"
)

// firstCodeBlock returns the first block of code in some language on a page of the manual.
func firstCodeBlock(t *testing.T, page, language string) string {
	t.Helper()
	text := string(must(os.ReadFile("../../" + page)))
	_, rest, found := strings.Cut(text, "```"+language+"\n")
	if !found {
		t.Fatalf("%s has no block of %s", page, language)
	}
	code, _, _ := strings.Cut(rest, "```")
	return code
}

// The README's program is run by the manual's commands, from a module beside the checkout, as a user would.
func TestTheManualsProgramRunsFromAnotherModule(t *testing.T) {
	if testing.Short() {
		t.Skip("it builds a program")
	}
	t.Parallel()
	scratch := t.TempDir()
	usersModule := scratch + "/mine"
	program := firstCodeBlock(t, "README.md", "go")
	err := errors.Join(
		os.Symlink(must(os.Getwd())+"/../..", scratch+"/acam"),
		os.Mkdir(usersModule, 0o777),
		os.WriteFile(usersModule+"/main.go", []byte(program), 0o666),
	)
	if err != nil {
		t.Fatal(err)
	}

	run := exec.CommandContext(t.Context(), "sh", "-ec", firstCodeBlock(t, "docs/library.md", "sh"))
	run.Dir = usersModule
	run.Env = append(os.Environ(), "GOSUMDB=off") // building this test has checked the same modules
	output, err := run.CombinedOutput()
	if err != nil || !strings.HasSuffix(string(output), "hello\n") {
		t.Errorf("%v: %s", err, output)
	}
}

func TestTheManualShowsTheRetrieversExample(t *testing.T) {
	code := firstCodeBlock(t, "docs/library.md", "go")
	examples := strings.ReplaceAll(string(must(os.ReadFile("example_test.go"))), "\n\t", "\n")
	if !strings.Contains(examples, code) {
		t.Errorf("the manual's code is not that of an example:\n%s", code)
	}
}

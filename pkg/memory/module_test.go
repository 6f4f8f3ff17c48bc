package memory

import (
	"errors"
	"os"
	"os/exec"
	"strings"
	"testing"
)

// The README's program and the manual's commands, run as a user would.
func TestTheManualsProgramRunsFromAnotherModule(t *testing.T) {
	if testing.Short() {
		t.Skip("it builds a program")
	}
	t.Parallel()
	block := func(page, language string) string {
		_, text, _ := strings.Cut(string(must(os.ReadFile("../../"+page))), "```"+language+"\n")
		text, _, _ = strings.Cut(text, "```")
		return text
	}
	scratch := t.TempDir()
	own := scratch + "/mine"
	err := errors.Join(os.Symlink(must(os.Getwd())+"/../..", scratch+"/acam"), os.Mkdir(own, 0o777), os.WriteFile(own+"/main.go", []byte(block("README.md", "go")), 0o666))
	if err != nil {
		t.Fatal(err)
	}
	run := exec.CommandContext(t.Context(), "sh", "-ec", block("docs/library.md", "sh"))
	run.Dir, run.Env = own, append(os.Environ(), "GOSUMDB=off") // building this test has checked the same modules
	if out, err := run.CombinedOutput(); err != nil || !strings.HasSuffix(string(out), "hello <nil>\n") {
		t.Errorf("%v: %s", err, out)
	}
}

func TestTheManualShowsTheRetrieversExample(t *testing.T) {
	_, code, found := strings.Cut(string(must(os.ReadFile("../../docs/library.md"))), "```go\n")
	code, _, _ = strings.Cut(code, "```")
	examples := strings.ReplaceAll(string(must(os.ReadFile("example_test.go"))), "\n\t", "\n")
	if !found || !strings.Contains(examples, code) {
		t.Errorf("the manual's code is not that of an example:\n%s", code)
	}
}

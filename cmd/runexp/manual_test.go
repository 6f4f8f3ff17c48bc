//go:build unix

package main

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

var (
	codeBlock  = regexp.MustCompile("(?s)```(?:sh|yaml|python)\n(.*?)```")
	fileName   = regexp.MustCompile(`^# (\S+\.(?:yaml|py))`)
	systemData = regexp.MustCompile(`/usr/share/\S+`)
	// These take minutes or a cluster, so only their arguments are checked.
	tooLong = regexp.MustCompile(`^runexp (paper( extras)?|check( --\w+)?|verify|submit [^>]*)$`)
)

// A block that starts with "# NAME.yaml" or "# NAME.py" is saved, and every runexp line is run.
// The cookbook's scripts then run on what those lines have written.
func TestTheManualsCommandsWork(t *testing.T) {
	slow(t)
	t.Parallel()
	pages := must(filepath.Glob(filepath.Join(checkout, "docs/*.md")))
	pages = append(pages, filepath.Join(checkout, "README.md"))
	for _, page := range pages {
		t.Run(filepath.Base(page), func(t *testing.T) {
			w := newProcessWorkspace(t, small)
			w.write("my-code.alist", fromCheckout("testdata/irregular-100.alist"))
			text := string(must(os.ReadFile(page)))
			printed := w.followPage(text)
			if filepath.Base(page) == "cookbook.md" {
				t.Run("Python", func(t *testing.T) { checkPythonRecipes(t, w.dir, text, printed) })
			}
		})
	}
}

// followPage saves the files of a page and runs its runexp lines. It returns what they printed.
func (w workspace) followPage(page string) string {
	var printed strings.Builder
	var lackingData []string // the configs whose data is not installed
	isLacking := func(word string) bool { return slices.Contains(lackingData, word) }
	for _, match := range codeBlock.FindAllStringSubmatch(page, -1) {
		block := match[1]
		if name := fileName.FindStringSubmatch(block); name != nil {
			w.write(name[1], block)
			if lacksData(block) {
				lackingData = append(lackingData, name[1])
			}
		}
		for line := range strings.Lines(block) {
			command, _, _ := strings.Cut(line, " #")
			command = strings.TrimSpace(command)
			if strings.HasPrefix(command, "runexp ") && !slices.ContainsFunc(strings.Fields(command), isLacking) {
				printed.WriteString(w.expect(w.shell(shortened(command)), 0))
			}
		}
	}
	return printed.String()
}

// lacksData reports whether a config reads a data set that is not installed, and may be skipped.
func lacksData(config string) bool {
	path := systemData.FindString(config)
	if path == "" || os.Getenv("ACAM_ALL_TESTS") != "" {
		return false
	}
	_, err := os.Stat(path)
	return err != nil
}

// quickTheory chooses a regular graph, whose theory takes a thirtieth of the time of the paper's ensemble.
const quickTheory = "--set input_degree=5 --set node_degree=6 --set n=600"

// firstRecipe runs in full, because the cookbook shows its table and loads it in Python.
const firstRecipe = "runexp run first.yaml"

// shortened returns a form of a command that ends quickly.
func shortened(command string) string {
	switch {
	case command == firstRecipe:
		return command
	case tooLong.MatchString(command):
		return command + " --help"
	case strings.HasPrefix(command, "runexp run ") && strings.Contains(command, "theory.yaml"):
		return command + " --set instances=2 --set trials=1 " + quickTheory
	case strings.HasPrefix(command, "runexp run "), strings.HasSuffix(command, " --partial"):
		return command + " --set instances=2 --set trials=1"
	default:
		return command
	}
}

func TestGeneratedDocsAreCurrent(t *testing.T) {
	slow(t)
	w := workspace{T: t, dir: checkout}
	commandOf := map[string]string{
		"configs/schema.json": "schema",
		"docs/reference.md":   "list --markdown",
		"docs/claims.md":      "verify --markdown",
	}
	for name, command := range commandOf {
		if w.run(command, 0) != w.read(name) {
			t.Errorf("%s is out of date; run make docs", name)
		}
	}
}

//go:build unix

package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

var (
	fenced     = regexp.MustCompile("(?s)```(sh|yaml)\n(.*?)```")
	configName = regexp.MustCompile(`^# (\S+\.yaml)`)
	systemData = regexp.MustCompile(`/usr/share/\S+`)
	// These take minutes or a cluster, so only their arguments are checked.
	tooLong = regexp.MustCompile(`^runexp (paper( extras)?|check( --\w+)?|verify|submit [^>]*)$`)
)

// A YAML block that starts with "# NAME.yaml" is saved, and every runexp line is run.
func TestTheManualsCommandsWork(t *testing.T) {
	t.Parallel()
	for _, page := range append(must(filepath.Glob("../../docs/*.md")), "../../README.md") {
		w := newWorkspace(t, small)
		lacking := map[string]bool{} // the configs whose data is not installed
		w.write("my-code.alist", string(must(os.ReadFile("../../testdata/irregular-100.alist"))))
		for _, block := range fenced.FindAllStringSubmatch(string(must(os.ReadFile(page))), -1) {
			if name := configName.FindStringSubmatch(block[2]); name != nil {
				w.write(name[1], block[2])
				if data := systemData.FindString(block[2]); data != "" && os.Getenv("ACAM_ALL_TESTS") == "" {
					_, err := os.Stat(data)
					lacking[name[1]] = err != nil
				}
			}
			for line := range strings.Lines(block[2]) {
				line, _, _ = strings.Cut(line, " #")
				if line = strings.TrimSpace(line); !strings.HasPrefix(line, "runexp ") || slices.ContainsFunc(strings.Fields(line), func(word string) bool { return lacking[word] }) {
					continue
				}
				if tooLong.MatchString(line) {
					line += " --help"
				} else if strings.HasPrefix(line, "runexp run ") {
					line += " --set instances=2 --set trials=2"
				}
				cmd := exec.CommandContext(t.Context(), "sh", "-c", line)
				cmd.Dir, cmd.Env = w.dir, append(os.Environ(), "PATH="+filepath.Dir(binary)+":"+os.Getenv("PATH"))
				w.expect(cmd, 0)
			}
		}
	}
}

func TestGeneratedDocsAreCurrent(t *testing.T) {
	t.Parallel()
	w := workspace{t, "../..", binary}
	for name, args := range map[string]string{"configs/schema.json": "schema", "docs/reference.md": "list --markdown", "docs/claims.md": "verify --markdown"} {
		if w.run(args, 0) != w.read(name) {
			t.Errorf("%s is out of date; run make docs", name)
		}
	}
}

func TestEveryBuiltInConfigBelongsToAFigureAndIsDocumented(t *testing.T) {
	manual := string(must(os.ReadFile("../../docs/figures.md")))
	work := must(planPaper(paperNames()))
	paths := append(must(filepath.Glob("../../configs/*.yaml")), must(filepath.Glob("../../configs/extras/*.yaml"))...)
	for _, path := range paths {
		if name := strings.TrimSuffix(filepath.Base(path), ".yaml"); !slices.Contains(work.results, name) || !strings.Contains(manual, "`"+name+"`") {
			t.Errorf("%s is in no figure, or not in docs/figures.md", name)
		}
	}
	if len(work.results) != len(paths) {
		t.Errorf("the figures use %d results, but there are %d configs", len(work.results), len(paths))
	}
}

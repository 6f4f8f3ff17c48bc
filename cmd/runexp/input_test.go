//go:build unix

package main

import (
	"encoding/xml"
	"errors"
	"io"
	"os"
	"slices"
	"strings"
	"testing"
)

func TestBadInputExitsWithTwoBeforeAnyWork(t *testing.T) {
	w := newWorkspace(t, small)
	w.write("bad.yaml", "experiment: recall\nparams:\n  n: 100.5\n")
	w.write("other/my.yaml", small)
	messageOf := map[string]string{
		"run my.yaml bad.yaml":           "bad.yaml:3:",
		"run absent.yaml":                "absent.yaml: no such file",
		"run my.yaml other/my.yaml":      "same name",
		"run my.yaml --set coruption=1":  "did you mean",
		"run my.yaml --workers 0":        "--workers 0",
		"run my.yaml --shard 0/2":        "--shard",
		"run my.yaml --against-exact=-1": "give a number of tasks",
		"run my.yaml --outt x":           "unknown flag",
		"run my.yaml --out my.yaml":      "not a folder",
		"run my.yaml --seed 2":           "--set seed=VALUE",
		"run":                            "needs at least one config",
		"rnu":                            "Did you mean",
		"paper fig9":                     "no built-in",
		"init recal":                     `did you mean "recall"`,
		"plot my.yaml":                   "runexp run makes it",
		"plot --log-y":                   "need a config, CSV or name",
		"plot my.yaml --partial":         "no finished task",
		"plot my.yaml --set n=40":        "--set goes with --partial",
		"check":                          "no results",
		"check --tasks 0":                "give at least 1",
		"verify":                         "runexp paper",
		"export my.yaml --point 7":       "points 1 to 6",
	}
	for line, message := range messageOf {
		w.run(line, 2, message)
	}
	if entries := must(os.ReadDir(w.dir)); len(entries) != 3 {
		t.Errorf("refused commands left %v", entries)
	}
}

func TestTextFromConfigsStaysText(t *testing.T) {
	w := newWorkspace(t, `experiment: capacity
instances: 1
params: {graph_file: ['=1+1', '<b>&']}
plot: {title: "</text><script>\x01&"}
`)
	w.write("=1+1", fromCheckout("testdata/hamming.alist"))
	w.write("<b>&", fromCheckout("testdata/hamming.alist"))
	w.run("run my.yaml", 0)

	for _, name := range []string{"results/my.csv", "results/my.summary.csv"} {
		w.expectText(name, ",./=1+1,")
		if strings.Contains(w.read(name), ",=") {
			t.Errorf("%s has a formula:\n%s", name, w.read(name))
		}
	}

	decoder := xml.NewDecoder(strings.NewReader(w.read("figures/my.svg")))
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return
		}
		w.succeed(err)
		element, isElement := token.(xml.StartElement)
		if isElement && !slices.Contains([]string{"svg", "g", "path", "text"}, element.Name.Local) {
			t.Fatalf("the SVG has the element %s", element.Name.Local)
		}
	}
}

func TestGuessedEncodingIsReportedWhereItMatters(t *testing.T) {
	const cyrillic = "\xcc\xee\xff" // in Windows-1251
	w := newWorkspace(t, "experiment: codewords\nplot: {title: "+cyrillic+"}\n")
	w.run("run my.yaml --dry-run", 0, "my.yaml:2: warning: the file's encoding is not UTF-8")

	w.write("my.yaml", "experiment: capacity\nparams: {graph_file: "+cyrillic+".alist}\n")
	w.run("run my.yaml", 2, "no such file", "encoding is not UTF-8")

	w.write("my.yaml", "experiment: codewords # "+cyrillic+"\n")
	if output := w.run("run my.yaml --dry-run", 0); strings.Contains(output, "warning") {
		t.Errorf("a comment got a warning:\n%s", output)
	}
}

//go:build unix

package main

import (
	"strings"
	"testing"
)

func TestResultsFollowTheContentOfAPatternsFile(t *testing.T) {
	t.Parallel()
	w := newWorkspace(t, "experiment: labelling\ninstances: 2\ntrials: 3\nparams:\n  patterns_file: own.csv\n  map: [pseudoinverse, nearest]\n  corruption: 0\n")
	const two = "1,0,0,1,1,0\n0,1,0,1,0,0\n"
	w.write("own.csv", two)
	w.run("run my.yaml", 0, "own.csv: read 2 patterns of 6 bits, which are on from the value 0.5", "4 tasks to compute")
	w.write("own.csv", "# the same\n"+strings.ReplaceAll(two, ",", " "))
	w.run("run my.yaml", 0, "0 tasks to compute")
	w.run("check --full", 0)
	w.write("own.csv", "1,1"+two[3:])
	w.run("check", 1, "patterns_file")
	w.run("run my.yaml", 0, "4 tasks to compute")
	for last, want := range map[string]string{"0,1,1,0,0,1": "linearly dependent", "1,0,0,1,1,0": "same as own.csv:1", "1,0": "has 2 values"} {
		w.write("own.csv", two+last)
		w.run("run my.yaml", 2, "my.yaml:5: patterns_file: own.csv:3: ", want)
	}
}

package slurm

import (
	"strings"
	"testing"
)

func TestSettingsThatSlurmWouldRefuseAreRefused(t *testing.T) {
	for want, job := range map[string]Job{
		"--shards 0":     {Shards: 0, CPUs: 1},
		"--shards 1001":  {Shards: MaxShards + 1, CPUs: 1},
		"--throttle -1":  {Shards: 1, CPUs: 1, Throttle: -1},
		"--cpus 0":       {Shards: 1, CPUs: 0},
		`--time "2h"`:    {Shards: 1, CPUs: 1, Time: "2h"},
		`--mem "1.5G"`:   {Shards: 1, CPUs: 1, Memory: "1.5G"},
		"backslash":      {Shards: 1, CPUs: 1, Logs: `a\b`},
		"with its value": {Shards: 1, CPUs: 1, Options: []string{"--account", "lab"}},
	} {
		if err := job.Check(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %s", err, want)
		}
	}
}

func TestSlurmsOwnSpellingsAreAccepted(t *testing.T) {
	for _, job := range []Job{
		{Shards: MaxShards, CPUs: 1},
		{Shards: 1, CPUs: 1, Time: "2:00:00", Memory: "500"},
		{Shards: 1, CPUs: 1, Time: "1-12", Memory: "4gb"},
		{Shards: 1, CPUs: 1, Time: "UNLIMITED", Memory: "1T"},
	} {
		if err := job.Check(); err != nil {
			t.Error(err)
		}
	}
}

// checkOption checks a job that has a time and a memory of its own, and one option to pass on.
func checkOption(option string) error {
	job := Job{Shards: 1, CPUs: 1, Time: "9", Memory: "1G", Options: []string{option}}
	return job.Check()
}

func TestConflictingOptionsAreRefusedInEverySpelling(t *testing.T) {
	for option, want := range map[string]string{
		"--array=1-32%4":   "--throttle",
		"--arr=1":          "--throttle",
		"-a1-4":            "--throttle",
		"-vQ":              "job number",
		"--wrap=ls":        "own script",
		"-t5":              "use one",
		"--mem=2G":         "use one",
		"--mem-per-cpu=1G": "together",
	} {
		if err := checkOption(option); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want an error with %s", option, err, want)
		}
	}
}

func TestOptionsThatOnlyResembleAConflictAreAccepted(t *testing.T) {
	for _, option := range []string{"--time-min=1", "--account=a", "-Alab", "--mem-bind=local", "-pshort", "-c4"} {
		if err := checkOption(option); err != nil {
			t.Errorf("%s: %v", option, err)
		}
	}
}

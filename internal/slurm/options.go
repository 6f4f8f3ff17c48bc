package slurm

import (
	"errors"
	"fmt"
	"strings"
)

// option is one of the options of sbatch, which takes each in several spellings: "--job-name=my",
// that name cut short as in "--job=my", and a letter with the value attached as in "-Jmy".
type option struct {
	name     string
	shortest string // the shortest start of the name that no other option shares
	letter   string // empty if it has none
}

var (
	arrayOption        = option{name: "array", shortest: "ar", letter: "a"}
	cpusOption         = option{name: "cpus-per-task", shortest: "cpus-per-t", letter: "c"}
	jobNameOption      = option{name: "job-name", shortest: "job", letter: "J"}
	memoryOption       = option{name: "mem", shortest: "mem"}
	memoryPerCPUOption = option{name: "mem-per-cpu", shortest: "mem-per-c"}
	outputOption       = option{name: "output", shortest: "ou", letter: "o"}
	partitionOption    = option{name: "partition", shortest: "part", letter: "p"}
	quietOption        = option{name: "quiet", shortest: "qu", letter: "Q"}
	testOnlyOption     = option{name: "test-only", shortest: "te"}
	timeOption         = option{name: "time", shortest: "time", letter: "t"}
	wrapOption         = option{name: "wrap", shortest: "wr"}
)

// switchLetters are the letters of the options that take no value. Another letter may follow them
// in the same word, as in "-vJmy".
const switchLetters = "hHkOQsvVW"

// valueIn returns the value that a word of the command line gives the option, and whether the word
// spells the option at all.
func (o option) valueIn(word string) (value string, found bool) {
	if setting, isLong := strings.CutPrefix(word, "--"); isLong {
		name, value, _ := strings.Cut(setting, "=")
		return value, strings.HasPrefix(o.name, name) && strings.HasPrefix(name, o.shortest)
	}
	if o.letter == "" {
		return "", false
	}
	before, value, hasLetter := strings.Cut(strings.TrimPrefix(word, "-"), o.letter)
	// After a letter that takes a value, ours would only be a part of that value.
	onlySwitchesBefore := strings.Trim(before, switchLetters) == ""
	return value, hasLetter && onlySwitchesBefore
}

// optionValue returns the last value that the user has passed on for an option.
func (j *Job) optionValue(wanted option) (last string, found bool) {
	for _, word := range j.Options {
		if value, ok := wanted.valueIn(word); ok {
			last = value
			found = true
		}
	}
	return last, found
}

// hasOption reports whether the user has passed on an option.
func (j *Job) hasOption(wanted option) bool {
	_, found := j.optionValue(wanted)
	return found
}

// checkOptions refuses what would break the jobs, or silently overrule another flag.
func (j *Job) checkOptions() error {
	for _, word := range j.Options {
		if !strings.HasPrefix(word, "-") {
			return errors.New("--sbatch: give each option with its value, such as --sbatch=--account=lab")
		}
	}
	for _, ban := range j.bans() {
		if j.hasOption(ban.option) {
			return fmt.Errorf("--sbatch=--%s: %s", ban.option.name, ban.reason)
		}
	}
	return nil
}

// ban is an option that the user must not pass on, and why.
type ban struct {
	option option
	reason string
}

// bans returns the options that never go with the jobs, and those that do not go with this Job's settings.
func (j *Job) bans() []ban {
	var bans []ban
	forbid := func(banned option, reason string) {
		bans = append(bans, ban{option: banned, reason: reason})
	}
	forbid(arrayOption,
		"the shards are the array; give their number with --shards, and the most that run at once with --throttle")
	forbid(wrapOption, "the jobs have their own script")
	forbid(quietOption, "it hides the job number that the assembling job waits for")
	if j.CPUs > 1 {
		forbid(cpusOption, "--cpus gives that too; use one")
	}
	if j.Partition != "" {
		forbid(partitionOption, "--partition gives that too; use one")
	}
	if j.Time != "" {
		forbid(timeOption, "--time gives that too; use one")
	}
	if j.Memory != "" {
		forbid(memoryOption, "--mem gives that too; use one")
		forbid(memoryPerCPUOption, "Slurm does not take it together with --mem")
	}
	return bans
}

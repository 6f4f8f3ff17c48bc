package slurm

import (
	"fmt"
	"strings"
)

// option is one of sbatch's, which also takes a long name cut down to its shortest unambiguous
// start, and a short one with its value attached.
type option struct {
	long, shortest string
	short          byte
}

var (
	jobName  = option{"job-name", "job", 'J'}
	output   = option{"output", "ou", 'o'}
	testOnly = option{"test-only", "te", 0}
)

// flags are the short options without a value, which others may follow in one word.
const flags = "hHkOQsvVW"

// given returns the last value that the user has passed on for an option.
func (j *Job) given(o option) (value string, found bool) {
	for _, word := range j.Options {
		if long, isLong := strings.CutPrefix(word, "--"); isLong {
			if name, text, _ := strings.Cut(long, "="); strings.HasPrefix(o.long, name) && strings.HasPrefix(name, o.shortest) {
				value, found = text, true
			}
		} else if i := strings.IndexByte(word, o.short); i > 0 && strings.Trim(word[1:i], flags) == "" {
			value, found = word[i+1:], true
		}
	}
	return value, found
}

// checkOptions refuses what would break the jobs, or silently overrule another flag.
func (j *Job) checkOptions() error {
	for _, c := range []struct {
		option
		conflicts bool
		reason    string
	}{
		{option{"array", "ar", 'a'}, true, "the shards are the array; give their number with --shards, and the most that run at once with --throttle"},
		{option{"wrap", "wr", 0}, true, "the jobs have their own script"},
		{option{"quiet", "qu", 'Q'}, true, "it hides the job number that the assembling job waits for"},
		{option{"cpus-per-task", "cpus-per-t", 'c'}, j.CPUs > 1, "--cpus gives that too; use one"},
		{option{"partition", "part", 'p'}, j.Partition != "", "--partition gives that too; use one"},
		{option{"time", "time", 't'}, j.Time != "", "--time gives that too; use one"},
		{option{"mem", "mem", 0}, j.Memory != "", "--mem gives that too; use one"},
		{option{"mem-per-cpu", "mem-per-c", 0}, j.Memory != "", "Slurm does not take it together with --mem"},
	} {
		if _, found := j.given(c.option); found && c.conflicts {
			return fmt.Errorf("--sbatch=--%s: %s", c.long, c.reason)
		}
	}
	return nil
}

package slurm

import (
	"cmp"
	"strconv"
	"strings"

	"example.com/acam/internal/base/shell"
)

// The script is put together from the parts below, in which Script fills in each {{name}}.
//
// The user's text reaches the jobs only as quoted arguments, never as a #SBATCH line.
// With exec, the SIGTERM of a cancellation or a time limit reaches the command.
const (
	submitShards = `#!/bin/sh
set -eu
logs={{logs}}
mkdir -p "$logs"
unset SBATCH_ARRAY_INX # it would make an array of the assembling job
submit() { sbatch {{common options}} "$@"; }
set -- {{folder}} {{command}}

array=$(submit {{shard options}} /dev/stdin "$@" <<'JOB'
#!/bin/sh
cd "$1" && shift && exec "$@" --shard "$SLURM_ARRAY_TASK_ID/{{shards}}"
JOB
)
`

	submitAssembly = `# Under --clusters, sbatch chooses anew at each call, and prints "ID;CLUSTER".
case $array in *\;*) cluster=${array#*;} ;; *) cluster= ;; esac
array=${array%%;*}
case $array in '' | *[!0-9]*) echo "sbatch gave no job number, but: $array" >&2 && exit 1 ;; esac
echo "job $array: {{shards}} shards"

# If a shard fails or is cancelled, Slurm drops this job. Submitting again completes the sweep.
assembly=$(submit {{assembly options}} ${cluster:+"--clusters=$cluster"} ` +
		`--dependency="afterok:$array" --kill-on-invalid-dep=yes /dev/stdin "$@" <<'JOB'
#!/bin/sh
cd "$1" && shift && exec "$@"
JOB
)
echo "job ${assembly%%;*}: assembles the result"
printf 'logs: %s\n' "$logs"
`

	// Under --test-only, sbatch gives no job number for the assembling job to wait for.
	endOfTest = "echo 'only a test: nothing was submitted'\n"
)

// Script returns the shell script that submits the jobs.
func (j *Job) Script() string {
	outline := submitShards + submitAssembly
	if j.hasOption(testOnlyOption) {
		outline = submitShards + endOfTest
	}
	// A Replacer makes a single pass, so it leaves alone any braces in the user's text.
	blanks := strings.NewReplacer(
		"{{logs}}", shell.Quote(j.Logs),
		"{{folder}}", shell.Quote(j.Folder),
		"{{command}}", shell.QuoteAll(j.Command),
		"{{shards}}", strconv.Itoa(j.Shards),
		"{{common options}}", shell.QuoteAll(j.commonOptions()),
		"{{shard options}}", shell.QuoteAll(j.shardOptions()),
		"{{assembly options}}", shell.QuoteAll(j.assemblyOptions()),
	)
	return blanks.Replace(outline)
}

// commonOptions returns the options of both calls of sbatch, with the user's own last. Those of
// each single call follow them, and so prevail: sbatch keeps the last of a repeated option.
func (j *Job) commonOptions() []string {
	options := []string{"--parsable", "--ntasks=1", "--cpus-per-task=" + strconv.Itoa(j.CPUs), "--open-mode=append"}
	if j.Partition != "" {
		options = append(options, "--partition="+j.Partition)
	}
	if j.Time != "" {
		options = append(options, "--time="+j.Time)
	}
	if j.Memory != "" {
		options = append(options, "--mem="+j.Memory)
	}
	return append(options, j.Options...)
}

func (j *Job) shardOptions() []string {
	array := "--array=1-" + strconv.Itoa(j.Shards)
	if j.Throttle > 0 {
		array += "%" + strconv.Itoa(j.Throttle)
	}
	options := []string{"--job-name=" + j.nameInQueue(), array}
	return j.withLog(options, "%A_%a.log") // the array's job number, and the shard's index
}

func (j *Job) assemblyOptions() []string {
	options := []string{"--job-name=" + j.nameInQueue() + "-assemble"}
	return j.withLog(options, "%j.log") // the job number
}

// nameInQueue returns the name that the user has given the jobs, or else the Job's.
func (j *Job) nameInQueue() string {
	usersName, _ := j.optionValue(jobNameOption)
	return cmp.Or(usersName, j.Name)
}

// withLog adds the option that sends a job's output to a file in the folder of logs, unless the user
// has sent it elsewhere. Slurm expands the patterns in the file's name.
func (j *Job) withLog(options []string, file string) []string {
	if j.hasOption(outputOption) {
		return options
	}
	folder := strings.ReplaceAll(j.Logs, "%", "%%") // it would expand patterns here too
	return append(options, "--output="+folder+"/"+file)
}

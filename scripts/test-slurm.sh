#!/usr/bin/env bash
# Tests runexp submit on a real Slurm of two nodes. Usage: test-slurm.sh RUNEXP
# It needs root, and Debian's slurmctld, slurmd, slurm-client, munge and iproute2.
set -euo pipefail

# The daemons listen on every address, so they get a network of their own. They get their
# own processes too, so that none can outlive this script.
if [ -z "${ACAM_PRIVATE_CLUSTER:-}" ]; then
	for tool in slurmctld slurmd sbatch munged ip unshare; do
		command -v "$tool" >/dev/null || { echo "$tool is missing; see docs/architecture.md" >&2; exit 1; }
	done
	ACAM_PRIVATE_CLUSTER=1 exec unshare --net --pid --fork --mount-proc --kill-child "$0" "$(realpath "$1")"
fi
runexp=$1
root=$(mktemp -d)
passed=0
finish() {
	status=$?
	[ $status = 0 ] || tail -n 15 "$root"/*.log "$root"/work/*/.cache/slurm/*.log >&2 || true
	rm -rf "$root"
	exit $status
}
trap finish EXIT
trap 'exit 1' INT TERM

# await DESCRIPTION COMMAND... retries the command for up to three minutes.
await() {
	for _ in $(seq 900); do
		"${@:2}" && return
		sleep 0.2
	done
	echo "FAIL: timed out waiting for $1" >&2
	exit 1
}

# expect DESCRIPTION COMMAND...
expect() {
	"${@:2}" || { echo "FAIL: $1" >&2; exit 1; }
	echo "ok: $1"
	passed=$((passed + 1))
}

start_cluster() {
	ip link set lo up
	ip address add 127.0.0.2/8 dev lo # name lookup fails with 127.0.0.1 alone
	chmod 755 "$root"
	mkdir "$root"/{state,spool-n1,spool-n2,work}
	(umask 077 && head -c 1024 /dev/urandom >"$root/munge.key")
	munged --force --key-file="$root/munge.key" --socket="$root/munge.socket" \
		--pid-file="$root/munge.pid" --log-file="$root/munge.log" --seed-file="$root/munge.seed"
	export SLURM_CONF=$root/slurm.conf
	cat >"$SLURM_CONF" <<-END
		ClusterName=test
		SlurmctldHost=$(hostname -s)(127.0.0.1)
		SlurmUser=root
		AuthInfo=socket=$root/munge.socket
		ProctrackType=proctrack/linuxproc
		TaskPlugin=task/none
		MpiDefault=none
		MailProg=/bin/true
		SelectType=select/cons_tres
		SelectTypeParameters=CR_CPU
		SlurmdParameters=config_overrides
		SchedulerParameters=batch_sched_delay=0,sched_interval=1,bf_interval=1
		StateSaveLocation=$root/state
		SlurmdSpoolDir=$root/spool-%n
		SlurmctldPidFile=$root/slurmctld.pid
		SlurmdPidFile=$root/slurmd-%n.pid
		SlurmctldLogFile=$root/slurmctld.log
		SlurmdLogFile=$root/slurmd-%n.log
		NodeName=n1 NodeHostname=$(hostname -s) NodeAddr=127.0.0.1 Port=17001 CPUs=3 RealMemory=1000
		NodeName=n2 NodeHostname=$(hostname -s) NodeAddr=127.0.0.1 Port=17002 CPUs=3 RealMemory=1000
		PartitionName=other Nodes=n1 Default=YES State=DOWN
		PartitionName=both Nodes=n1,n2 State=UP
	END
	slurmctld
	slurmd -N n1
	slurmd -N n2
	await "two idle nodes" idle_nodes
}

idle_nodes() { [ "$(sinfo -h -p both -t idle -o %D 2>/dev/null)" = 2 ]; }
queue_empty() { [ -z "$(squeue -h)" ]; }
job_has() { scontrol show job "$1" | grep -E "$2" >/dev/null; }
finished_tasks() { cat "$out"/.cache/*/recall/*.log 2>/dev/null | wc -l; }
every_shard_has_a_task() { [ "$(find "$out/.cache" -path '*/recall/*.log' -size +0 | wc -l)" -ge 2 ]; }
same_outputs() { diff -r "$out/results" plain/results && diff -r "$out/figures" plain/figures; }

submit() {
	"$runexp" submit "$config" --out "$out" --set "$title" --shards 2 --cpus 3 --partition both --time 5 --mem 200M >submitted
	read_job_numbers
}

# read_job_numbers sets array and assembly.
read_job_numbers() {
	array=$(sed -n '1s/job \([0-9]*\).*/\1/p' submitted)
	assembly=$(sed -n '2s/job \([0-9]*\).*/\1/p' submitted)
}

start_cluster
cd "$root/work"
# shellcheck disable=SC2016 # these are meant to stay unexpanded
config='my "sweep".yaml' out='it'\''s $(here) 100%j' title='plot.title=`a` $b; c'
cat >"$config" <<END
experiment: recall
instances: 100
params: {n: 500, corruption: [0.08, 0.1, 0.12]}
END
"$runexp" run "$config" --out plain --set "$title" >/dev/null 2>&1

submit
await "both shards to finish a task" every_shard_has_a_task
expect "the shards run on two nodes" test "$(squeue -h -j "$array" -o %N | sort | xargs)" = "n1 n2"
scancel "${array}_1"
for setting in Partition=both TimeLimit=00:05:00 MinMemoryNode=200M CPUs/Task=3; do
	expect "the jobs have $setting" job_has "${array}_2" "$setting"
done
scontrol requeue "${array}_2"
await "the requeued shard to stop" job_has "${array}_2" JobState=PENDING
scontrol update JobId="${array}_2" StartTime=now # it would otherwise wait two minutes
await "the queue to empty" queue_empty
expect "the requeued shard resumes and completes" job_has "${array}_2" JobState=COMPLETED
expect "it keeps what it had finished" grep -qE 'tasks to compute, [1-9][0-9]* cached' "$out/.cache/slurm/${array}_2.log"
expect "workers follow the CPUs granted" grep -q '3 workers' "$out/.cache/slurm/${array}_2.log"
expect "a cancelled shard drops the assembly" job_has "$assembly" JobState=CANCELLED
finished=$(finished_tasks)
expect "the cancelled shard keeps its finished tasks" test "$finished" -gt 150 -a "$finished" -lt 300

submit
await "the queue to empty" queue_empty
expect "submitting again computes only what is missing" grep -q "$((300 - finished)) tasks to compute" "$out/.cache/slurm/${array}_1.log"
expect "no task was computed twice" test "$(finished_tasks)" = 300
expect "the assembly computes nothing" grep -q ' 0 tasks to compute' "$out/.cache/slurm/$assembly.log"
expect "the outputs are those of a single run" same_outputs

"$runexp" submit "$config" --partition both --sbatch=--test-only >submitted 2>&1
expect "--test-only submits nothing" eval 'grep -q "to start at" submitted && queue_empty'

# The last point would run for years, so its shard reaches the limit of one minute.
out=limited
echo "{experiment: recall, instances: 1, params: {n: 60, beta: 4, max_sweeps: [10, 20, 30, 1e12]}}" >endless.yaml
"$runexp" submit endless.yaml --out $out --shards 2 --throttle 1 --partition both --time 1 --sbatch=--job-name=mine >submitted
read_job_numbers
for setting in ArrayTaskThrottle=1 'JobName=mine$'; do
	expect "the shards have $setting" job_has "${array}_2" "$setting"
done
expect "the assembly has a name of its own" job_has "$assembly" JobName=mine-assemble
await "the queue to empty" queue_empty
expect "a shard reaches its time limit" job_has "${array}_2" JobState=TIMEOUT
expect "it ends in good order" grep -q "interrupted" "$out/.cache/slurm/${array}_2.log"
expect "it drops the assembly" job_has "$assembly" JobState=CANCELLED
"$runexp" run endless.yaml --out $out --set 'max_sweeps=[10, 20, 30]' >resumed 2>&1
expect "it keeps its finished task" grep -q " 0 tasks to compute, 3 cached" resumed
echo "slurm: $passed passed, 0 failed"

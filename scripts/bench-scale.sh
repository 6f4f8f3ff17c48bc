#!/usr/bin/env bash
# Measures whole runs from an empty cache: wall time and peak memory. Usage: bench-scale.sh RUNEXP
# It needs GNU time.
set -euo pipefail
runexp=$(realpath "$1")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

# measure DESCRIPTION WORKERS CONFIG
measure() {
	rm -rf .cache
	echo "$3" >bench.yaml
	env time -o used -f '%e %M' "$runexp" run bench.yaml --workers "$2" >log 2>&1 || { cat log >&2; exit 1; }
	read -r seconds kilobytes <used
	printf '%-52s %7s s %6d MB\n' "$1" "$seconds" $((kilobytes / 1024))
}

for n in 10000 100000; do
	measure "recall at 4%, N = $n, 10 trials" 1 "{experiment: recall, instances: 1, trials: 10, params: {n: $n}}"
done
measure "recall at 4%, N = 1000000, 1 trial" 1 "{experiment: recall, instances: 1, trials: 1, params: {n: 1000000}}"
measure "the same, 4 networks on 2 workers" 2 "{experiment: recall, instances: 4, trials: 1, params: {n: 1000000}}"
for trials in 1 11; do
	measure "coarse engine, N = 1000000, trials: $trials" 1 "{experiment: recall, instances: 1, trials: $trials, params: {n: 1000000, engine: coarse}}"
done
measure "exact capacity, N = 50000" 1 "{experiment: capacity, instances: 1, params: {n: 50000}}"
measure "100000 small tasks" 2 "{experiment: recall, instances: 10000, trials: 1, params: {n: 20, corruption: {from: 0, to: 9%, step: 1%}, max_sweeps: 100}}"
echo "  files in the cache: $(find .cache -type f | wc -l)"
# Short turns, so that a machine whose speed varies slows both alike.
for _ in $(seq 8); do
	for workers in 1 2; do
		measure "" $workers "{experiment: recall, instances: 200, params: {corruption: 8%}}" >/dev/null
		echo $workers "$seconds"
	done
done | awk '{total[$1] += $2} END {printf "two workers against one, 8 turns of 2000 trials at 8%%: %.2f times\n", total[1] / total[2]}'

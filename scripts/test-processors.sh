#!/usr/bin/env bash
# Shows that other processors give the same results and keep the same figures.
# Usage: test-processors.sh RUNEXP. It runs on amd64 with FMA, and needs qemu-user-static.
set -euo pipefail
native=$(realpath "$1")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export CGO_ENABLED=0
GOAMD64=v3 go build -o "$scratch/v3" ./cmd/runexp
GOARCH=arm64 go build -o "$scratch/arm64" ./cmd/runexp
GOARCH=arm64 go test -exec qemu-aarch64-static ./internal/base/portable ./pkg/label

# on PROCESSOR ARGUMENT... runs runexp, and shows its output only if it fails.
on() {
	case $1 in
	amd64) set -- "$native" "${@:2}" ;;
	no-fma) set -- env GODEBUG=cpu.fma=off "$native" "${@:2}" ;;
	v3) set -- "$scratch/v3" "${@:2}" ;;
	arm64) set -- qemu-aarch64-static "$scratch/arm64" "${@:2}" ;;
	esac
	"$@" >"$scratch/log" 2>&1 || { cat "$scratch/log" >&2; return 1; }
}

fixture=cmd/runexp/testdata/format1
echo '{experiment: recall, instances: 6, params: {engine: coarse, n: 100, beta: [4, inf], max_sweeps: 2000}}' >"$scratch/coarse.yaml"
sharded=("$fixture"/configs/{recall,belief}.yaml "$scratch/coarse.yaml")
shard=0
for processor in no-fma v3 arm64; do
	on $processor check --full --out $fixture
	echo "ok: $processor recomputes a result of every experiment"

	copy=$scratch/copy-$processor
	mkdir "$copy"
	cp -R configs docs results figures "$copy" # the web page links to the docs only if they are there
	on $processor plot --out "$copy"
	on $processor paper fig2 fig4 --out "$copy"
	diff -r results "$copy/results"
	diff -r figures "$copy/figures"
	echo "ok: $processor keeps every figure"

	on $processor check --tasks "${TASKS:-1}" --same-release
	echo "ok: $processor passes the check of the stored results"

	shard=$((shard + 1))
	on $processor run "${sharded[@]}" --shard $shard/3 --out "$scratch/shards"
done
on amd64 run "${sharded[@]}" --out "$scratch/shards"
test "$(grep -c ': 0 tasks to compute' "$scratch/log")" = 3
on amd64 run "${sharded[@]}" --out "$scratch/whole"
diff -r "$scratch/whole/results" "$scratch/shards/results"
echo "ok: shards from three processors assemble to the bytes of one run"

#!/usr/bin/env bash
# Fails if a program written against a release would no longer compile. Usage: check-api.sh APIDIFF
# It needs the git history.
set -euo pipefail
releases=(3b57f6a d236d3e)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
GOBIN=$scratch go install "$1"
module=$(go list -m)
"$scratch/apidiff" -m -w "$scratch/now.api" "$module"
for release in "${releases[@]}"; do
	mkdir "$scratch/$release"
	git archive "$release" | tar -x -C "$scratch/$release"
	(cd "$scratch/$release" && "$scratch/apidiff" -m -w "$scratch/then.api" "$module")
	# apidiff exits with 0 whatever it finds.
	breaks=$("$scratch/apidiff" -m -incompatible "$scratch/then.api" "$scratch/now.api" 2>"$scratch/log") || { cat "$scratch/log" >&2; exit 1; }
	[ -z "$breaks" ] || { printf 'incompatible with %s:\n%s\n' "$release" "$breaks" >&2; exit 1; }
	echo "ok: the API is compatible with $release"
done

#!/usr/bin/env bash
# Fails if a program written against a release would no longer compile. Usage: check-api.sh APIDIFF
# It needs the git history.
set -euo pipefail
releases=(3b57f6a d236d3e)

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
GOBIN=$scratch go install "$1"
module=$(go list -m)

# apidiff runs the tool, and shows its chatter only if it fails.
apidiff() {
	"$scratch/apidiff" "$@" 2>"$scratch/log" || { cat "$scratch/log" >&2; return 1; }
}

# Some signatures mention types of internal packages. No other module can name those packages, so
# moving a type from one to another breaks nothing. This filter drops the reports of such a move:
# those whose old and new signatures are the same once the internal paths are taken out.
without_internal_moves() {
	sed -E "s#$module/internal/[a-z/]+\.#internal.#g" | sed -E '/: changed from (.+) to \1$/d'
}

apidiff -m -w "$scratch/now.api" "$module"
for release in "${releases[@]}"; do
	mkdir "$scratch/$release"
	git archive "$release" | tar -x -C "$scratch/$release"
	(cd "$scratch/$release" && apidiff -m -w "$scratch/then.api" "$module")
	# apidiff exits with 0 whatever it finds.
	breaks=$(apidiff -m -incompatible "$scratch/then.api" "$scratch/now.api" | without_internal_moves)
	if [ -n "$breaks" ]; then
		printf 'incompatible with %s:\n%s\n' "$release" "$breaks" >&2
		exit 1
	fi
	echo "ok: the API is compatible with $release"
done

# apidiff does not look inside those internal types, so a program uses their fields and methods.
go build ./scripts/testdata/api
echo "ok: the types that the API hands out keep their fields and methods"

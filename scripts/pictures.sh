#!/usr/bin/env bash
# Runs the cookbook's recipes in full, and keeps the pictures that it shows. Usage: pictures.sh RUNEXP
# PYTHON names an interpreter that has pandas, matplotlib and SciPy. The default is Debian's.
set -euo pipefail
PATH=$(dirname "$(realpath "$1")"):$PATH
python=$(command -v "${PYTHON:-/usr/bin/python3}")
"$python" -c "import matplotlib, pandas, scipy"
docs=$PWD/docs
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cp testdata/irregular-100.alist "$scratch/my-code.alist"
cd "$scratch"

# A block that starts with the name of a config or a script is saved under that name.
awk '
	/^```/ { file = ""; isShell = $0 == "```sh"; next }
	/^# [^ ]+\.(yaml|py)$/ { file = $2 }
	file { print >file }
	isShell && /^(runexp|python3) / { print >"commands" }
' "$docs/cookbook.md"
python3() { "$python" "$@"; }
source ./commands

mkdir -p "$docs/pictures"
for name in $(grep -o 'pictures/[a-z-]*\.png' "$docs/cookbook.md"); do
	cp "figures/${name#pictures/}" "$docs/$name"
done

#!/usr/bin/env bash
# Runs the cookbook's recipes in full, and keeps the pictures that it shows. Usage: pictures.sh RUNEXP
set -euo pipefail
PATH=$(dirname "$(realpath "$1")"):$PATH
docs=$PWD/docs
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cp testdata/irregular-100.alist "$scratch/my-code.alist"
cd "$scratch"
awk '/^```/ { file = $0 == "```sh" ? "commands" : ""; next } /^# [^ ]+\.yaml$/ { file = $2 } file { print >file }' "$docs/cookbook.md"
bash -e commands
mkdir -p "$docs/pictures"
for name in $(grep -o 'pictures/[a-z-]*\.png' "$docs/cookbook.md"); do
	cp "figures/${name#pictures/}" "$docs/$name"
done

#!/usr/bin/env bash
# console_blocks.sh LISP6502 PAGE: saves each block of the page whose first line is a comment with a file's name, runs
# the commands of its console blocks, and compares what they print.
set -euo pipefail
PATH=$(dirname "$1"):$PATH
page=$2
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

awk '/^```/ { opened = /^```./; file = /^```console/ ? "shown" : ""; next }
     opened && /^[;#] [a-z.]+$/ { file = $2 }
     { opened = 0 }
     file { print >file }' "$page"
sed -n 's/^\$ //p' shown | while read -r command; do
    echo "\$ $command"
    bash -c "$command" 2>&1 </dev/null || true  # the page shows a failure too
done >printed
diff -u --label "$page" --label lisp6502 shown printed

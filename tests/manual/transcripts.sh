#!/usr/bin/env bash
# transcripts.sh LISP6502 SOURCE_DIR: types each page's transcripts into one machine, and compares what it prints.
# A transcript is in a fenced block. It runs from a "> " prompt to the block's end or a "$ " prompt.
set -euo pipefail
shopt -s nullglob
lisp6502=$1
root=$2
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

# side typed|shown PAGE
side() {
    awk -v wanted="$1" '
        /^```/ { fenced = /^```console/ ? -1 : !fenced; running = 0; next }
        /^\$ / { running = 0 }
        fenced > 0 && /^> / { running = 1 }
        !running { next }
        { which = sub(/^(>|\.\.)( |$)/, "") ? "typed" : "shown" }
        which == wanted' "$2"
}

# These figures change with every tuning of the ROM.
without_figures() { sed -E 's/[0-9N]+ (cycles|bytes|free)/N \1/g'; }

status=0
pages=0
for page in "$root"/*.md "$root"/docs/*.md; do
    side typed "$page" >input
    [[ -s input ]] || continue
    pages=$((pages + 1))
    # A transcript may show errors, so the exit status says nothing.
    "$lisp6502" --max-cycles 2000000000 <input >printed 2>&1 || true
    diff -u --label "$page" --label lisp6502 <(side shown "$page" | without_figures) <(without_figures <printed) ||
        status=1
done
echo "Ran the transcripts of $pages pages"
((pages > 0)) || status=1
exit $status

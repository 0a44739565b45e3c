#!/usr/bin/env bash
# native.sh BUILD_DIR: native code against cc65's C and against release 1.0.0, in 6502 cycles. Passing a bound fails.
set -euo pipefail
build=$1
here=$(dirname "${BASH_SOURCE[0]}")
lisp6502=$build/bin/lisp6502
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
status=0
# shellcheck source=tests/bench/released_rom.bash
source "$here/released_rom.bash"

cycles_in() { sed -n 's/^cycles: //p' "$1"; }
ratio() { awk "BEGIN { printf \"%.2f\", $1 / $2 }"; }
fail() { echo "$1" >&2 && status=1; }

# lisp_cycles FILE [ROM]: the whole file on the independent bare board: reading, compiling, translating, running and
# collecting.
lisp_cycles() {
    local answer
    "$build/tests/bin/board" "${2:-$build/lisp6502-paged.rom}" <"$1" >"$scratch/screen" 2>"$scratch/cycles"
    while IFS= read -r answer; do
        grep -qxF -- "$answer" "$scratch/screen" || { echo "$1 did not give $answer" >&2 && exit 1; }
    done < <(sed -n 's/.*;=> //p' "$1")
    awk 'NR > 1 { sum += $1 } END { print sum }' "$scratch/cycles"
}

c_cycles() {
    cc65 -t sim6502 -Oirs -o "$scratch/program.s" "$1"
    cl65 -t sim6502 -o "$scratch/program" "$scratch/program.s"
    "$lisp6502" exec --stats "$scratch/program" 2>"$scratch/stats" || { echo "$1 gave a wrong answer" >&2 && exit 1; }
    cycles_in "$scratch/stats"
}

echo '| Program  | Lisp, whole file |     At most | cc65, running only | C / Lisp |'
echo '|----------|-----------------:|------------:|-------------------:|---------:|'
for program in fib:3000000 tak:8500000 nrev:13000000 queens:5000000; do
    IFS=: read -r name bound <<<"$program"
    lisp=$(lisp_cycles "$here/classic/$name.lisp")
    c=$(c_cycles "$here/classic/$name.c")
    printf '| %-8s | %16s | %11s | %18s | %8s |\n' "$name" "$lisp" "$bound" "$c" "$(ratio "$c" "$lisp")"
    ((lisp <= bound)) || fail "$name is too slow"
done

unpack_released_rom
echo
echo '| Program   |      1.0.0 |        Now | Times as fast |'
echo '|-----------|-----------:|-----------:|--------------:|'
for program in "$here"/general/*.lisp; do
    name=$(basename "$program" .lisp)
    released=$(lisp_cycles "$program" "$scratch/released.rom")
    now=$(lisp_cycles "$program")
    printf '| %-9s | %10s | %10s | %13s |\n' "$name" "$released" "$now" "$(ratio "$released" "$now")"
    ((3 * now <= 2 * released)) || fail "$name gains less than 1.5 times"
    echo "$released $now" >>"$scratch/pairs"
done
hundredths=$(awk '{ sum += log($1 / $2) } END { print int(100 * exp(sum / NR)) }' "$scratch/pairs")
printf '\nThe geometric mean is %s.\n' "$(ratio "$hundredths" 100)"
((hundredths >= 250)) || fail "the programs gain less than 2.5 times in the mean"
exit $status

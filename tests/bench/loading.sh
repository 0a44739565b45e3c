#!/usr/bin/env bash
# loading.sh BUILD_DIR [FILE...]: 6502 cycles to load a line of each program, in the paged ROM and in release 1.0.0's.
# The files are by default those of loading/, and the whole programs of tests/lisp/. Passing a bound fails.
set -euo pipefail
build=$1
shift
here=$(dirname "${BASH_SOURCE[0]}")
(($#)) || set -- "$here"/loading/*.lisp "$here"/../lisp/program-*.lisp
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
file_percent=45
typed_percent=50
mean_percent=40
ratios=()
status=0

# shellcheck source=tests/bench/released_rom.bash
source "$here/released_rom.bash"

# A program's definitions are its forms that no ";=>" follows. Blank lines and comments do not count.
definitions_of() {
    awk 'function flush() { if (form !~ /;=>/) printf "%s", form; form = "" }
         /^\(/ { flush() }
         /;=>/ || (NF && !/^;/) { form = form $0 "\n" }
         END { flush() }' "$1"
}

# cycles_to_run ROM ARGUMENT...: from reset to the end.
cycles_to_run() {
    "$build/bin/lisp6502" --stats --rom "$@" 2>"$scratch/stats" >/dev/null || { cat "$scratch/stats" >&2 && return 1; }
    sed -n 's/^cycles: //p' "$scratch/stats"
}

from_file() {
    local whole boot
    whole=$(cycles_to_run "$1" "$definitions") && boot=$(cycles_to_run "$1" -e nil) && echo $(((whole - boot) / lines))
}

# Fails if the board reports an error, as 1.0.0 does for whatever it loads from a module.
typed() {
    "$build/tests/bin/board" "$1" <"$definitions" >"$scratch/screen" 2>"$scratch/cycles"
    ! grep -q '^error \$' "$scratch/screen" && awk "NR > 1 { sum += \$1 } END { print int(sum / $lines) }" "$scratch/cycles"
}

ratio() { awk "BEGIN { printf \"%.2f\", $1 / $2 }"; }

# bound NOW RELEASED PERCENT
bound() { ((100 * $1 <= $3 * $2)) || { verdict=' TOO SLOW' && status=1; }; }

unpack_released_rom
definitions=$scratch/definitions.lisp
echo '| Program           | Lines |  A file |   1.0.0 | Ratio |   Typed |   1.0.0 | Ratio |'
echo '|-------------------|------:|--------:|--------:|------:|--------:|--------:|------:|'
for program; do
    if grep -q ';=>' "$program" && ! "$build/bin/lisp6502" test --board paged "$program" >"$scratch/result"; then
        cat "$scratch/result" >&2 && exit 1
    fi
    definitions_of "$program" >"$definitions"
    lines=$(wc -l <"$definitions")
    verdict=
    now=$(from_file "$build/lisp6502-paged.rom")
    released=$(from_file "$scratch/released.rom")
    bound "$now" "$released" $file_percent
    ratios+=("$now $released")
    now_typed=$(typed "$build/lisp6502-paged.rom") || { cat "$scratch/screen" >&2 && exit 1; }
    released_typed=$(typed "$scratch/released.rom") || released_typed=
    bound "$now_typed" "${released_typed:-$released}" $typed_percent
    printf '| %-17s | %5s | %7s | %7s | %5s | %7s | %7s | %5s |%s\n' "$(basename "$program" .lisp)" "$lines" \
        "$now" "$released" "$(ratio "$now" "$released")" \
        "$now_typed" "$released_typed" "${released_typed:+$(ratio "$now_typed" "$released_typed")}" "$verdict"
done

verdict=
thousandths=$(printf '%s\n' "${ratios[@]}" | awk '{ sum += log($1 / $2) } END { print int(1000 * exp(sum / NR)) }')
bound "$thousandths" 1000 $mean_percent
printf '\nFrom a file, the geometric mean of the ratios is %s.%s\n' "$(ratio "$thousandths" 1000)" "$verdict"
exit $status

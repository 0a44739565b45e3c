#!/usr/bin/env bash
# lisp.sh BUILD_DIR: the Lisp's speed in 6502 cycles. Cycles are exact, so each figure has a bound, and passing one fails.
# The first rows are measured on the independent bare board of tests/board/.
set -euo pipefail
build=$1
here=$(dirname "${BASH_SOURCE[0]}")
lisp6502=$build/bin/lisp6502
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
status=0

# row NAME CYCLES BOUND
row() {
    local verdict=
    if ! [[ $2 =~ ^[0-9]+$ ]] || (($2 > $3)); then
        verdict=' TOO SLOW'
        status=1
    fi
    printf '| %-42s | %11s | %11s |%s\n' "$1" "$2" "$3" "$verdict"
}

# type_at_board FILE [ROM]: types FILE at the bare board, and leaves the cycles of the boot, then of each line,
# in $scratch/cycles.
type_at_board() {
    local expected
    expected=$(sed -n 's/.*;=> //p' "$1")
    "$build/tests/bin/board" "$build/${2:-lisp6502-paged}.rom" <"$1" >"$scratch/screen" 2>"$scratch/cycles"
    grep -qx -- "$expected" "$scratch/screen" || { echo "$1 did not give $expected" >&2 && exit 1; }
}

# cycles_of BOARD SETUP FORM [WARM_UP]: the cycles of FORM alone, compiled beforehand, after a collection and WARM_UP.
cycles_of() {
    "$lisp6502" --board "$1" -e "$2 (defun measured () $3) (defun idle () nil)
        (defun cost (f) (gc) ${4-} (let ((start (cycles))) (f) (- (cycles) start)))
        (print (- (cost measured) (cost idle)))"
}

echo '| Work                                       |      Cycles |     At most |'
echo '|--------------------------------------------|------------:|------------:|'
# Each has a bound for paged, and one for sbc2.
for program in fib:2600000:11400000 tak:8400000:43900000 nrev:12000000:36290000 queens:4200000:15400000; do
    IFS=: read -r name paged_bound flat_bound <<<"$program"
    type_at_board "$here/classic/$name.lisp"
    row "$name" "$(tail -n 1 "$scratch/cycles")" "$paged_bound"
    type_at_board "$here/classic/$name.lisp" lisp6502
    row "$name on sbc2" "$(tail -n 1 "$scratch/cycles")" "$flat_bound"
done
type_at_board "$here/classic/fib.lisp" lisp6502
row "Reset to the prompt on sbc2" "$(sed -n 1p "$scratch/cycles")" 500000
type_at_board "$here/classic/fib.lisp"
row "Reset to the prompt" "$(sed -n 1p "$scratch/cycles")" 500000
row "Reading and compiling fib" "$(sed -n 2p "$scratch/cycles")" 80000

# call_cycles BOARD DEFINITION CALL EXPANSION [WARM_UP]: what CALL adds to compiling a function, over EXPANSION.
call_cycles() {
    local with without setup="$2 (eval '(lambda (a b) $3))"
    with=$(cycles_of "$1" "$setup" "(eval '(lambda (a b) $3))" "${5-}")
    without=$(cycles_of "$1" "$setup" "(eval '(lambda (a b) $4))" "${5-}")
    echo $((with - without))
}

# call_rows NAME DEFINITION CALL EXPANSION PAGED_BOUND SBC2_BOUND
# On paged, (gc) freezes the quoted forms and rules into pages, so a first run thaws them.
call_rows() {
    row "A call of $1" "$(call_cycles paged "$2" "$3" "$4" "(f)")" "$5"
    row "  on sbc2" "$(call_cycles sbc2 "$2" "$3" "$4")" "$6"
}

rule='(define-syntax m (syntax-rules () ((_ c x ...) (if c (begin x ...)))))'
call_rows "a template" '(defmacro m (c x) `(if ,c ,x))' '(m a b)' '(if a b)' 1500 4600
call_rows "when" '' '(when a b)' '(if a b)' 1500 8000
call_rows "a template that binds" '(defmacro m (c x) `(let ((v ,c)) (if v v ,x)))' \
    '(m a b)' '(let ((v a)) (if v v b))' 3000 8200
call_rows "a procedure" "(defmacro m (c x) (list 'if c x))" '(m a b)' '(if a b)' 3500 7600
call_rows "a rule with an ellipsis" "$rule" '(m a b)' '(if a (begin b))' 10000 63000
row "The first such call after (gc)" "$(call_cycles paged "$rule" '(m a b)' '(if a (begin b))')" 13500

row "Collection, empty heap" "$(cycles_of paged "" "(gc)")" 90000
row "  on sbc2" "$(cycles_of sbc2 "" "(gc)")" 100000
row "Collection, 5,500 pairs that all move" \
    "$(cycles_of paged "(define hole (list 0)) (define kept (range 5500))" "(set! hole nil) (gc)")" 2400000
row "  5,800 on sbc2" \
    "$(cycles_of sbc2 "(define hole (list 0)) (define kept (range 5800))" "(set! hole nil) (gc)")" 4400000

# Each of the project's own programs gives its bound on a line "; At most N cycles."
for program in "$here"/*.lisp; do
    [[ -f $program ]] || continue
    "$lisp6502" test "$program" >"$scratch/result" || { cat "$scratch/result" >&2 && exit 1; }
    cycles=$("$lisp6502" --stats "$program" 2>&1 >/dev/null | sed -n 's/^cycles: //p')
    row "$(basename "$program"), whole run" "$cycles" "$(sed -n 's/^; At most \([0-9]*\) cycles\.$/\1/p' "$program")"
done
exit $status

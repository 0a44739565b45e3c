#!/usr/bin/env bash
# --board, for the Lisp.
# shellcheck source=tests/commands/checks.sh
source "$(dirname "$0")/checks.sh"

printf '(sort (list 2 1) <) ;=> (1 2)\n' >case.lisp
for rom in "$build"/lisp6502*.rom; do
    board=$(basename "$rom" .rom | sed 's/^lisp6502$/sbc2/; s/^lisp6502-//')
    echo '(+ 1 2)' | check 0 '3' '' lisp6502 --board "$board"
    check 0 '(if a b)' '' lisp6502 expand --board "$board" -e '(when a b)'
    check 0 '1 passed, 0 failed' '' lisp6502 test --board "$board" case.lisp
    cp "$rom" bare.rom
    check 0 '1 passed, 0 failed' '' lisp6502 test --board "$board" --rom bare.rom case.lisp
    check 0 '' '' lisp6502 --board "$board" -e '(defun f () (sort (list 2 1) <)) (save-image "a.image")'
    check 0 '(1 2)' '' lisp6502 --restore a.image -e '(print (f))'
    check 0 '' '' test "$(stat -c %s a.image)" -lt 250000
done

# An SBC-2 with a 6522 and a 65C02, whose RAM ends where the argument says.
describe_board() {
    cat <<BOARD
cpu = "65c02"
memory = [{kind = "ram", start = 0, end = $1}, {kind = "rom", start = 0x8000, end = 0xFFFF}]
device = [{kind = "6551", at = 0x7F70}, {kind = "6522", at = 0x7F50}]
BOARD
}
describe_board 0x7EFF >mine.toml
check 0 '' '' lisp6502 --board mine.toml -e '(poke 32594 90) (save-image "a.image")'
rm mine.toml
check 0 '77' '' lisp6502 --restore a.image -e '(poke 32594 77) (print (peek 32594))'

# With no room for the host device, the forms are typed.
describe_board 0x7F3F >crowded.toml
check 0 '*42*' '' lisp6502 --board crowded.toml -e '(* 6 7)'
check 1 '' '*crowded.toml: this command needs*host device' lisp6502 test --board crowded.toml case.lisp

describe_board 0x1FFF >small.toml
check 1 '' 'lisp6502: small.toml: no built-in Lisp ROM*--rom' lisp6502 --board small.toml -e 1
check 1 '' 'lisp6502: absent: *sbc2*' lisp6502 --board absent -e 1
g65asm "$tests/next_letter.s" -o next.rom
printf HAL | check 0 '?IBM' '' lisp6502 --board small.toml --rom next.rom

# The source of a long macro call does not take the compiler's room.
clauses=$(for number in {1..220}; do printf '((= x %d) (list %d x)) ' "$number" "$number"; done)
check 0 '(220 220)' '' lisp6502 -e "(defun f (x) (cond $clauses)) (print (f 220))"

#!/usr/bin/env bash
# ROM test files: their failures, their errors, and the options of test.
# shellcheck disable=SC2016  # a $ in single quotes is the 6502's hexadecimal
cases=$(cd "$(dirname "$0")/cases" && pwd)
# shellcheck source=tests/commands/checks.sh
source "$(dirname "$0")/../commands/checks.sh"

mkdir roms
cp "$cases"/{shout.s,shout.test.toml,board.toml} roms
# tests LINE...: writes a.test.toml, in which the first of the lines is line 5.
tests() { printf '%s\n' 'source = "roms/shout.s"' 'board = "roms/board.toml"' '[[test]]' 'name = "it"' "$@" >a.test.toml; }
refuses() {
    tests "${@:2}"
    check 1 '' "lisp6502: a.test.toml:$1" lisp6502 test a.test.toml
}
passes() {
    tests "$@"
    check 0 '* passed, 0 failed' '' lisp6502 test a.test.toml
}

echo '(+ 1 2) ;=> 3' >roms/sum.lisp
check 0 '8 passed, 0 failed' '' lisp6502 test roms
check 0 '4 passed, 0 failed' '' lisp6502 test roms --filter upper
check 0 '*\nok 1 - roms/shout.test.toml:12: upper, row 2: given=97 ($61), wanted=65 ($41)\n1..1\n*' '' \
    lisp6502 test roms --tap --filter given=97
check 1 '*the timer interrupts\n  expected: the call returns\n*got: the cycle limit of 5000 *6 passed, 1 failed' '' \
    lisp6502 test roms/shout.test.toml --max-cycles 5000 --junit report.xml
check 0 '*<testsuite name="roms/shout.test.toml" tests="7" failures="1"*' '' cat report.xml

tests 'call = "upper"' 'set = "a={given}"' 'expect = ["a={given}", "x=$FF"]' 'rows = [' '{given = 1},' '{given = 97}]'
check 1 'a.test.toml:10: it, row 2: given=97 ($61)\n  expected: a=97\n       got: a is $41
  last instructions:\n*upper *cmp #$61*rts*\n  registers: *\n1 passed, 1 failed' '' lisp6502 test a.test.toml
tests 'input = "a\u001B"' 'output = "b"'
check 1 '*expected: output with "b"\n       got: output "A\x1B"\n*' '' lisp6502 test a.test.toml

passes 'call = "wipe"' 'set = ["x=1", "buffer={old}"]' 'expect = "buffer=[0 {rest}] && {buffer}=$0200"' \
    'rows = [{old = [1, 2, 3], rest = [2, 3]}]'
passes 'input = "{n:02x} {n:c}"' 'output = ["{n:02X}", " J"]' 'rows = [{n = 0x6A}]'
passes 'input = "q"' 'until = "upper"' "expect = \"a='q'\""
# What one row does to memory, the next does not see.
passes 'set = "buffer+{n}=7"' 'expect = ["buffer+{n}=7", "buffer!=[7 7]"]' 'rows = [{n = 0}, {n = 1}]'

refuses "3: the test 'it' checks nothing*" 'call = "upper"'
refuses "3: the test 'it' checks nothing*" 'expect = []' 'output = ""'
refuses "6: 'rows' is empty*" 'expect = "a=1"' 'rows = []'
refuses "5: *'expects'*" 'expects = ["a=1"]'
refuses "5: call uper: there is no label 'uper'" 'call = "uper"' 'expect = "a=1"'
refuses '7: expect a=256: a holds at most $FF' 'expect = "a={n}"' 'rows = [{n = 1},' '{n = 256}]'
refuses '7: the row has no value for {n}' 'expect = "a={n}"' 'rows = [{n = 1},' '{m = 2}]'
refuses '5: *' 'expect = [1]'
refuses '5: *' 'expect = "a=1'

file_refuses() {
    printf '%s\n' "${@:2}" '[[test]]' 'name = "it"' 'expect = "a=1"' >a.test.toml
    check 1 '' "lisp6502: a.test.toml:$1" lisp6502 test a.test.toml
}
echo 'lda nowhere' >bad.s
file_refuses "1: there is nothing to test*"
file_refuses "2: *'bord'*" 'source = "roms/shout.s"' 'bord = "eater"'
file_refuses "2: 'image' cannot go with 'source'" 'source = "roms/shout.s"' 'image = "x"'
file_refuses "2: 'cpu' must be*" 'source = "roms/shout.s"' 'cpu = "z80"'
file_refuses '2: *no such board file*' 'source = "roms/shout.s"' 'board = "eatr"'
file_refuses '1: bad.s does not assemble:\nbad.s:1:*nowhere*' 'source = "bad.s"'
file_refuses '1: absent.rom: No such file*' 'image = "absent.rom"'
echo 'source = "roms/shout.s"' >a.test.toml
check 1 '' '*a.test.toml:1: there is no [[test]]*' lisp6502 test a.test.toml

# An image with labels; and routines with no vectors, which are not booted.
g65asm roms/shout.s -o roms/shout.rom --labels roms/shout.labels
printf '%s\n' 'image = "shout.rom"' 'labels = "shout.labels"' 'board = "eater"' \
    '[[test]]' 'name = "it"' 'call = "upper"' 'set = "a=97"' 'expect = "a=65"' >roms/image.test.toml
check 0 '1 passed, 0 failed' '' lisp6502 test roms/image.test.toml
printf '%s\n' '.setcpu "65C02"' '.org $200' 'next: inc a' 'rts' >next.s
printf '%s\n' 'source = "next.s"' 'board = "flat"' '[[test]]' 'name = "it"' 'call = "next"' 'expect = "a=1"' >a.test.toml
check 1 "*got: a is \$00\n*'inc a' on a 65C02*" '' lisp6502 test a.test.toml
sed -i '1a cpu = "65c02"' a.test.toml
check 0 '1 passed, 0 failed' '' lisp6502 test a.test.toml
printf '%s\n' '.org $FF00' 'next: .byte 2' '.org $FFFC' '.word next, next' >next.s
sed -i /cpu/d a.test.toml
check 1 'a.test.toml:1: the boot\n*jammed*0 passed, 1 failed' '' lisp6502 test a.test.toml

# Coverage adds up the files, and no report replaces anything that a test file names.
cp roms/shout.test.toml roms/again.test.toml
check 0 '8 passed, 0 failed' '' lisp6502 test roms/{shout,again}.test.toml --filter upper --coverage lines.info
check 0 "TN:\nSF:$(pwd -P)/roms/shout.s\nDA:9,2\n*DA:23,8\n*DA:31,0\n*end_of_record" '' cat lines.info
for option in --coverage --junit; do
    for file in roms/shout.rom roms/shout.labels; do
        check 2 '' '*is an input*' lisp6502 test roms/image.test.toml $option $file
    done
done
check 0 '1 passed, 0 failed' '' lisp6502 test roms/sum.lisp --coverage lines.info

sed -i /^board/d roms/again.test.toml
check 0 '7 passed, 0 failed' '' lisp6502 test roms/again.test.toml --board eater

# Files as people save and name them.
mkdir saved
cp "$cases/shout.s" saved
for file in shout.test.toml board.toml; do tr '\n' '\r' <"$cases/$file" >"saved/$file"; done
echo '(+ 1 2) ;=> 3' >saved/SUM.LISP
check 0 '8 passed, 0 failed' '' lisp6502 test saved
cp "$cases/shout.test.toml" saved/shout.toml
check 2 '' '*saved/shout.toml: the name of a ROM test file must end with .test.toml*' lisp6502 test saved/shout.toml
refuses '5: *; write $80 as 0x80, or in quotes' 'call = $8000'
refuses '5: *; text goes in quotes' 'call = upper'
refuses '5: *; in single quotes, a backslash is itself' 'input = "roms\shout"'
refuses '*; save the file as UTF-8' $'# caf\xE9 au lait'
printf '\xFF\xFE:\0' >saved/wide.hex
check 1 '' '*wide.hex: this is UTF-16; save it as ASCII' lisp6502 exec saved/wide.hex

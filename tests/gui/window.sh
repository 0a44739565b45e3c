#!/usr/bin/env bash
# window.sh PROGRAM ASSEMBLER: types into the real window under Xvfb. The answers come back as exit statuses.
set -euo pipefail
gui=$1
assembler=$2
# shellcheck source=tests/gui/checks.sh
source "$(dirname "$0")/checks.sh"

# refuses STATUS MESSAGE ARGUMENT...
refuses() {
    local status=0
    env -u DISPLAY "$gui" "${@:3}" 2>messages || status=$?
    if ((status != $1)) || ! grep -qF -- "$2" messages; then fail "expected status $1 and '$2'"; fi
}

# Keys act at once, but lines wait for the Lisp, which on a slow host is far behind.
catch_up() {
    rm -f caught-up
    enter '(save-image "caught-up")'
    eventually "the Lisp did not catch up" test -e caught-up
}

[[ $("$gui" --version) == "lisp6502-gui "[0-9]* ]]
[[ $("$gui" --help) == *--rom* ]]
echo "L65SNAPS, cut short" >bad.snapshot
refuses 1 "there is no display"
refuses 1 "bad.snapshot: the snapshot is damaged" bad.snapshot
refuses 1 "absent.lisp: No such file" absent.lisp
refuses 2 "--clock" --clock fast
refuses 2 "--size" --size 12
refuses 2 "--cpu" --cpu z80
refuses 1 "no such board" --board absent

start_display 1280x720

open_window "$gui"
enter "(defmacro twice (form) \`(let ((x ,form)) (+ x x)))"
enter "(define x 20)"
enter "(exit (twice (+ x 1)))"
expect_status 42 "a typed macro"
grep -qF "(define x 20)" "$settings" || fail "the history was not kept"
[[ $(stat -c %a "$XDG_CONFIG_HOME" "${settings%/*}") == $'700\n700' ]] || fail "others can list the settings"

# The stepper's copy of the machine has no effect on the live one, in any layout; and a snapshot keeps the definitions.
echo "(define n 7)" >"a file.lisp"
open_window "$gui" --clock 4MHz "a file.lisp"
enter "(defmacro bump () (set! n (+ n 1)) n)"
catch_up
enter "(list (bump) (when n \"%s ## %n\"))"
press F7 alt+Left alt+Home alt+Right alt+Next alt+Right alt+Right alt+Right alt+Prior alt+End
press alt+Right alt+End alt+Left alt+Down F11 F10 shift+F10 alt+Up ctrl+1 ctrl+3 ctrl+2 F1
press Up ctrl+u
catch_up
enter "(poke 512 (* n 2))"
press F7 ctrl+s ctrl+a
xdotool type --delay 0 "wrong name"
press ctrl+a
enter kept.snapshot
enter "(exit (peek 512))"
expect_status 16 "stepping"
open_window "$gui" kept.snapshot
press F5
enter "(exit (bump))"
expect_status 9 "a snapshot"

# In the Lisp layout an error stops the program, so what is typed ahead waits, until Ctrl+C drops it.
printf '(defun part (x)\n  (/ 10 x))\n(save-image "failing")\n(part 0)\n' >part.lisp
open_window "$gui" --layout Lisp part.lisp
enter "(exit 1)"
eventually "the Lisp did not come to the error" test -e failing
press ctrl+c
enter "(exit (part 2))"
expect_status 5 "a stop at an error"

# LDA #41, the 65C02's INC A, STA 0 and RTS.
open_window "$gui" --board sbc2 --cpu 65c02
enter "(map poke (range 512 518) '(169 41 26 133 0 96)) (sys 512)"
enter "(exit (peek 0))"
expect_status 42 "another CPU"

echo '{"version": 1, "lay' >"$settings"
"$assembler" "$here/../workbench/shout.s" -o shout.rom --labels shout.lbl
open_window "$gui" --rom shout.rom --labels shout.lbl
enter "$(printf '%0200d' 0)!"
expect_status 200 "another ROM, typed at full speed"
grep -qF "gui.json: damaged" messages || fail "no word of the damaged settings"
[[ $(<"$settings") == '{"version": 1, "lay' ]] || fail "the damaged settings were written over"

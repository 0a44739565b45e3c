#!/usr/bin/env bash
# --debug, --break, --profile and test --coverage.
# shellcheck disable=SC2016  # a $ in single quotes is the 6502's hexadecimal
# shellcheck source=tests/commands/checks.sh
source "$(dirname "$0")/checks.sh"

cat >shop.lisp <<'EOF'
(defun unit-cost (total count)
  (let ((share (/ total count)))
    (print share)
    (list count share)))

(defun price (item)
  (cadr (unit-cost (car item) (cadr item))))

(print (price '(300 3)))
(print (price '(30 0)))
EOF
typed() { printf '%b' "$1" | lisp6502 "${@:2}"; }
at_error='100\n100\nerror $06: division by zero\nshop.lisp:2, in unit-cost\n    2 |   (let ((share (/ total count)))
      |                ^^^^^^^^^^^^^^^'

for mode in '--native off' '--native always' '--board sbc2' '--board rcbus' '--board eater'; do
    read -ra options <<<"$mode"
    check 1 "$at_error\n> #0 unit-cost (total = 30, count = 0) at shop.lisp:2
  #1 price (item = (30 0)) at shop.lisp:7\n  #2 the top-level form at shop.lisp:10
#1 shop.lisp:7, in price\n*\nitem = (30 0)\n(0 30)\n#0 shop.lisp:2, *\n31" '' \
        typed 'backtrace\nup\nlocals\nprint (reverse item)\ndown\nprint (+ total 1)\nquit\n' --debug shop.lisp "${options[@]}"
    check 0 'Breakpoint: price\nshop.lisp:7, in price\n*\nshop.lisp:2, in unit-cost\n*\nshop.lisp:3, in unit-cost\n*
100\nshop.lisp:4, in unit-cost\n*\nshop.lisp:3, in unit-cost\n*\nReturned (3 100)\nshop.lisp:7, in price\n*' '' \
        typed 'step\nnext\nnext\nback\nfinish\nquit\n' --break price shop.lisp "${options[@]}"
done

# A step over a form that spills stays in its frame, though the frames of try and call/ec appear under it.
cat >guarded.lisp <<'EOF'
(defun body (x)
  (eval x)
  (print x))
(defun guarded (x) (list (try (call/ec (lambda (k) (list (body x)))) (catch e 0))))
(guarded 1)
(guarded 2)
(guarded 3)
EOF
check 0 '*\nguarded.lisp:3, in body\n*> #0 body (x = 3) at guarded.lisp:3\n*' '' \
    typed 'c\nc\nnext\nbt\nquit\n' --native always --break guarded.lisp:2 guarded.lisp

# The end of the input quits, and going on from an error reports it as usual.
check 1 "$at_error" '' lisp6502 --debug shop.lisp
check 1 "$at_error" 'shop.lisp:10: error $06: *' typed 'continue\n' --debug shop.lisp
check 0 '3' '' lisp6502 --debug -e '(print 3)'
check 7 '' '' lisp6502 --debug -e '(exit 7)'

check 1 'Breakpoint: shop.lisp:3\n*\nshare = 100\nRemoved 1 breakpoint\n100\n100\nerror $06*' '' \
    typed 'LOCALS\r\n\r\ndelete\r\ncontinue' --break shop.lisp:3 shop.lisp
check 0 'Breakpoint: price\n*\nIt will stop at shop.lisp:4\n100\nBreakpoint: shop.lisp:4\n*' '' \
    typed 'break 4\ncontinue\n' --break price shop.lisp
check 0 'Stopped at (break)\n*in f\n*\n6\n5' '' typed 'print (+ a\n1)\nc\n' --debug -e '(defun f (a) (break) a) (print (f 5))'
check 0 '5' '' lisp6502 -e '(defun f (a) (break) a) (print (f 5))'
check 0 'Breakpoint: f\n*\nhello' '' typed 'continue\nhello\n' --break f -e '(defun f () (print (read-line))) (f)'

# Mistakes leave the program where it is.
check 1 "$at_error\nThere is no command 'jump'; try 'help'\nThis is the innermost frame\n'print' needs a form
error \$02: unbound variable: zork\n'x' is not a number of frames\n'a.lisp' is neither *\n30" '' \
    typed 'jump\ndown\nprint\nprint zork\nup x\nbreak a.lisp\nprint total\n' --debug shop.lisp
check 2 '' '*--break: *neither a NAME nor a FILE:LINE*' lisp6502 --break shop.lisp:0 shop.lisp
check 2 '' '*are for running programs*' lisp6502 --profile expand -e 1
check 0 '' '*the breakpoint at zork was never reached: no global function *' lisp6502 --break zork -e 1
check 0 '' '*reverse was never reached: it is built into the ROM; *' lisp6502 --break reverse -e '(reverse nil)'
check 0 '' '*g was never reached: its value was not defined under that name; *' \
    lisp6502 --break g -e '(defun f () 1) (define g f) (g)'
printf '(list 1\n  ])\n' >bad.lisp
check 1 'error $01: *\nbad.lisp:2, in the form\n*' '' lisp6502 --debug bad.lisp
head -9 shop.lisp >good.lisp
check 0 '100\n100' '*good.lisp:50 was never reached: the file has only 9 lines' lisp6502 --break good.lisp:50 good.lisp

# An image keeps its source, and what had become native code is still in sight.
for board in paged sbc2; do
    cp good.lisp gone.lisp
    check 0 '*' '' lisp6502 --board $board gone.lisp -e "(dotimes (i 400) (price '(1 1))) (save-image \"shop.image\")"
    rm gone.lisp
    check 1 '' 'error $06: *\n  in unit-cost at gone.lisp:2\n*' lisp6502 --restore shop.image -e "(price '(1 0))"
    check 0 'Breakpoint: gone.lisp:3\n*(print share)\n*\nshare = 4' '' \
        typed 'locals\n' --restore shop.image --break gone.lisp:3 -e "(price '(8 2))"
    check 0 '* 50  unit-cost  gone.lisp:1\n*' '' lisp6502 --restore shop.image --profile -e "(dotimes (i 50) (price '(1 1)))"
done

# Watching costs the program no cycles.
cycles=$(lisp6502 --stats good.lisp 2>&1 >/dev/null)
check 0 '*' "$cycles" typed 'next\nstep\nback\nprint item\ncontinue\n' --stats --break price good.lisp
check 0 '100\n100\n*calls  function\n* 1  unit-cost  good.lisp:1\n*calls  the ROM*in all' "$cycles" \
    lisp6502 --stats --profile good.lisp
check 0 '*calls  macro\n* 2  twice\n*' '' lisp6502 --profile -e '(defmacro twice (x) `(* 2 ,x)) (twice (twice 1))'

printf '(defun sign (n)\n  (if (< n 0)\n      (- n)\n      (min n 1)))\n' >sign.lisp
printf '(load "sign.lisp")\n(sign 5) ;=> 1\n(sign 0) ;=> 0\n' >sign-test.lisp
check 0 '2 passed, 0 failed' '' lisp6502 test sign-test.lisp --coverage lines.info
check 0 "*SF:$(pwd -P)/sign.lisp\nDA:1,2\nDA:2,2\nDA:3,0\nDA:4,2\n*" '' cat lines.info

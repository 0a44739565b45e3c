#!/usr/bin/env bash
# --native, and what only shows from outside: listings, whole reports of errors, images and Ctrl-C.
# shellcheck disable=SC2016  # a $ in single quotes is the 6502's hexadecimal
# shellcheck source=tests/commands/checks.sh
source "$(dirname "$0")/checks.sh"

lisp() { lisp6502 --board paged "$@"; }
fib='(defun fib (n) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2)))))'

check 0 't' '' lisp -e '(print (native))'
check 0 'nil' '' lisp --native off -e '(print (native))'
check 0 'always' '' lisp6502 --board rcbus --native always -e '(print (native))'
check 0 '1' '' lisp6502 --board sbc2 --native off -e '(print 1)'
check 2 '' '*sbc2 runs only bytecode*' lisp6502 --board sbc2 --native on -e 1
check 2 '' "*'maybe' is none of off, on and always" lisp --native maybe -e 1

check 0 '; bytecode, *' '' lisp --native off -e "$fib (fib 15) (disassemble 'fib)"
check 0 '; bytecode, *' '' lisp --native on -e "$fib (disassemble 'fib)"
check 0 '; 6502 code, *lda slot_low+0,x*jsr slow_binary\n*.byte $*jsr fib\n*rts*' '' lisp -e "$fib (fib 15) (disassemble fib)"
check 0 '; 6502 code, *' '' lisp --native always -e "$fib (fib 1) (disassemble 'fib)"
head="(defun head (x) (car x)) (disassemble (begin (compile 'head) 'head))"
check 0 '*jsr not_pair*' '' lisp -e "$head"
check 0 '*jsr point_at_pair*' '' lisp -e "(let () (repeat 110 (compile (eval '(lambda () 0)))) $head)"
# A page that has stopped taking functions is emptied once the program has moved on.
crowd="(define all (map (lambda (i) (eval \`(lambda (x) (list ,@(make-list 30 '(+ x 1)))))) (range 12)))
       (defun crowd () (repeat 100 (dolist (f all) (f 1))))"
check 0 '; bytecode, *' '' lisp -e "$crowd $fib (let () (crowd) (fib 12) (disassemble 'fib))"
check 0 '; 6502 code, *' '' lisp -e "$crowd $fib (let () (crowd) (fib 22) (disassemble 'fib))"
check 0 '*NEXT_ARGUMENT*TEMPLATE_SYMBOL if\n*' '' lisp -e "(disassemble 'when)"
check 0 '*CALL_CONSTANT #<function *' '' lisp -e "(disassemble 'gethash)"

profile() { lisp6502 exec "$build/lisp6502-paged.rom" --labels "$build/lisp6502-paged.labels" --profile 2>&1; }
echo '(dotimes (i 2000) (* i (length (list i))))' | check 0 '*native_ram::quick_length*' '' profile

cat >calls.lisp <<'END'
(defun inner (f x) (list (f x)))
(defun middle (n f x) (if (= n 0) (list (inner f x)) (cons n (middle (- n 1) f x))))
(defun in-tail (f x) (middle 2 f x))
(defun outer (f &optional x &rest more) (list (in-tail f x)))
(defun grow (n) (+ n 2147483647))
(defun branch (n) (if (< n 1) 1 2))
(defun field (x) (cdr (car x)))
(defun missing (x) (list (nowhere x)))
(defun unset (x) (set! nowhere x))
(defun fetch (x) (list (vector-ref [1] x)))
(defun runaway (x) (list (runaway x)))
(defmacro broken (x) (outer car x))
(outer grow 1)
(outer branch 'a)
(outer field '(5))
(outer missing)
(outer unset)
(outer fetch 1)
(outer cons 1)
(outer inner 1)
(outer 5 1)
(outer error "raised")
(outer (lambda (x) (/ 1 x)) 0)
(outer (lambda (x) (map field x)) '((5)))
(outer eval '(when 1 (broken 5)))
(middle 200 car 5)
(outer runaway)
(outer (lambda (x) (call/ec (lambda (k) (field x)))) '(5))
(outer (lambda (x) (try (field x) (catch e (missing x)))) '(5))
END
lisp --native off <calls.lisp >/dev/null 2>expected
check 0 17 '' grep -c '^error' expected
lisp --native always <calls.lisp >/dev/null 2>got
check 0 '' '' diff expected got

# An image is saved while native code runs.
check 0 '' '' lisp --native always -e "$fib (defun save () (list (fib 5) (save-image \"a.image\"))) (save)"
check 0 'always 610' '' lisp6502 --restore a.image -e '(print (native) (fib 15))'
check 0 'nil 610' '' lisp6502 --restore a.image --native off -e '(print (native) (fib 15))'
check 0 '2' '' lisp6502 --restore a.image -e '(define old fib) (defun fib (n) 1) (print (old 9))'

interrupted() {
    rm -f output
    lisp6502 --board paged --native always --max-cycles 50000000000 -e "$1 (print 'started) (spin)" >output &
    eventually test -s output
    sleep 0.1
    kill -INT $!
    wait $!
}
for program in '(defun spin () (while t 1))' '(defun spin () (spin))' "$fib (defun spin () (fib 40))" \
    '(defun spin () (let ((f (lambda (f) (f f)))) (f f)))' '(defun spin () (apply spin nil))'; do
    check 1 '' 'error $10: *' interrupted "$program"
done

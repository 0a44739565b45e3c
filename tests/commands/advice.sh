#!/usr/bin/env bash
# Hints after errors, and warnings, which leave standard output and the exit status alone.
# shellcheck disable=SC2016  # a $ in single quotes is the 6502's hexadecimal
# shellcheck source=tests/commands/checks.sh
source "$(dirname "$0")/checks.sh"

lisp() { lisp6502 --board paged "$@"; }
hints() { check 1 '' "error *\n  hint: $2" lisp -e "$1"; }
warns() { check 0 '1' "*warning: $2" lisp -e "$1 (print 1)"; }
accepts() { check 0 '1' '' lisp -e "$1 (print 1)"; }

check 1 '' 'error $02: unbound variable: zzzzz' lisp -e zzzzz
hints '(lenght nil)' 'did you mean length?'
hints '(define my-total 1) my-totl' 'did you mean my-total?'
hints '(defun f (count) (+ cuont 1)) (f 1)' 'did you mean count?'
hints '(define-record-type)' "define-record-type comes with (dialect 'scheme)"
hints '(defmacro aif (c a) `(let ((it ,c)) (if it ,a))) (aif 1 it)' 'the template of aif binds its own it, *'
hints '(defmacro show () `(list item)) (let ((item 1)) (show))' "a template's item is not the variable *"

hints '(let ((a 1) (b 1 2)) a)' 'the binding (b 1 2) has more than one value'
hints '(let (a 1 b) a)' 'b has no value'
hints '(let ((t 1)) t)' 't is a constant, so it cannot be a name'
hints '(if 1 2 3 4)' '4 is a third branch; *'
hints '(defun f (a &rest) a)' '&rest must be followed by just one name'
hints '(defmacro m (a 5) a)' '5 stands where a name should be'
hints '(lambda (a))' 'it has no body'
hints '(match 1 (case (a b) a))' '(a b) is no pattern; for a list, write (list a b)'
hints '(dolist x 1)' 'the form is (dolist (name list *'
check 1 '' 'error $0E: *: (for)\n  it takes 1 argument, and was given 0\n  in macro for' lisp -e '(defmacro for (a) a) (for)'
check 1 '' 'error $0F: *...' lisp -e "(define l (list 1)) (set-cdr! l l) (eval (cons 'if l))"
hints '(defsyntax m ((x) (list x ...)))' '... follows x in the template, but no name of it in the pattern'
hints '(defsyntax m ((x y ...) (list (f x) ... y ...)))' '... follows (f x) in the template, *'
hints '(defsyntax m ((x y ...) (list y ... (g [1 ...]) y ...)))' '... follows 1 in the template, *'
accepts '(defsyntax m ((x (y z ...) ...) (list (list x y z ...) ...)))'
hints '(setf x 1)' "setf comes with (dialect 'cl)*"
hints '(do ((i 0 (+ i 1))) ((= i 2)))' "a do that steps variables comes with *"
printf '(incf x)' | check 1 '' "*hint: incf comes with (dialect 'cl)" lisp
hints '(loop for i in nil collect i)' "a loop with such words comes with (dialect 'cl)"
hints "(dialect 'cl) (let ((f #'car)) (f nil))" 'f is a variable, not a function; write (funcall f ...)'
check 1 '' '*not a list: 1\n  in map' lisp -e "(dialect 'scheme) (map (lambda (x) (car x)) '(1))"
hints '(macrolet (1) 2)' 'the form is (macrolet *'
hints '(defsyntax m ((x ...) (list x)))' 'x is under 1 ... in its pattern, but 0 in the template'

warns '(defun f (n) (cond (odd? n) (list n)))' 'the test of a cond clause is the function odd?, *'
accepts '(define hook car) (defun f (n) (cond (hook (hook n))))'
accepts '(defun f (list) (cond (list 1)))'
warns '(defun f (x) (match x (case (cons h t) h)))' 't in the pattern (cons h t) *'
warns '(defsyntax m ((t a) (if t a)))' 't in the pattern (t a) *'
warns '(defsyntax m (((t a) ...) (list (if t a) ...)))' 't in the pattern ((t a) ...) *'
accepts '(defun f (x) (match x (case (list t a) a) (case t t)))'

printf '(defun area (n) (sqare n))\n(defun early () (late))\n(defun late () 1)\n(print (early))\n' >shapes.lisp
undefined='warning: sqare is called by area but never defined; did you mean square?'
check 0 '1' "shapes.lisp: $undefined" lisp shapes.lisp
check 0 '1' "$undefined" lisp -e '(load "shapes.lisp")'
printf '(load "shapes.lisp") 2' | check 0 "1\n$undefined\nt\n2" '' merged lisp
printf '(load "shapes.lisp")\n(defun sqare (n) n)\n' >main.lisp
check 0 '1' '' lisp main.lisp
printf '(defun f () (g))\n(car 5)\n(defun g () 1)\n' >broken.lisp
check 1 '' 'broken.lisp:2: error $05: not a list: 5' lisp broken.lisp
printf '(defun f () (g))' | check 0 'f' '' lisp
printf '\n(defun f (n) (cond (odd? n) (list n)))\n' >slip.lisp
check 0 '' 'slip.lisp:2: warning: *' lisp slip.lisp

check 0 '(twice n)\n  Double n.' '' lisp -e '(defun twice (n) "Double n." (* n 2)) (help twice)'
check 0 '(twice n)\n  Double n.' '' lisp -e "(defun twice (n) \"Double n.\" (* n 2)) (help 'twice)"
check 0 'a\nb 1\nc' '' lisp -e '(princ "a") (format t "~&b ~a~%" 1) (fresh-line) (write-line "c")'

#!/usr/bin/env bash
# The file and line on each line of an error's chain, and the counts of a wrong call.
# shellcheck disable=SC2016  # a $ in single quotes is the 6502's hexadecimal
# shellcheck source=tests/commands/checks.sh
source "$(dirname "$0")/checks.sh"

# fails PROGRAM CHAIN OPTION...: the chain is all that follows the first line.
fails() {
    printf '%b' "$1" >p.lisp
    check 1 '*' "p.lisp:*: error \$*\n$2" lisp6502 "${@:3}" p.lisp
}
everywhere() {
    fails "$@" --native off
    fails "$@" --native always
    fails "$@" --board sbc2
}

everywhere '(defun f (x)\n  (print 1)\n  (+ 1\n     (car x)))\n(defun g ()\n  (list\n    (f 5)))\n(g)' \
    '  in f at p.lisp:4\n  in g at p.lisp:7'
check 1 1 'p.lisp:8: error $05: not a list: 5\n  in f *' lisp6502 p.lisp
everywhere '\xef\xbb\xbf(DEFUN F (X)\r\n\t(print 1)\r\n\t(+ 1\r\n\tZORK))\r\n(F 1)' '  in f at p.lisp:4'
everywhere '(let ((a 1))\n  (print a)\n  (car a))' '  in the top-level form at p.lisp:3'
everywhere '(defun f (items)\n  (map (lambda (x)\n         (/ 1 x))\n       items)\n  1)\n(f (list 0))' \
    '  in a lambda at p.lisp:3\n  in map\n  in f at p.lisp:2'
fails '(defun f (x)\n  (let ((a (* x x)))\n    (* a a a)))\n(dotimes (i 5000)\n  (f i))' \
    '  in f at p.lisp:3\n  in the top-level form at p.lisp:5'
printf '(defun h (x)\n\n  (car x))\n' >lib.lisp
everywhere '(load "lib.lisp")\n(defun k ()\n  (list (h 1)))\n(k)' '  in h at lib.lisp:3\n  in k at p.lisp:3'

# Through macros: an argument keeps its own line, and what a template adds has that of the call.
macro='(defmacro div (a b)\n  `(/ ,a ,b))\n'
everywhere "$macro"'(defun g (x)\n  (print 1)\n  (div x\n       0))\n(g 3)' '  in g at p.lisp:5'
everywhere "$macro"'(defun g (x)\n  (print 1)\n  (div 1\n       (car x)))\n(g 3)' '  in g at p.lisp:6'
fails '(defun g (x)\n  (match x\n    (case (list a b)\n      (car a))))\n(g (list 1 2))' '  in g at p.lisp:4'
fails '(defun f (l)\n  (loop for x in l\n        collect (/ 10 x)))\n(f (list 1 0))' '  in f at p.lisp:3' --dialect cl
fails '(define (f x)\n  (let next ((i 0))\n    (or #f\n        (vector-ref x i))))\n(f 3)' '  in f at p.lisp:4' \
    --dialect scheme
fails '(defun f (l)\n  (->> l\n       (map inc)\n       (map car)\n       (map inc)))\n(f (list 1))' '  in map\n  in f at p.lisp:4'
fails '(fn f [a]\n  (if (> a 5) (return 1))\n  (/ a 0))\n(f 1)' '  in f at p.lisp:3' --dialect hql
everywhere '(defun fib (n)\n  (if (< n 2)\n      (/ n n)\n      (+ (fib (- n 1))\n         (fib (- n 2)))))\n(fib 4)' \
    '  in fib at p.lisp:3\n  in fib at p.lisp:5\n  in fib at p.lisp:4'

# While a form is read or expanded.
everywhere '(defmacro m (a)\n  (print a)\n  (car a))\n(defmacro outer (a) `(list (m ,a)))\n(defun g ()\n  (outer 5))' \
    '  in the body of m at p.lisp:3\n  in macro m at p.lisp:6\n  in macro outer at p.lisp:6'
everywhere '(defun g (x)\n  (print 1)\n  (let ((a 1 2))\n    a))' '  in the form at p.lisp:3*'
everywhere '(defun g (x)\n  (print 1)\n  (list #z 1))' '  in the form at p.lisp:3'

# Counts.
caller() { printf '%s' "$1\n(defun g (x)\n  (print 1)\n  $2)\n(g 1)"; }
everywhere "$(caller '(defun f (a b) a)' '(list (f x))')" '  it takes 2 arguments, and was given 1\n  in g at p.lisp:4'
everywhere "$(caller '(defun f (a) a)' '(f)')" '  it takes 1 argument, and was given 0\n  in g at p.lisp:4'
everywhere "$(caller '(defun f (a &optional b) a)' '(f 1 2 3)')" \
    '  it takes 1 or 2 arguments, and was given 3\n  in g at p.lisp:4'
everywhere "$(caller '(defun f (a b &rest c) a)' '(f 1)')" \
    '  it takes at least 2 arguments, and was given 1\n  in g at p.lisp:4'
everywhere "$(caller '' '(cons x)')" '  it takes 2 arguments, and was given 1\n  in g at p.lisp:4'
everywhere "$(caller '(defmacro m (a b) a)' '(m x)')" '  it takes 2 arguments, and was given 1\n  in macro m at p.lisp:4'

# An error that is raised again keeps the place where it began.
inner='(defun h (n)\n  (car n))\n(defun f (n)\n'
fails "$inner"'  (try (list (h n))\n       (finally (print 1)))\n  2)\n(f 5)' \
    '  in h at p.lisp:2\n  in f at p.lisp:4'
fails '(defvar *depth* 1)\n(defun g (x)\n  (/ 10 x))\n(defun f (x)\n  (let ((*depth* 2))\n    (list (g x))))\n(f 0)' \
    '  in g at p.lisp:3\n  in f at p.lisp:6' --dialect cl
everywhere "$inner"'  (try (list (h n))\n       (catch e\n         (error e)))\n  2)\n(f 5)' \
    '  in h at p.lisp:2\n*p.lisp:6\n  in f at p.lisp:4'
everywhere "$inner"'  (try (h n) (catch e 0))\n  (cdr n))\n(f 5)' '  in f at p.lisp:5'

# Text with no file has no places.
check 1 '' 'error $05: not a list: 1\n  in f' lisp6502 -e '(defun f (x) (car x)) (f 1)'

#!/usr/bin/env bash
# lisp6502 expand.
# shellcheck disable=SC2016  # a $ in single quotes is the 6502's hexadecimal
# shellcheck source=tests/commands/checks.sh
source "$(dirname "$0")/checks.sh"

check 0 '(if a (+ b 1))' '' lisp6502 expand -e '(when a (inc b))'
check 0 '(if a (inc b))' '' lisp6502 expand --once -e '(when a (inc b))'
echo '(dec x) (inc) (inc x)' | check 1 '(- x 1)\n(+ x 1)' 'error $0E: *' lisp6502 expand

cat >macros.lisp <<'SOURCE'
(defun helper (x) `(let ((tmp 1)) (+ tmp ,x)))
(defmacro m (x) (helper x))
(print "not run")
SOURCE
check 0 '*\n(print "not run")\n(let ((G* 1)) (+ G* tmp))' '' lisp6502 expand macros.lisp -e '(m tmp)'

check 0 '1. when (depth 1, * cycles, * bytes)
     (when a (inc b))
  => (if a (inc b))
  2. inc (depth 2, * cycles, * bytes)
       (inc b)
    => (+ b 1)
    in (if a (+ b 1))
             ^^^^^^^
(if a (+ b 1))' '' lisp6502 expand --trace -e '(when a (inc b))'
check 0 '*\n  renames tmp -> G*' '' lisp6502 expand --trace macros.lisp -e '(m tmp)'
check 0 '1. when *2. unless *3. inc (*) from step 1\n*4. dec (* bytes)\n*' '' \
    lisp6502 expand --trace -e '(defun h (a b) (when a (inc b)) (unless b (dec a)))'
check 1 '1. when *2. inc *=> failed' 'error $0E: *' lisp6502 expand --trace -e '(when a (inc))'

check 0 '{"name":"when","depth":1,"before":"(when \"λ\" (inc b))","after":"(if \"λ\" (inc b))","renames":{},"cycles":*}
{"name":"inc","depth":2,"before":"(inc b)","after":"(+ b 1)","renames":{},"cycles":*}' '' \
    lisp6502 expand --trace --json -e '(when "λ" (inc b))'
check 0 '*{"name":"m",*"renames":{"tmp":"G*"},"cycles":*}' '' lisp6502 expand --trace --json macros.lisp -e '(m tmp)'
check 0 '{"name":"loud",*}' 'noise' lisp6502 expand --json -e "(macrolet ((loud () (print 'noise) 1)) (loud))"

check 0 '*1. m *
  with x = 1
  by (defmacro m (x) (helper x))
     (helper x)  ⇒ (let ((tmp 1)) (+ tmp 1))
*         ,x  ⇒ 1
*' '' lisp6502 expand --inside macros.lisp -e '(m 1)'
check 0 '{"name":"inc",*"parent":null,"bindings":*"value":"b","default":false}*"kind":"hole"*}' '' \
    lisp6502 expand --inside --json -e '(inc b)'
check 0 'read (  * $01 TOK_OPEN  * opens a list\nread inc *\n(+ b 1)' '' lisp6502 expand --reader -e '(inc b)'
check 0 '{"token":"TOK_BACKQUOTE","code":5,"text":"`"}\n{"token":"TOK_ATOM","code":3,"text":"a"}' '' \
    lisp6502 expand --reader --json -e '`a'

# A page is written even if a form fails, and never over an input.
check 0 '*\n(let ((G* 1)) (+ G* 41))' '' lisp6502 expand --html steps.html macros.lisp -e '(m 41)'
check 0 '*After step 1 of 1*' '' cat steps.html
check 0 '*<dt>Value</dt><dd><code class="good">42<*' '' cat steps.html
echo '(inc 6) (when a (inc))' | check 1 '(+ 6 1)' 'error $0E: *' lisp6502 expand --html steps.html
check 0 '*<code class="good">7<*<pre class="bad">error $0E: *' '' cat steps.html
cp macros.lisp macros.txt
check 2 '' '*macros.txt: this file is an input*' lisp6502 expand --html macros.txt macros.txt
check 2 '' '*macros.lisp: this looks like a source file*' lisp6502 expand --html macros.lisp -e 1
check 0 '' '' cmp macros.lisp macros.txt

# An image keeps the ROM that made it, so this one is traced through version 1 of the debug interface.
first=$build/tests/samples/first-release.image
check 0 '(6 "kept") (1 2 3)' '' lisp6502 --restore "$first" --gc-stress -e '(print (f 3) data)'
check 0 '1. twice *  renames y -> G*2. pick *  clause 1 * does not fit *  clause 2 * matches*' '' \
    lisp6502 expand --trace --restore "$first" -e '(twice (pick a on b))'

# with_debug_info SED_SCRIPT ARGUMENT...: runs a copy of the ROM whose debug information has been edited.
with_debug_info() {
    cp "$build"/lisp6502.{rom,labels,modules} .
    # Another NMI vector keeps the programs from taking the ROM for their own.
    printf '\0\0' | dd of=lisp6502.rom bs=1 seek=$((0x7FFA)) conv=notrunc status=none
    sed "$1" "$build/lisp6502.dbg" >lisp6502.dbg
    lisp6502 "${@:2}" --rom lisp6502.rom
}
later='s/^constant .* DEBUG_INTERFACE_VERSION$/constant 99 DEBUG_INTERFACE_VERSION/'
check 0 '(+ a 1)' '' with_debug_info "$later" expand -e '(inc a)'
check 1 '' 'lisp6502: the steps cannot be shown: * has version 99*' with_debug_info "$later" expand --trace -e '(inc a)'
check 1 '' 'lisp6502: the steps cannot be shown: * lack ENTRY_COUNT' \
    with_debug_info '/ ENTRY_COUNT$/d' expand --trace -e '(inc a)'
check 0 '1' 'lisp6502: warning: the heap will not be checked: * has version 99*' \
    with_debug_info "$later" --gc-stress -e '(print 1)'

cat >capture.lisp <<'SOURCE'
(defmacro beside (v) `(dotimes (,v 5) x))
(defmacro show (form) `(list ',form ,form))
(defmacro shown () `(let ((x 1)) (show x)))
SOURCE
check 0 '*"before":"(beside x)","after":"(dotimes (G3 5) x)"*' '' lisp6502 expand --json capture.lisp -e '(beside x)'
check 0 "*=> (list 'x G1)*note: a macro takes its argument G1 both as that variable and as plain x*" '' \
    lisp6502 expand --trace capture.lisp -e '(shown)'

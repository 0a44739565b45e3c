#!/usr/bin/env bash
# save-image and --restore.
# shellcheck disable=SC2016  # a $ in single quotes is the 6502's hexadecimal
# shellcheck source=tests/commands/checks.sh
source "$(dirname "$0")/checks.sh"

program='(defmacro twice (x) `(list ,x ,x)) (defun f (n) (twice (* n 2))) (define data (sort (list 3 1 2) <))'
use='(print (f 2) (twice data) (-> 1 inc))'
check 0 'on' '' lisp6502 -e "$program (save-image \"a.image\") (print 'on)"
check 0 '(4 4) ((1 2 3) (1 2 3)) 2' '' lisp6502 --restore a.image -e "$use"
check 0 '' '' lisp6502 --restore a.image -e '(define more 1) (save-image "a.image")'
echo '(list more (f 1))' | check 0 '(1 (2 2))' '' lisp6502 --restore a.image
check 0 '(list 1 1)' '' lisp6502 expand --restore a.image -e '(twice 1)'

# Saved from $program by the first release. It is never made again: every release must open it.
gzip -dc "$tests/version-1.image.gz" >old.image
check 0 '(4 4) ((1 2 3) (1 2 3)) 2' '' lisp6502 --restore old.image -e "$use (save-image \"again.image\")"
check 0 '(4 4) ((1 2 3) (1 2 3)) 2' '*saved on, sbc2' lisp6502 --restore again.image --board paged -e "$use"
# The same, in version 2.
check 0 '(4 4) ((1 2 3) (1 2 3)) 2' '' lisp6502 --restore "$tests/version-2.image" -e "$use"
# And in version 3, on paged, whose help is made again from its reference.
check 0 '(4 4) ((1 2 3) (1 2 3)) 2' '' lisp6502 --restore "$tests/version-3.image" -e "$use"
check 0 '(sort *' '' lisp6502 --restore "$tests/version-3.image" -e '(help sort)'
# And in version 4, on sbc2, with the source of its function.
check 1 '5' 'error $06: division by zero\n  in half at half.lisp:3' \
    lisp6502 --restore "$tests/version-4.image" -e '(print (half 10 2)) (half 1 0)'

head -c 20000 a.image >cut.image
check 1 '' 'lisp6502: cut.image: the image is cut short*' lisp6502 --restore cut.image
{ head -c 40 a.image && printf changed && tail -c +48 a.image; } >damaged.image
check 1 '' 'lisp6502: damaged.image: the image is damaged*' lisp6502 --restore damaged.image
check 1 '' 'error $11: *outside the allowed*' lisp6502 -e '(save-image "../a.image")'

with_small_disk() (
    trap '' XFSZ
    ulimit -f 16
    "$@"
)
cp a.image before.image
check 1 '' 'error $11: *a.image: File too large*' with_small_disk lisp6502 -e '(save-image "a.image")'
check 0 '' '' cmp a.image before.image

chmod a-w a.image
check 1 '' 'error $11: *a.image: the file is read-only*' lisp6502 -e '(save-image "a.image")'
check 0 '' '' cmp a.image before.image
echo '(save-image "script")' >script
check 1 '' '*error $11: *script: this file is an input*' lisp6502 script
check 1 '' '*error $11: *script: this file is an input*' lisp6502 -e '(load "script")'
check 1 '' 'error $11: *new.lisp: this looks like a source file*' lisp6502 -e '(save-image "new.lisp")'

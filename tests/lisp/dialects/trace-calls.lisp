; trace in each dialect; paged only.
(trace 'defun) ;=> error $09: not the name of a global function: defun
(dialect 'cl)
(defun halve (n) (floor n 2))
(defvar halve 7)
(trace halve) ;=> error $09
(trace 'halve) ;=> (halve)
(multiple-value-list (halve halve))
;>> (halve 7)
;>> halve => 3
;=> (3 1)
(untrace #'halve) ;=> (halve)
(trace 'last) ;=> (last)
(last '(1 2))
;>> (last (1 2))
;>> last => (2)
;=> (2)
(trace 'loop) ;=> error $09: a macro is traced with trace-macros: loop
(dialect nil)
(last '(1 2)) ;=> 2
(untrace) ;=> (last)
(last '(1 2)) ;=> 2

(dialect 'scheme)
(define again '())
(define (mark) (call/cc (lambda (k) (set! again k) 1)))
(trace 'mark)
(define seen (mark))
(again 2)
;>> mark => 2
;=> seen
(untrace) ;=> (mark)

(dialect 'hql)
(fn add [a b] (+ a b))
(trace 'add)
(add 1 2)
;>> (add 1 2)
;>> add => 3
;=> 3

(dialect 'lfe)
(defun size ((()) 0) (((cons _ more)) (+ 1 (size more))))
(trace 'size)
(size '(a))
;>> (size (a))
;>>   (size nil)
;>>   size => 0
;>> size => 1
;=> 1

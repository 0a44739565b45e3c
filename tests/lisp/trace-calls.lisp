; trace and untrace.
(trace) ;=> nil
(untrace) ;=> nil
(defun fact (n) (if (= n 0) 1 (* n (fact (- n 1)))))
(defun greet (who &optional times) (display "hello") who)
(define plain-fact fact)
(trace 'fact 'greet) ;=> (fact greet)
(trace 'fact) ;=> (fact)
(trace) ;=> (fact greet)
(fact 2)
;>> (fact 2)
;>>   (fact 1)
;>>     (fact 0)
;>>     fact => 1
;>>   fact => 1
;>> fact => 2
;=> 2
(greet "Ada" '(1 2))
;>> (greet "Ada" (1 2))
;>> hello
;>> greet => "Ada"
;=> "Ada"
(untrace 'fact 'car) ;=> (fact)
(eq fact plain-fact) ;=> t
(trace) ;=> (greet)

; A function stands for its name.
(trace fact) ;=> (fact)
(untrace fact) ;=> (fact)
(untrace) ;=> (greet)

; A call in tail position is shown too.
(defun down (n) (if (= n 0) 'done (down (- n 1))))
(trace 'down)
(down 1)
;>> (down 1)
;>>   (down 0)
;>>   down => done
;>> down => done
;=> done

; An error or an escape leaves calls with no value, and what follows is indented as it should be.
(defun inner (action) (action))
(defun outer (how)
  (if (eq how 'error)
      (try (inner (lambda () (/ 1 (length nil)))) (catch e nil))
      (call/ec (lambda (leave) (inner leave))))
  (down 0))
(trace 'outer 'inner)
(outer 'error)
;>> (outer error)
;>>   (inner #<function>)
;>>   (down 0)
;>>   down => done
;>> outer => done
;=> done
(outer 'escape)
;>> (outer escape)
;>>   (inner #<function>)
;>>   (down 0)
;>>   down => done
;>> outer => done
;=> done
(down 'x) ;=> error $05
(list (list (down 0)))
;>> (down 0)
;>> down => done
;=> ((done))
(untrace) ;=> (down outer inner)

; A new definition is not traced, and untrace leaves it.
(trace 'down)
(defun down (n) 'new)
(trace) ;=> nil
(untrace 'down) ;=> nil
(down 1) ;=> new

; A mistake traces nothing.
(define five 5)
(trace 'fact 'when) ;=> error $09: a macro is traced with trace-macros: when
(trace 'fact 'nowhere) ;=> error $02: unbound variable: nowhere
(trace 'five) ;=> error $09: not the name of a global function: five
(trace 5) ;=> error $09: not the name of a global function: 5
(trace (lambda () 1)) ;=> error $09
(trace nil) ;=> error $09
(trace) ;=> nil

; A hot caller, which may be native code by now, finds the wrapper, and then the function again.
(defun double (n) (* n 2))
(defun total (n) (let ((sum 0)) (dotimes (i n sum) (set! sum (+ sum (double i))))))
(total 400) ;=> 159600
(trace 'double)
(total 1)
;>> (double 0)
;>> double => 0
;=> 0
(untrace)
(begin (display "quiet") (total 400))
;>> quiet
;=> 159600

; The library's own calls are not traced, or this would never end.
(trace 'write 'sort)
(sort '(2 1))
;>> (sort (2 1))
;>> sort => (1 2)
;=> (1 2)
(untrace) ;=> (write sort)

; A program may have a trace of its own, even further down.
(defun diagonal-sum () (trace '((1 2) (3 4))))
(defun trace (rows) (+ (caar rows) (cadr (cadr rows))))
(diagonal-sum) ;=> 5

; Macro-heavy code: expanding and compiling it, with templates, procedures, clauses and rules.
; At most 7900000 cycles.
(defmacro twice (x) `(+ ,x ,x))
(defmacro with-total ((name) &body body) `(let ((,name 0)) ,@body ,name))
(defmacro add! ((list name) `(add! ,name 1)) ((list name n) `(set! ,name (+ ,name ,n))))
(defsyntax either ((a) a) ((a more ...) (let ((found a)) (if found found (either more ...)))))

(defun program (n)
  `(with-total (sum)
     (dotimes (i ,n)
       (cond ((even? i) (add! sum (twice i)))
             (else (unless (either nil (> i 5)) (add! sum)))))))

(reduce + 0 (map (lambda (n) (eval (program n))) (range 25))) ;=> 2351

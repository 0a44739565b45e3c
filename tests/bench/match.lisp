; match: an evaluator that takes its expressions apart by patterns.
; At most 7300000 cycles.
(defun value-of (form names)
  (match form
    (case `(+ ,a ,b) (+ (value-of a names) (value-of b names)))
    (case `(- ,a ,b) (- (value-of a names) (value-of b names)))
    (case `(if-zero ,test ,then ,else) (value-of (if (= (value-of test names) 0) then else) names))
    (case `(let (,name ,form) ,body) (value-of body (cons (cons name (value-of form names)) names)))
    (case n (if (number? n)) n)
    (case name (match names
                 (case (cons (cons key value) _) (if (eq key name)) value)
                 (case (cons _ outer) (value-of name outer))))))

(defun run (rounds)
  (let ((total 0))
    (dotimes (i rounds total)
      (set! total (+ total (value-of '(let (y (+ x 1)) (let (z (- y x)) (if-zero (- z 1) (+ y (+ z z)) 0)))
                                     (list (cons 'x i))))))))

(run 300) ;=> 45750

; Closures: making them, calling them, and changing the variables that they hold.
; At most 10800000 cycles.
(defun compose (f g) (lambda (x) (f (g x))))
(defun adder (n) (lambda (x) (+ x n)))
(defun counter () (let ((count 0)) (lambda () (set! count (+ count 1)))))

(defun count-leaves (depth then)
  (if (= depth 0)
      (then 1)
      (count-leaves (- depth 1) (lambda (left) (count-leaves (- depth 1) (lambda (right) (then (+ left right))))))))

(defun run (rounds)
  (let ((tick (counter)) (total 0))
    (dotimes (round rounds (list total (tick)))
      (let ((add-all (reduce compose (adder 0) (map adder (range 20)))))
        (set! total (+ total (add-all (tick)) (count-leaves 6 (adder 0))))))))

(run 60) ;=> (17070 61)

; try and call/ec in the inner loop.
(defun find-first (p xs) (call/ec (lambda (k) (dolist (x xs) (when (p x) (k x))) nil)))
(defun checked (x) (if (= 0 (mod x 7)) (error "bad" x) (* x 2)))
(defun total (xs) (reduce (lambda (s x) (+ s (try (checked x) (catch e 0)))) 0 xs))
(define xs (range 1 30))
(define n 0)
(dotimes (i 200) (set! n (+ n (total xs) (find-first (lambda (x) (> (* x x) i)) xs))))
n ;=> 147985

; Small functions that recurse hundreds of calls deep.
(defun upto (from to) (if (> from to) nil (cons from (upto (+ from 1) to))))
(defun size (xs) (if (null xs) 0 (+ 1 (size (cdr xs)))))
(defun sum (xs) (if (null xs) 0 (+ (car xs) (sum (cdr xs)))))
(defun join-lists (xs ys) (if (null xs) ys (cons (car xs) (join-lists (cdr xs) ys))))
(defun each (f xs) (if (null xs) nil (cons (f (car xs)) (each f (cdr xs)))))
(defun keep (f xs) (cond ((null xs) nil) ((f (car xs)) (cons (car xs) (keep f (cdr xs)))) (t (keep f (cdr xs)))))
(defun ackermann (m n) (cond ((= m 0) (+ n 1)) ((= n 0) (ackermann (- m 1) 1)) (t (ackermann (- m 1) (ackermann m (- n 1))))))
(define items (upto 1 300))
(defun round-trip ()
  (let ((bits (each (lambda (x) (if (< x 100) 0 1)) (join-lists items items))))
    (+ (sum bits) (size bits) (size (keep (lambda (x) (> x 0)) bits)))))
(define r 0)
(repeat 25 (set! r (round-trip)))
r ;=> 1404
(ackermann 2 60) ;=> 123

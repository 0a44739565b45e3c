; An insertion sort that recurses deeper than native frames go.
(defun insert (x xs) (cond ((null xs) (list x)) ((<= x (car xs)) (cons x xs)) (t (cons (car xs) (insert x (cdr xs))))))
(defun isort (xs) (if (null xs) nil (insert (car xs) (isort (cdr xs)))))
(defun numbers (n) (if (= n 0) nil (cons (mod (* n 73) 211) (numbers (- n 1)))))
(define r nil)
(repeat 3 (set! r (isort (numbers 300))))
(nth 100 r) ;=> 71

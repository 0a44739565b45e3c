; Making names, and showing expressions as strings.
(defun show (e) (cond ((atom e) (str e)) (t (str "(" (show (cadr e)) " " (car e) " " (show (caddr e)) ")"))))
(defun gen (d k) (if (= d 0) (if (even? k) (intern (str "v" (mod k 7))) k) (list (nth (mod k 3) '(+ - *)) (gen (- d 1) (+ k 1)) (gen (- d 1) (+ k k 3)))))
(defun vars (e seen) (cond ((symbol? e) (if (member e seen) seen (cons e seen))) ((atom e) seen) (t (vars (caddr e) (vars (cadr e) seen)))))
(define n 0)
(dotimes (i 45) (let ((e (gen 5 i))) (set! n (+ n (length (show e)) (length (vars e nil))))))
n ;=> 10731

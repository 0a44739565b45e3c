; try and call/ec, which native code starts only when it spills: paged only.
(native 'always)
(defun safe (f x) (list 'before (try (f x) (catch e (error-code e))) x))
(list (safe list 1) (safe car 1) (safe (lambda (x) (list x x)) 2) (safe 5 3) (safe cons 4))
;=> ((before (1) 1) (before 5 1) (before (2 2) 2) (before 3 3) (before 4 4))
; A guard that has ended catches nothing.
(defun after-try (x) (try x (catch e 'wrong)) (car x))
(after-try 5) ;=> error $05
(defun in-handler (x) (try (car x) (catch e (cdr x))))
(safe in-handler 5) ;=> (before 5 5)

; Each level has a guard of its own, on both sides of the deepest that native frames go.
(defun nest (n stop) (if (= n 0) (error "bottom") (+ 1 (try (nest (- n 1) stop) (catch e (if (= n stop) 0 (error e)))))))
(list (nest 3 1) (nest 3 3) (nest 40 1) (nest 40 25) (nest 40 40)) ;=> (3 1 40 16 1)
(defun nest-quietly (n) (if (= n 0) (eval '(list 0)) (cons n (try (nest-quietly (- n 1)) (catch e 'wrong)))))
(list (nest-quietly 3) (length (nest-quietly 50))) ;=> ((3 2 1 0) 51)
(define left 0)
(defun thin () (try (if (= (set! left (- left 1)) 0) (car left) (thin)) (catch e (set! left (+ left 1)) (error e))))
(begin (set! left 60) (try (thin) (catch e left))) ;=> 60

(defun find-first (test items) (call/ec (lambda (return) (dolist (x items) (when (test x) (return x))) 'none)))
(list (find-first even? '(1 2 3)) (find-first even? '(1 3))) ;=> (2 none)
(defun two-levels (which) (list (call/ec (lambda (outer) (list (call/ec (lambda (inner) ((if which inner outer) 1))) 2))) 3))
(list (two-levels t) (two-levels nil)) ;=> (((1 2) 3) (1 3))
(defun keep-escape () (call/ec (lambda (k) k)))
(error-code (try ((keep-escape) 1) (catch e e))) ;=> 3
(defun through-try () (call/ec (lambda (k) (list (try (k 'out) (catch e 'wrong))))))
(through-try) ;=> out
(define log nil)
(defun tidy (f) (try (f) (catch e 'caught) (finally (push 'tidied log))))
(list (tidy (lambda () 1)) (tidy (lambda () (car 1))) (call/ec (lambda (k) (tidy (lambda () (k 2))))) log)
;=> (1 caught 2 (tidied tidied tidied))

; The handler's values, and the culprit, move with the heap.
(defun remember (x) (let ((kept (list x x))) (try (begin (range 30) (error (list x))) (catch e (list kept (error-message e))))))
(remember 70000) ;=> ((70000 70000) "(70000)")

; The slot of a body's missing argument must not keep what an earlier call left there.
(defun spread (a b c d e f g h i j) 0)
(defun leave-behind (x) (spread x x x x x x x x x x) 0)
(defun free-in-try () (leave-behind (make-vector 1000 0)) (try (list (gc)) (catch e nil)))
(let ((free 0)) (repeat 4 (set! free (car (free-in-try)))) (< (- (gc) free) 1000)) ;=> t

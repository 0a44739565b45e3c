; Code that becomes native while it runs, and code that outgrows the native page: paged only, no gc-stress.
(native t)
(defun countdown (&optional (n 900) &rest more)
  (list 1 (let ((sum 0)) (while (> n 0) (set! n (- n 1)) (set! sum (+ sum n))) sum) more))
(list (countdown) (countdown 800 1 2)) ;=> ((1 404550 nil) (1 319600 (1 2)))

(defun step () 1)
(let ((sum 0)) (dotimes (i 900 sum) (set! sum (+ sum (step))) (when (= i 599) (eval '(defun step () 2))))) ;=> 1200
(define held 1)
(defun hold (x) (set! held x))
(defun call-held () (list (held)))
(dotimes (i 600) (hold i))
(hold (lambda () 5))
(dotimes (i 600 (call-held)) (call-held)) ;=> (5)
(begin (hold (lambda () 6)) (call-held)) ;=> (6)
(begin (hold 7) (call-held)) ;=> error $03

(native 'always)
(defun chooser (n)
  (eval `(lambda (x) (cond ,@(map (lambda (i) `((= x ,i) (list ,(str i) (+ x 20000)))) (range n)) (t 'none)))))
(map (lambda (n) (let ((f (chooser n))) (list (f (- n 1)) (f n)))) '(3 20 45))
;=> ((("2" 20002) none) (("19" 20019) none) (("44" 20044) none))
(define choosers (map (lambda (i) (chooser 12)) (range 14)))
(map (lambda (i) (apply + (map (lambda (f) (cadr (f i))) choosers))) '(0 11)) ;=> (280000 280154)

; A page that keeps overflowing keeps what fits. The rest is still translated when it is asked for.
(native t)
(defun crowd () (let ((sum 0)) (repeat 150 (dolist (f choosers) (set! sum (+ sum (cadr (f 11)))))) sum))
(list (crowd) (filter (lambda (f) (not (compile f))) choosers) (crowd)) ;=> (42023100 nil 42023100)

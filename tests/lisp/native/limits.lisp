; Native code at the limits of the stack, the heap and its own page: paged only, no gc-stress.
(native 'always)
(defun depth (n) (if (= n 0) 0 (+ 1 (depth (- n 1)))))
(depth 1000) ;=> 1000
(filter (lambda (n) (not (= n (depth n)))) (range 160)) ;=> nil
(defun thunk-depth () (set! left (- left 1)) (if (= left 0) 0 (+ 1 (thunk-depth))))
(define left 1000)
(thunk-depth) ;=> 999
(defun via (f n &rest more) (if (= n 0) more (cons n (apply f f (- n 1) more))))
(length (via via 1000 'x 'y)) ;=> 1002
(defun runaway (n) (+ 1 (runaway n)))
(runaway 0) ;=> error $08
(try (runaway 0) (catch e (depth 10))) ;=> 10

(defun ping (n) (if (= n 0) 'done (pong (- n 1) 1 2)))
(defun pong (n a b) (apply ping (list n)))
(ping 20000) ;=> done
(defun bounce (f n &optional x) (if (= n 0) 'done (f f (- n 1))))
(bounce bounce 20000) ;=> done

(defun hoard (all) (hoard (cons all all)))
(hoard nil) ;=> error $07
(defun hoard-boxes (n all) (hoard-boxes (+ n 1) (cons n all)))
(hoard-boxes 100000 nil) ;=> error $07
(defun double (all) (double (append all (reverse all))))
(double '(1)) ;=> error $07
(defun churn (n kept) (if (= n 0) kept (churn (- n 1) (list (+ (car kept) 70000) (lambda () n) (str n)))))
(let ((kept (churn 3000 '(0)))) (list (car kept) ((cadr kept)) (caddr kept))) ;=> (210000000 1 "1")

; More functions and constants than the page holds, all in use at once.
(define chain (lambda (x) x))
(dotimes (i 130) (set! chain ((eval `(lambda (next) (lambda (x) (+ ,(+ i 20000) (length ,(str i)) (next x))))) chain)))
(list (chain 0) (chain 1) (begin (gc) (chain 2))) ;=> (2608665 2608666 2608667)
; A freed function's place is used again.
(filter (lambda (i) (gc) (not (= i ((eval `(lambda () ,i)))))) (range 10)) ;=> nil
; Frames on both sides of the longest that is translated.
(defun wide-call (n) (apply (eval (let ((names (map (lambda (i) (gensym)) (range n)))) `(lambda ,names (car (list (+ ,@names)))))) (range n)))
(map wide-call '(16 17 18 32 33 34 35 36 37)) ;=> (120 136 153 496 528 561 595 630 666)

; Guards are written to the Lisp stack even when the heap is full.
(defun guarded-hoard (n) (try (if (= n 0) (hoard nil) (guarded-hoard (- n 1))) (catch e (error e))))
(map (lambda (n) (error-code (try (guarded-hoard n) (catch e e)))) '(5 12 13 14)) ;=> (7 7 7 7)
(defun guarded-runaway () (list (try (guarded-runaway) (catch e (error e)))))
(guarded-runaway) ;=> error $08

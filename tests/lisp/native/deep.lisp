; Recursion deeper than the slots, whose frames sink and are lifted again: paged only, no gc-stress.
(native 'always)
(defun total (n) (/ (* n (+ n 1)) 2))
(define depths (append (range 20 160) '(255 256 257 300 511 512 513 700)))
(defun wrong-at (f expected) (filter (lambda (n) (not (equal (f n) (expected n)))) depths))

; Frames of each shape, whose every value is used after the call.
(defun one (n) (if (= n 0) 0 (let ((r (one (- n 1)))) (+ r n))))
(wrong-at one total) ;=> nil
(defun one-local (n) (if (= n 0) 0 (+ (- 0 n) (one-local (- n 1)) n n)))
(wrong-at one-local total) ;=> nil
(defun two (n m) (if (= n 0) 0 (let ((r (two (- n 1) (+ m 1)))) (+ r n m))))
(wrong-at (lambda (n) (two n 0)) (lambda (n) (* n n))) ;=> nil
(defun five (n a b) (if (= n 0) 0 (let* ((c (+ n 1)) (d (+ n 2)) (r (five (- n 1) b a))) (+ r (- d c) (* a b) n))))
(wrong-at (lambda (n) (five n 2 3)) (lambda (n) (+ (total n) (* 7 n)))) ;=> nil
(defun six (n a b c) (if (= n 0) 0 (let* ((d (+ n 1)) (e (+ n 2)) (r (six (- n 1) b c a))) (+ r (- e d) a b c n))))
(wrong-at (lambda (n) (six n 1 2 3)) (lambda (n) (+ (total n) (* 7 n)))) ;=> nil
(defun captured (step) (letrec ((go (lambda (n) (if (= n 0) 0 (let ((r (go (- n 1)))) (+ r n step)))))) go))
(wrong-at (captured 2) (lambda (n) (+ (total n) n n))) ;=> nil
(defun copy-down (n) (if (= n 0) nil (cons (- n 1) (copy-down (- n 1)))))
(wrong-at copy-down (lambda (n) (reverse (range n)))) ;=> nil

; Runs from several sites, and one deep recursion inside another.
(defun striped (n width) (cond ((= n 0) 0) ((= 0 (mod (/ n width) 2)) (+ n (striped (- n 1) width))) (t (- (striped (- n 1) width) (- n)))))
(map (lambda (width) (striped 600 width)) '(1 2 3 4 5 49 50 51 75 200)) ;=> (180300 180300 180300 180300 180300 180300 180300 180300 180300 180300)
(defun nested (n) (if (= n 0) 0 (let ((r (nested (- n 1)))) (+ r n (if (= 0 (mod n 50)) (one 200) 0)))))
(nested 400) ;=> 241000
(defun ackermann (m n) (cond ((= m 0) (+ n 1)) ((= n 0) (ackermann (- m 1) 1)) (t (ackermann (- m 1) (ackermann m (- n 1))))))
(ackermann 3 5) ;=> 253

; Something rare happens at level AT, on the way back.
(defun climb (n at action) (if (= n 0) 0 (let ((r (climb (- n 1) at action))) (when (= n at) (action)) (+ r n))))
(define levels '(1 30 100 101 250 399 400))
(defun climbs (action) (map (lambda (at) (try (climb 400 at action) (catch e (error-code e)))) levels))
(climbs (lambda () (eval '(+ 1 2)))) ;=> (80200 80200 80200 80200 80200 80200 80200)
(climbs (lambda () (eval '(defun one (n) n)) (one 1))) ;=> (80200 80200 80200 80200 80200 80200 80200)
(defun runaway (n) (+ 1 (runaway n)))
(climbs (lambda () (runaway 0))) ;=> (8 8 8 8 8 8 8)
(map (lambda (at) (call/ec (lambda (k) (climb 400 at (lambda () (k at)))))) levels) ;=> (1 30 100 101 250 399 400)

; The collector moves what sunk and lifted frames hold.
(defun held (box) (if (= (car box) 0) 0 (let ((r (held (begin (list 1 2) (list (- (car box) 1)))))) (when (= 0 (mod (car box) 60)) (gc)) (+ r (car box)))))
(held (list 400)) ;=> 80200

; Guards sink too, and still catch.
(defun guarded (n at) (cond ((= n 0) (car 5)) ((= n at) (try (guarded (- n 1) at) (catch e 0))) (t (+ 1 (guarded (- n 1) at)))))
(filter (lambda (at) (not (= (guarded 200 at) (- 200 at)))) (range 1 200)) ;=> nil
(defun all-guarded (n) (if (= n 0) 0 (+ n (try (all-guarded (- n 1)) (catch e -1)))))
(all-guarded 100) ;=> 5050

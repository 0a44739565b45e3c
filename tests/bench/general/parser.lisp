; Parser combinators: closures over a string.
(defun ch (c) (lambda (s i) (if (and (< i (length s)) (= (string-ref s i) c)) (cons c (+ i 1)) nil)))
(defun digit (s i) (and (< i (length s)) (<= 48 (string-ref s i) 57) (cons (- (string-ref s i) 48) (+ i 1))))
(defun alt (a b) (lambda (s i) (or (a s i) (b s i))))
(defun seq (a b f) (lambda (s i) (let ((x (a s i))) (and x (let ((y (b s (cdr x)))) (and y (cons (f (car x) (car y)) (cdr y))))))))
(defun many (p) (lambda (s i) (let loop ((i i) (out nil)) (let ((x (p s i))) (if x (loop (cdr x) (cons (car x) out)) (cons (reverse out) i))))))
(define number (seq digit (many digit) (lambda (d ds) (reduce (lambda (n d) (+ (* n 10) d)) d ds))))
(defun second (a b) b)
(define factor (alt number (seq (seq (ch 40) (lambda (s i) (expr s i)) second) (ch 41) (lambda (a b) a))))
(define term (seq factor (many (seq (ch 42) factor second)) (lambda (a r) (reduce * a r))))
(define expr (seq term (many (seq (ch 43) term second)) (lambda (a r) (apply + a r))))
(define n 0)
(dotimes (i 170) (set! n (+ n (car (expr (str "(12+" i ")*3+4*(5+6*(7+81))+100") 0)))))
n ;=> 428655

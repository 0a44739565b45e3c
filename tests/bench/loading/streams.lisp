; Lazy streams, comprehensions and control forms, all made of syntax-rules.

(define-syntax my-let*
  (syntax-rules ()
    ((_ () body ...) (let () body ...))
    ((_ ((name value) more ...) body ...) (let ((name value)) (my-let* (more ...) body ...)))))

(define-syntax any-of
  (syntax-rules ()
    ((_) nil)
    ((_ e) e)
    ((_ e more ...) (let ((found e)) (if found found (any-of more ...))))))

(define-syntax choose
  (syntax-rules (otherwise)
    ((_ (otherwise result ...)) (begin result ...))
    ((_ (test result ...)) (if test (begin result ...)))
    ((_ (test result ...) clause ...) (if test (begin result ...) (choose clause ...)))))

(define-syntax exchange!
  (syntax-rules ()
    ((_ a b) (let ((kept a)) (set! a b) (set! b kept)))))

(define-syntax stepping
  (syntax-rules ()
    ((_ ((name start step) ...) (test result) body ...)
     (let again ((name start) ...)
       (if test result (begin body ... (again step ...)))))))

(define-syntax lazily
  (syntax-rules ()
    ((_ e) (make-promise (lambda () e)))))

(define-syntax stream-cons
  (syntax-rules ()
    ((_ head tail) (cons head (lazily tail)))))

(define-syntax collect
  (syntax-rules (in where)
    ((_ e) (list e))
    ((_ e (name in items) clause ...) (apply append (map (lambda (name) (collect e clause ...)) items)))
    ((_ e (where test) clause ...) (if test (collect e clause ...) nil))))

(define (make-promise thunk)
  (let ((done nil) (value nil))
    (lambda ()
      (unless done
        (set! value (thunk))
        (set! done t))
      value)))

(define (stream-rest s) ((cdr s)))

(define (from n) (stream-cons n (from (+ n 1))))

(define (stream-map f s)
  (stream-cons (f (car s)) (stream-map f (stream-rest s))))

(define (stream-filter keep? s)
  (choose ((keep? (car s)) (stream-cons (car s) (stream-filter keep? (stream-rest s))))
          (otherwise (stream-filter keep? (stream-rest s)))))

(define (stream-merge a b)
  (my-let* ((x (car a)) (y (car b)))
    (choose ((< x y) (stream-cons x (stream-merge (stream-rest a) b)))
            ((> x y) (stream-cons y (stream-merge a (stream-rest b))))
            (otherwise (stream-cons x (stream-merge (stream-rest a) (stream-rest b)))))))

(define (stream-take s n)
  (stepping ((s s (stream-rest s))
             (n n (- n 1))
             (taken nil (cons (car s) taken)))
            ((= n 0) (reverse taken))))

(define (sieve s)
  (my-let* ((prime (car s))
            (odd-one? (lambda (n) (not (= 0 (mod n prime))))))
    (stream-cons prime (sieve (stream-filter odd-one? (stream-rest s))))))

(define (scale s k) (stream-map (lambda (n) (* n k)) s))

(define hamming
  (stream-cons 1 (stream-merge (scale hamming 2) (stream-merge (scale hamming 3) (scale hamming 5)))))

(define (common-factor a b)
  (when (< a b) (exchange! a b))
  (stepping ((a a b) (b b (mod a b)))
            ((= b 0) a)))

(define (leap-year? year)
  (any-of (= 0 (mod year 400))
          (and (= 0 (mod year 4)) (not (= 0 (mod year 100))))))

(define (triples n)
  (collect (list a b c)
           (c in (range 1 n))
           (b in (range 1 c))
           (a in (range 1 b))
           (where (= (square c) (+ (square a) (square b))))))

(define (describe n)
  (choose ((any-of (< n 0) (> n 9999)) 'outside)
          ((leap-year? n) 'leap)
          ((even? n) 'even)
          (otherwise 'odd)))

(list (stream-take hamming 4) (common-factor 12 18) (describe 2024)) ;=> ((1 2 3 4) 6 leap)

; Edit distances between strings.
(defun distance (a b)
  (let* ((n (length a)) (m (length b)) (prev (make-vector (+ m 1) 0)) (cur (make-vector (+ m 1) 0)))
    (dotimes (j (+ m 1)) (vector-set! prev j j))
    (dotimes (i n)
      (vector-set! cur 0 (+ i 1))
      (dotimes (j m)
        (vector-set! cur (+ j 1)
          (min (+ (vector-ref prev (+ j 1)) 1) (+ (vector-ref cur j) 1)
               (+ (vector-ref prev j) (if (= (string-ref a i) (string-ref b j)) 0 1)))))
      (swap prev cur))
    (vector-ref prev m)))
(define words '("intention" "execution" "kitten sitting" "saturday morning" "sunday evening" "levenshtein" "distance"))
(reduce + 0 (map (lambda (a) (reduce + 0 (map (lambda (b) (distance a b)) words))) words)) ;=> 422

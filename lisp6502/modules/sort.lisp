; A merge sort that relinks one copy of the list, and recurses only as deep as the length's logarithm.

; Numbers by size; strings and symbols by their bytes.
(defun ascending (a b)
  (if (number? a)
      (< a b)
      (let ((a (if (string? a) a (name a))) (b (if (string? b) b (name b))))
        (if-paged (< (%string-order a b) 0)
                  (let next ((i 0))
                    (cond ((= i (length b)) nil)
                          ((= i (length a)) t)
                          ((= (string-ref a i) (string-ref b i)) (next (+ i 1)))
                          (t (< (string-ref a i) (string-ref b i)))))))))

(defun merge (a b less)
  (let ((head (list nil)))
    (let next ((tail head) (a a) (b b))
      (cond ((null a) (set-cdr! tail b))
            ((null b) (set-cdr! tail a))
            ((less (car b) (car a)) (next (set-cdr! tail b) a (cdr b)))
            (t (next (set-cdr! tail a) (cdr a) b))))
    (cdr head)))

; Take count items off the list in the cdr of source, and sort them.
(defun sort-front (source count less)
  (if (= count 1)
      (let ((pair (cdr source)))
        (set-cdr! source (cdr pair))
        (set-cdr! pair nil)
        pair)
      (let ((half (ash count -1)))
        (merge (sort-front source half less) (sort-front source (- count half) less) less))))

(defun sort (items &optional (less ascending))
  (if (function? items)
      (sort less items)
      (let* ((count (length (%items items)))
             (sorted (if (= count 0) nil (sort-front (cons nil (append (%items items) nil)) count less))))
        (if (vector? items) (list->vector sorted) sorted))))

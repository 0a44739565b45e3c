; require, help and time, which need the host in any case.

(defun require (library)
  (let ((name (str library)) (outer (%register @requiring)))
    (cond ((member name (append outer (%register @required))))
          ((equal name "hql")
           (dolist (export (%hql)) (eval (list 'define (car export) (list 'quote (cdr export))))))
          (t (%require-file (cons name outer))
             (%register @required (cons name (%register @required)))))
    t))

(defmacro help (&optional name)
  (cond ((null name) `(%help))
        ((symbol? name) `(,(if-paged `%describe `%help) ',name))
        (t `(,(if-paged `%describe `%help) ,name))))

(defun word-at (address) (+ (peek address) (* 256 (peek (+ address 1)))))

(defmacro time (form) `(%time (lambda () ,form)))

(defun %time (thunk)
  (let* ((collections (word-at @collections))
         (heap (word-at @hp))
         (start (cycles))
         (result (thunk))
         (spent (logand (- (cycles) start) #x7FFFFFFF))
         (bytes (- (word-at @hp) heap))
         (collected (- (word-at @collections) collections)))
    (if (= collected 0)
        (print spent "cycles," bytes "bytes")
        (print spent "cycles," collected "collections"))
    result))

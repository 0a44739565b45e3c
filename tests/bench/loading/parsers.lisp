; Parser combinators and a small test framework, with every kind of macro.

(defmacro defparser (name &body body)
  `(defun ,name (input) ((begin ,@body) input)))

(defmacro parser ((input) &body body) `(lambda (,input) ,@body))

(defsyntax sequence
  ((result) (succeed result))
  (((name <- p) more ...) (then p (lambda (name) (sequence more ...)))))

(define-syntax either
  (syntax-rules ()
    ((_ p) p)
    ((_ p q ...) (parser (input) (or (p input) ((either q ...) input))))))

(defmacro when-parsed ((value rest) form &body body)
  (let ((outcome (gensym)))
    `(let ((,outcome ,form))
       (when ,outcome
         (let ((,value (car ,outcome))
               (,rest (cdr ,outcome)))
           ,@body)))))

(defun succeed (value) (parser (input) (cons value input)))

(defun then (p next)
  (parser (input)
    (when-parsed (value rest) (p input)
      ((next value) rest))))

(defun satisfying (good?)
  (parser (input)
    (and input (good? (car input)) input)))

(defun token (wanted) (satisfying (lambda (x) (equal x wanted))))

(defun many (p)
  (either (sequence (first <- p) (others <- (many p)) (cons first others))
          (succeed nil)))

(defun chain (operand operator)
  (sequence (start <- operand)
            (steps <- (many (sequence (op <- operator) (right <- operand) (list op right))))
            (reduce (lambda (left step) (list (car step) left (cadr step))) start steps)))

(defparser factor
  (either (satisfying number?)
          (sequence (opening <- (token '<)) (inner <- expression) (closing <- (token '>)) inner)))

(defparser term (chain factor (either (token '*) (token '/))))
(defparser expression (chain term (either (token '+) (token '-))))

(defun value-of (tree)
  (match tree
    (case (list '+ a b) (+ (value-of a) (value-of b)))
    (case (list '- a b) (- (value-of a) (value-of b)))
    (case (list op a b)
      (let ((a (value-of a)) (b (value-of b)))
        (if (eq op '*) (* a b) (/ a b))))
    (default tree)))

(defun calculate (tokens)
  (or (when-parsed (tree rest) (expression tokens)
        (and (null rest) (list (value-of tree))))
      (error "cannot parse" tokens)))

;; The tests.
(define suites nil)
(define passes 0)
(define failures nil)

(defmacro deftest (name &body checks)
  `(push (cons ',name (lambda () ,@checks)) suites))

(defmacro is (form)
  (cond ((and (pair? form) (eq (car form) 'equal))
         `(let ((got ,(cadr form)) (wanted ,(caddr form)))
            (record (equal got wanted) (list ',(cadr form) 'gave got))))
        (t `(record ,form ',form))))

(defmacro fails (&body body)
  `(record (try ,@body nil (catch e t)) '(no error from ,@body)))

(defun record (passed what)
  (if passed
      (set! passes (inc passes))
      (push what failures)))

(deftest sums
  (is (equal (calculate '(1 + 2)) '(3)))
  (is (equal (calculate '(7 - 2 - 1)) '(4))))

(deftest brackets
  (is (equal (calculate '(2 * < 3 + 4 >)) '(14)))
  (is (null (factor '(< 1)))))

(deftest mistakes
  (fails (calculate '(1 +)))
  (fails (calculate '(1 / 0))))

(defun run-tests ()
  (dolist (suite (reverse suites))
    ((cdr suite)))
  (dolist (failure failures)
    (print "FAILED" failure))
  (case (length failures)
    (0 (str passes " passed"))
    (1 "one failure")
    (otherwise "several failures")))

(calculate '(6 * 7)) ;=> (42)

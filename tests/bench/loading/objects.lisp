; Objects, state machines and queries, each a macro that writes a good deal of code.

(defmacro defclass (name slots &rest methods)
  `(defun ,name ,slots
     (lambda (message &rest arguments)
       (case message
         ,@(map (lambda (slot) `((,slot) ,slot)) slots)
         ,@(map (lambda (method)
                  `((,(car method)) (apply (lambda ,@(cdr method)) arguments)))
                methods)
         (else (error "no method" message))))))

(defmacro send (object message &rest arguments) `(,object ',message ,@arguments))

(defmacro change! (name f &rest arguments) `(set! ,name (,f ,name ,@arguments)))

(defmacro require-that (test message) `(when (not ,test) (error ,message)))

(defclass account (owner balance entries)
  (deposit (amount)
    (require-that (> amount 0) "a deposit must be positive")
    (push amount entries)
    (change! balance + amount))
  (withdraw (amount)
    (require-that (<= amount balance) "not enough money")
    (push (- amount) entries)
    (change! balance - amount)))

(defclass queue (front back)
  (add (item) (push item back))
  (empty? () (and (null front) (null back)))
  (take ()
    (unless front
      (set! front (reverse back))
      (set! back nil))
    (pop front)))

(define-syntax automaton
  (syntax-rules (->)
    ((_ start (state accepts (input -> target) ...) ...)
     (letrec ((state (lambda (inputs)
                       (if (null inputs)
                           accepts
                           (case (car inputs)
                             ((input) (target (cdr inputs)))
                             ...
                             (else nil)))))
              ...)
       start))))

(define turnstile
  (automaton locked
    (locked t (coin -> open))
    (open nil (turn -> locked) (coin -> open))))

(define path-name?
  (automaton begun
    (begun nil (c -> inside))
    (inside nil (a -> inside) (d -> inside) (r -> ended))
    (ended t)))

(defun clause-of (word clauses)
  (cond ((null clauses) nil)
        ((eq (car clauses) word) (cadr clauses))
        (else (clause-of word (cddr clauses)))))

(defmacro select (result &rest clauses)
  (let* ((source (clause-of :from clauses))
         (row (car source))
         (test (or (clause-of :where clauses) t))
         (order (clause-of :order clauses))
         (rows `(filter (lambda (,row) ,test) ,(cadr source))))
    `(map (lambda (,row) ,result)
          ,(if order
               `(let ((key (lambda (,row) ,order)))
                  (sort ,rows (lambda (a b) (< (key a) (key b)))))
               rows))))

(define accounts
  (list (account "Ann" 120 nil) (account "Bo" 15 nil) (account "Cy" 70 nil)))

(defun richer-than (limit)
  (select (send a owner) :from (a accounts) :where (> (send a balance) limit) :order (send a balance)))

(defun overdrawn ()
  (select a :from (a accounts) :where (< (send a balance) 0)))

(defun transfer (from to amount)
  (try (send from withdraw amount)
       (send to deposit amount)
       :done
       (catch problem (error-message problem))))

(defun pay-interest (percent)
  (dolist (a accounts)
    (when-let [interest (/ (* (send a balance) percent) 100)]
      (send a deposit interest))))

(defun serve (jobs)
  (let ((waiting (queue nil nil)) (done 0))
    (dolist (job jobs)
      (send waiting add job))
    (while (not (send waiting empty?))
      (match (send waiting take)
        (case [:interest percent] (pay-interest percent))
        (case [:move from to amount] (transfer (nth from accounts) (nth to accounts) amount)))
      (change! done + 1))
    done))

(list (turnstile '(coin turn)) (transfer (car accounts) (cadr accounts) 5)) ;=> (t :done)

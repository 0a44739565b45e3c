; Parameter lists with &key, &aux, supplied-p and patterns. They become simple ones, and lets around the body.
;
; The new code's names are the core's, gensyms and the functions here, so it needs no hygiene. A step is (name code).

; At run time.

(defun misfit (for-macro number culprit) (if for-macro (%misfit) (%raise culprit number)))

; The list or vector as a list, which must have from fewest to most items. most is nil if there is no limit.
(defun %parts (value fewest most for-macro)
  (let ((items (%items value)))
    (let next ((left items) (count 0))
      (cond ((and (pair? left) (< count (or most fewest))) (next (cdr left) (+ count 1)))
            ((not (or (list? items) (and (eq fewest 0) (null most)))) (misfit for-macro @error_number_not_list value))
            ((or (< count fewest) (and (number? most) (not (null left))))
             (misfit for-macro @error_number_argument_count value))
            (t items)))))

(defun %tail (items n) (if (= n 0) items (%tail (cdr items) (- n 1))))

; The list of keys and values from one of the spellings of a key on, past that key.
(defun %key (items spellings)
  (cond ((null items) nil) ((memq (car items) spellings) (cdr items)) (t (%key (cddr items) spellings))))

; The list of keys and values, checked. allowed is t if any key will do.
(defun %keys (items allowed for-macro)
  (let next ((left items))
    (cond ((null left) items)
          ((null (cdr left)) (misfit for-macro @error_number_argument_count items))
          ((or (eq allowed t) (memq (car left) allowed) (%key items '(:allow-other-keys))) (next (cddr left)))
          (t (misfit for-macro @error_number_unknown_keyword (car left))))))

(defun %value-for (table spellings)
  (cond ((not (or (map? table) (null table))) (%wrong-type table))
        ((null spellings) nil)
        ((contains table (car spellings)) (get table (car spellings)))
        (t (%value-for table (cdr spellings)))))

; For the stepper: a macro's parameter takes this value. With no name, it is the next one's default.
(defun %bound (name value) (cdr (%watched (cons name value))))

; As the function is expanded.

(defun name? (x) (let ((type (%type x))) (or (eq type @TYPE_SYMBOL) (eq type @TYPE_ALIAS))))
(defun rest-word? (x) (memq x '(&rest &body &)))
(defun word? (x) (and (name? x) (memq x '(&optional &rest &body & &key &allow-other-keys &aux))))
(defun sequence? (x) (or (pair? x) (vector? x)))
(defun quoted (x) (list 'quote x))
(defun spellings (name) (list (keyword name) (intern (str name ":"))))

; Whether the expander can bind these itself. It can take a macro's arguments apart, but not a function's.
(defun simple? (parameters for-macro)
  (let next ((items (%items parameters)) (optional nil))
    (or (atom items)
        (let ((item (car items)))
          (and (cond ((name? item) (not (or (eq item '&key) (eq item '&aux))))
                     ((not (sequence? item)) (or for-macro (not (map? item))))
                     (optional (let ((parts (%items item)))
                                 (or (atom parts) (atom (cdr parts)) (plain-default? parts))))
                     (t (and for-macro (simple? item t))))
               (next (cdr items) (or optional (eq item '&optional))))))))

(defun plain-default? (parts) (and (atom (cddr parts)) (not (sequence? (car parts)))))

; The list up to its next word.
(defun section (items) (if (and (pair? items) (not (word? (car items)))) (cons (car items) (section (cdr items)))))

(defun %simple-parameters (definition for-macro)
  (and (pair? (cdr definition)) (not (simple? (car definition) for-macro)) (rewrite definition for-macro)))

(defun rewrite (definition for-macro)
  (let ((steps nil))
    (define (refuse) (%raise (%register @form) (if for-macro @error_number_bad_defmacro @error_number_malformed)))
    (define (step name code) (push (list name code) steps) name)
    (define (watched name code) (if for-macro (list '%bound name code) code))
    (define (parameter name code) (step name (watched (str name) code)))

    (define (bind pattern code)
      (cond ((name? pattern) (if (word? pattern) (refuse) (parameter pattern code)))
            ((map? pattern) (bind-map (%items pattern) (step (gensym) code)))
            ((or (null pattern) (sequence? pattern))
             (bind-list (%items pattern) code (and (vector? pattern) (not for-macro))))
            (t (refuse))))

    ; A name stands for name: name. Any other key is followed by its pattern.
    (define (bind-map items table)
      (cond ((null items))
            ((name? (car items))
             (parameter (car items) (list '%value-for table (quoted (reverse (spellings (car items))))))
             (bind-map (cdr items) table))
            ((null (cdr items)) (refuse))
            (t (bind (cadr items) (list '%value-for table (quoted (list (car items)))))
               (bind-map (cddr items) table))))

    ; A name, or (pattern [default [given]]).
    (define (parts-of item)
      (let ((parts (if (sequence? item) (%items item) (list item))))
        (if (or (atom parts) (not (list? (cdr parts))) (not (list? (cddr parts))) (cdddr parts)) (refuse) parts)))

    ; found is code for a list that starts with the value, or for nil.
    (define (bind-defaulted pattern parts found)
      (let ((found (step (gensym) found)))
        (bind pattern (list 'if found (list '%first found) (watched nil (cadr parts))))
        (when (cddr parts) (bind (caddr parts) (list 'if found t)))))

    (define (bind-keys items any-key code)
      (let* ((all (map parts-of items))
             (keys (map (lambda (parts)
                          (let ((target (car parts)))
                            (cond ((name? target) (spellings target))
                                  ((and (pair? target) (pair? (cdr target))) (list (car target)))
                                  (t (refuse)))))
                        all))
             (given (step (gensym) (list '%keys code (or any-key (quoted (apply append keys))) for-macro))))
        (for-each (lambda (parts key)
                    (bind-defaulted (if (pair? (car parts)) (cadar parts) (car parts)) parts
                                    (list '%key given (quoted key))))
                  all keys)))

    ; A function's vector pattern is lenient: it gives nil for what is missing, and ignores what is left over.
    (define (bind-list items code lenient)
      (define (take-section) (let ((taken (section items))) (set! items (%tail items (length taken))) taken))
      (define (take-word word) (and (pair? items) (eq (car items) word) (pop items)))
      (let* ((required (take-section))
             (optional (and (take-word '&optional) (take-section)))
             (rest (and (pair? items) (rest-word? (car items)) (pop items) (or (take-section) (refuse))))
             (has-keys (take-word '&key))
             (keys (and has-keys (take-section)))
             (any-key (and has-keys (take-word '&allow-other-keys) t))
             (aux (and (take-word '&aux) (take-section)))
             (count (+ (length required) (length optional)))
             (open (or lenient rest has-keys items))
             (all (step (gensym) (list '%parts code (if lenient 0 (length required)) (if open nil count) for-macro))))
        (when (or (pair? items) (cdr rest) (and items (or rest has-keys aux))) (refuse))
        (for-each (lambda (pattern n) (bind pattern (list '%first (list '%tail all n)))) required (range count))
        (for-each (lambda (parts n) (bind-defaulted (car parts) parts (list '%tail all n)))
                  (map parts-of optional) (range (length required) count))
        (when (or rest items) (bind (or items (car rest)) (list '%tail all count)))
        (when has-keys (bind-keys keys any-key (list '%tail all count)))
        (dolist (parts (map parts-of aux)) (bind (car parts) (cadr parts)))))

    ; The required parameters stay parameters, so that the machine counts them.
    (define (simplify items)
      (cond ((and (pair? items) (not (word? (car items))))
             (let* ((item (car items))
                    (is-simple (or (name? item) (and for-macro (simple? item t))))
                    (name (if is-simple item (gensym))))
               (unless is-simple (bind item name))
               (cons name (simplify (cdr items)))))
            ((or (atom items)
                 (and (rest-word? (car items)) (pair? (cdr items)) (name? (cadr items)) (null (cddr items))))
             items)
            (t (let ((more (gensym))) (bind-list items more nil) more))))

    (let ((parameters (simplify (%items (car definition)))))
      (cons parameters (reduce (lambda (body step) (list (list* 'let (list step) body))) (cdr definition) steps)))))

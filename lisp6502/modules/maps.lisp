; Maps and sets: one list each, in the order that the keys were added. A map's has each key's value after it.

; The paged ROMs give a large one an index: see library/index.lisp.

(defun set? (x) (eq (%type x) @TYPE_SET))

; For these eq will do, which is many times quicker than equal.
(defmacro simple? (key) `(or (symbol? ,key) (number? ,key)))

(defmacro search (table key same step)
  `(let next ((items (%items ,table)))
     (cond ((null items) nil) ((,same (car items) ,key) items) (t (next (,step items))))))

(defmacro scan (table key)
  `(cond ((not (map? ,table)) (if (simple? ,key) (search ,table ,key eq cdr) (search ,table ,key equal cdr)))
         ((simple? ,key) (search ,table ,key eq cddr))
         (t (search ,table ,key equal cddr))))

; The table's list from the key on, or nil.
(defun find-key (table key)
  (if-paged (let ((index (%index table))) (if index (%indexed-key index key) (scan table key))) (scan table key)))

; The same, with no call in the usual case.
(defmacro key-of (table key)
  `(if-paged (let ((found (%quick-key ,table ,key))) (if (eq found 0) (find-key ,table ,key) found))
             (find-key ,table ,key)))

(defun contains (table key) (if (key-of table key) t))

(defun get (table key &optional default)
  (cond ((map? table) (let ((found (key-of table key))) (if found (cadr found) default)))
        ((set? table) (if (key-of table key) key default))
        ((not (or (vector? table) (list? table))) (%wrong-type table))
        ((not (and (number? key) (< -1 key (length table)))) default)
        ((vector? table) (vector-ref table key))
        (t (nth key table))))

(if-paged (define add-items %add-entry)
          (defun add-items (table items)
            (let next ((tail (%items table)))
              (cond ((cdr tail) (next (cdr tail)))
                    (tail (set-cdr! tail items))
                    (t (%set-items table items))))))

(if-paged (defun remove! (table key)
            (let ((found (if (or (map? table) (set? table)) (find-key table key) (%wrong-type table))))
              (when found (%remove-entry table found))
              table)))

(defun put! (table key &optional value)
  (cond ((map? table)
         (let ((found (key-of table key)))
           (if found (set-car! (cdr found) value) (add-items table (list key value)))))
        ((set? table) (unless (key-of table key) (add-items table (list key))))
        (t (vector-set! table key value)))
  table)

(defun empty-map () (if-paged (%table @TYPE_MAP) (%close @TYPE_MAP nil)))
(defun empty-set () (if-paged (%table @TYPE_SET) (%close @TYPE_SET nil)))

(defun hash-set items (reduce put! (empty-set) items))

(defun hash-map items
  (let next ((table (empty-map)) (items items))
    (cond ((null items) table)
          ((cdr items) (next (put! table (car items) (cadr items)) (cddr items)))
          (t (error "no value for the key" (car items))))))

(defun %equal-tables (a b)
  (and (= (length a) (length b))
       (let next ((items (%items a)))
         (or (null items)
             (let ((found (find-key b (car items))))
               (and found
                    (if (map? a)
                        (and (equal (cadr items) (cadr found)) (next (cddr items)))
                        (next (cdr items)))))))))

; For the parameter {width}: the form that a map form gives for width: or :width.
(defun %map-key (form key)
  (cadr (or (and (map? form) (or (find-key form (intern (str key ":"))) (find-key form (intern (str ":" key)))))
            (%misfit))))

; syntax-rules and its relatives. The rules are kept as they are written, and interpreted at each call: in the
; 32 KB ROMs here, and in the paged ones by quick/rules.s.
;
; A binding is (name depth . value). A literal has no depth. Under an ellipsis the value is a group, (pattern . forms),
; which a template matches again one form at a time. dots is the ellipsis in force.

(defmacro type-in? (x first last) `(let ((type (%type ,x))) (and (>= type ,first) (<= type ,last))))
(defmacro name? (x) `(type-in? ,x @TYPE_SYMBOL @TYPE_ALIAS))
(defmacro bracketed? (x) `(type-in? ,x @KIND_LITERAL @TYPE_SET))

(defmacro unless-paged (form) `(if-paged nil ,form))

; The bindings from the name's own on.
(defun lookup (name bindings)
  (let next ((bindings bindings))
    (cond ((null bindings) nil)
          ((and (eq name (caar bindings)) (%identical name (caar bindings))) bindings)
          (t (next (cdr bindings))))))

(defun literal? (name bindings)
  (let ((found (lookup name bindings))) (and found (null (cadar found)))))

; How many ellipses the list starts with.
(defun count-dots (items dots)
  (if (and (pair? items) (eq (car items) dots)) (+ (count-dots (cdr items) dots) 1) 0))

(defun count-pairs (items)
  (let next ((items items) (count 0))
    (cond ((atom items) count)
          ((> count 16000) (%wrong-type items))         ; more than memory holds, so it is circular
          (t (next (cdr items) (+ count 1))))))

(unless-paged
  (defun items-before (tail items)
    (let next ((items items) (backwards nil))
      (if (eq items tail) (reverse backwards) (next (cdr items) (cons (car items) backwards))))))

; Fold over each name in the tree, with the number of ellipses that it is under.
(defun fold-names (function tree depth dots result)
  (cond ((pair? tree)
         (fold-names function (cdr tree) depth dots
                     (fold-names function (car tree) (+ depth (count-dots (cdr tree) dots)) dots result)))
        ((eq tree dots) result)
        ((name? tree) (function tree depth result))
        ((bracketed? tree) (fold-names function (%items tree) depth dots result))
        (t result)))

; In a vector, to tell it from bindings.
(unless-paged
  (defun misfit (pattern form) (vector (cons pattern form))))

; More bindings, or the misfit of the first part that does not fit.
(unless-paged
  (defun fit (pattern form bindings dots)
    (cond ((atom bindings) bindings)
          ((pair? pattern)
           (cond ((and (pair? (cdr pattern)) (eq (cadr pattern) dots))
                  (fit-repeat (car pattern) (cddr pattern) form bindings dots))
                 ((pair? form) (fit (cdr pattern) (cdr form) (fit (car pattern) (car form) bindings dots) dots))
                 (t (misfit pattern form))))
          ((null pattern) (if (null form) bindings (misfit pattern form)))
          ((and (name? pattern) (not (literal? pattern bindings)))
           (if (eq pattern '_) bindings (cons (%watched (cons pattern (cons 0 form))) bindings)))
          ((and (bracketed? pattern) (or (eq (%type pattern) (%type form)) (and (vector? pattern) (vector? form))))
           (fit (%items pattern) (%items form) bindings dots))
          ((equal pattern form) bindings)
          (t (misfit pattern form)))))

(unless-paged
  (defun fit-repeat (pattern after form bindings dots)
    (let* ((count (- (count-pairs form) (count-pairs after)))
           (tail (let next ((count count) (tail form)) (if (> count 0) (next (- count 1) (cdr tail)) tail)))
           (group (cons pattern (if (null tail) form (items-before tail form)))))
      (let next ((forms (if (and (name? pattern) (not (literal? pattern bindings))) nil (cdr group))))
        (if forms
            (let ((result (fit pattern (car forms) bindings dots)))
              (if (atom result) result (next (cdr forms))))
            (fit after tail
                 (fold-names (lambda (name depth bindings)
                               (if (or (eq name '_) (literal? name bindings))
                                   bindings
                                   (cons (%watched (list* name depth group)) bindings)))
                             pattern 1 dots bindings)
                 dots))))))

(unless-paged
  (defun fill (template bindings dots)
    (cond ((pair? template)
           (if (eq (car template) dots)
               (fill (cadr template) bindings "")
               (let next ((more (cdr template)) (count 0))
                 (cond ((and (pair? more) (eq (car more) dots)) (next (cdr more) (+ count 1)))
                       ((= count 0) (cons (fill (car template) bindings dots) (if (null more) nil (fill more bindings dots))))
                       (t (let ((tail (fill more bindings dots)))
                            (%watched (list t @WATCH_REPEAT template count tail))
                            (caddr (%watched (list t @WATCH_REPEATED
                                                   (fill-repeat (car template) count bindings dots tail))))))))))
          ((name? template)
           (let ((binding (cdar (lookup template bindings))))
             (cond ((null (car binding)) (%alias template))
                   ((= (car binding) 0) (cdr binding))
                   (t (%malformed)))))
          ((bracketed? template) (%close (%type template) (fill (%items template) bindings dots)))
          (t template))))

; The groups that an ellipsis steps through: those of the names that are deeper than the ellipses inside it take care
; of. Failing any, a name that an outer ellipsis has taken starts again, as in ((x x ...) ...).
(unless-paged
  (defun find-groups (template count bindings dots again)
    (or (fold-names (lambda (name depth groups)
                      (let* ((found (lookup name bindings))
                             (binding (cdar (if again (lookup name (cdr found)) found))))
                        (if (and (car binding) (>= (car binding) depth) (not (eq (cdr binding) (car groups))))
                            (cons (cdr binding) groups)
                            groups)))
                    template count dots nil)
        (if again (%malformed) (find-groups template count bindings dots t)))))

; The template, followed by count ellipses, filled in front of tail.
(unless-paged
  (defun fill-repeat (template count bindings dots tail)
    (let ((groups (find-groups template count bindings dots nil)))
      (if (%identical template (caar groups))
          (if (null tail) (cdar groups) (append (cdar groups) tail))
          (let ((rows (map (lambda (group) (cons (car group) (reverse (cdr group)))) groups)))
            (while (cdar rows)
              (let ((inner bindings))
                (dolist (row rows)
                  (unless (cdr row) (%misfit))
                  (set! inner (fit (car row) (cadr row) inner dots))
                  (set-cdr! row (cddr row)))
                (set! tail (if (= count 1)
                               (cons (fill template inner dots) tail)
                               (fill-repeat template (- count 1) inner dots tail)))))
            (dolist (row rows tail) (when (cdr row) (%misfit))))))))

; Expand a call. Each rule is (pattern template), and its pattern leaves out the macro's name.
(if-paged
  (define %rules %run-rules)
  (defun %rules (dots bindings rules arguments)
    (%watched (list t @WATCH_RULES dots bindings rules))
    (let next ((rules rules) (number 1))
      (if (null rules) (%misfit))
      (let ((result (fit (caar rules) arguments bindings dots)))
        (%watched (cons number (cons (caar rules) (or (pair? result) (vector-ref result 0)))))
        (if (pair? result) (fill (cadar rules) result dots) (next (cdr rules) (+ number 1)))))))

(defun replace-name (old new tree)
  (cond ((pair? tree) (cons (replace-name old new (car tree)) (replace-name old new (cdr tree))))
        ((bracketed? tree) (%close (%type tree) (replace-name old new (%items tree))))
        ((%identical tree old) (%binds tree new) new)
        (t tree)))

; In a rule that a macro wrote, two names may be spelt alike. A pattern variable among them gives way to a gensym, so
; that the rule can be written down. On trial, the other is then both bound and plain, which says that one step cannot.
(defun spelt-apart (rule dots bindings)
  (fold-names (lambda (name depth rule)
                (let ((twin (fold-names (lambda (other depth twin)
                                          (if (and (not (%identical name other)) (eq name other)) other twin))
                                        (cons bindings rule) 0 dots nil)))
                  (cond ((or (null twin) (eq name '_) (literal? name bindings)) rule)
                        (t (%binds twin 0)
                           (replace-name name (gensym) rule)))))
              (car rule) 0 dots rule))

(if-paged
 (defun check-rule (rule dots bindings literals)
   (when-let [fault (%rule-fault dots bindings rule)]
     (unless (member t literals) (%check-for-t (car rule) (cdr rule)))
     (when (%mentions? (cdr rule) dots) (%check-repeats (car rule) (cadr rule) dots))
     (when (pair? fault)
       (%refuse (car fault) " is under " (cadr fault) " " dots " in its pattern, but " (cddr fault) " in the template")))))

; Where literals match by binding, so does the ellipsis.
(defmacro bound-dots? (dots)
  `(if-paged (and (logand (peek @switches) @BOUND_LITERALS) (eq ,dots '...) (not (%is-word ,dots '...)))))

(defun rules-code (dots literals rules arguments-of)
  (let ((dots (if (or (member dots literals) (bound-dots? dots)) "" dots))
        (bindings (map list (cons t literals))))       ; never empty, so that only a misfit is an atom
    `(lambda (,'%arguments ,'_)
       (%rules ',dots
               (%syntax ,bindings)
               (%syntax ,(map (lambda (rule)
                                (let ((rule (%items rule)))
                                  (unless (= (count-pairs rule) 2) (%malformed))
                                  (let ((rule (cons (arguments-of (car rule)) (cdr rule))))
                                    (if-paged (check-rule rule dots bindings literals))
                                    (if (> (peek @MACRO_DEPTH) 1) (spelt-apart rule dots bindings) rule))))
                              rules))
               ,'%arguments))))

(defun without-name (pattern) (if (pair? pattern) (cdr pattern) (%malformed)))

(defmacro syntax-rules (first &rest more)
  (let ((parts (if (list? (%items first)) (list* '... first more) (cons first more))))
    (rules-code (car parts) (%items (cadr parts)) (cddr parts) without-name)))

(defun nameless-rules-code (rules) (rules-code '... nil rules %items))

(defmacro defsyntax (name &rest rules) `(define-syntax ,name ,(nameless-rules-code rules)))

(defmacro syntaxlet (definitions &body body)
  `(letrec-syntax ,(map (lambda (definition) (list (%first definition) (nameless-rules-code (%rest definition))))
                        definitions)
     ,@body))

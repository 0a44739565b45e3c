; What link_rom compiles before the library, and before each module. Only what they use of it goes into them.

; Only the paged ROMs have the module that defines %paged.
(defmacro if-paged (then &optional else) (if (macro? '%paged) then else))

(defun one-form (forms) (if (cdr forms) (cons `begin forms) (car forms)))

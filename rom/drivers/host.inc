; The host device: files, modules, batch streams and a cycle counter. A board may lack it.

HOST_SIGNATURE   = HOST_BASE + 0    ; read: "L", then "6" at the next address
HOST_FLAGS       = HOST_BASE + 2    ; read: the bits below; write: clear HOST_INTERRUPT
HOST_COMMAND     = HOST_BASE + 3    ; write: run a command; read: its result, 0 for success
HOST_DATA        = HOST_BASE + 4    ; write: add a byte to the next command's argument
                                    ; read: take a byte of the last command's reply, 0 past its end
HOST_INPUT_STATE = HOST_BASE + 5    ; read: one of INPUT_*, for the chosen stream
HOST_INPUT       = HOST_BASE + 6    ; read: the stream's next byte, which stays there, or 0; write: consume it
HOST_STREAM      = HOST_BASE + 7    ; write: choose one of STREAM_*
HOST_OUTPUT      = HOST_BASE + 8    ; write: a byte of output, in batch mode
HOST_NATIVE      = HOST_BASE + 9    ; read: 0, or one more than the mode of native code that the user has asked for

HOST_INTERRUPT   = $80              ; the user asked to stop the program
HOST_BATCH       = $40              ; the console is the host's streams; otherwise it is the 6551
HOST_DIALECT     = $1C              ; the dialect to start in: 1 to 4 for cl, scheme, hql and lfe
HOST_RESTORED    = $02              ; RAM holds an image, so reset must keep the heap
HOST_GC_STRESS   = $01              ; collect at every allocation

INPUT_READY      = $00
INPUT_END        = $01
INPUT_WAIT       = $80              ; nothing yet: the ROM asks again

STREAM_SOURCE    = 0                ; the innermost open file, else the batch console
STREAM_STDIN     = 1                ; what read and read-line take, in batch mode

; The top level reports its progress with these.
COMMAND_READY    = 1                ; about to read a form; closes any open files
COMMAND_FORM     = 2                ; the source is at the first byte of a form (in load too); result: a JOB_*
COMMAND_RUN      = 3                ; the form has been read (in load too)
COMMAND_VALUE    = 4                ; output until READY is the value, then a newline
COMMAND_ERROR    = 5                ; argument: the code. Reply: "file:line: " or nothing, which the ROM prints.
                                    ; Output until READY is the report
COMMAND_END      = 6                ; the batch console is at its end; result: 1 if it was a file. READY follows
; A command below that fails gives a result of 1, and a reply that names the file and the cause.
COMMAND_EXIT     = 7                ; argument: the status, one byte
COMMAND_OPEN     = 8                ; argument: a path, which becomes the source
COMMAND_REQUIRE  = 9                ; the same for a library's name, searched for as NAME.lisp, then NAME
COMMAND_CLOSE    = 10               ; back to the source before the last OPEN or REQUIRE
COMMAND_MODULE   = 11               ; argument: a module's name; reply: its bytes
COMMAND_SAVE     = 12               ; argument: a path for an image of RAM
COMMAND_HELP     = 13               ; argument: a name, or nothing for the index; reply: lines of text
COMMAND_CYCLES   = 14               ; reply: the cycle count's low four bytes, lowest first
COMMAND_WARN     = 15               ; argument: a warning, for standard error in batch mode
COMMAND_PLACE    = 16               ; a line of a report is about to end. Result: 1 if there is a reply, to be printed
                                    ; first, with what the host knows of the source

JOB_PRINT        = 0                ; evaluate the form and print its value
JOB_QUIET        = 1                ; evaluate it
JOB_EXPAND       = 2                ; print its full expansion as the value; definitions take effect
JOB_EXPAND_ONCE  = 3                ; the same with one step

; How the Lisp moves bytes through the device. Each is one load or store of the register named, A if none is.
.macro GIVE_ARGUMENT
        sta HOST_DATA
.endm
.macro TAKE_REPLY
        lda HOST_DATA
.endm
.macro TAKE_REPLY_IN_X
        ldx HOST_DATA
.endm
.macro GET_INPUT_STATE
        lda HOST_INPUT_STATE
.endm
.macro PEEK_INPUT
        lda HOST_INPUT
.endm
.macro PEEK_INPUT_IN_Y
        ldy HOST_INPUT
.endm
.macro SKIP_INPUT
        sta HOST_INPUT
.endm
.macro GIVE_OUTPUT
        sta HOST_OUTPUT
.endm
.macro GET_NATIVE_CHOICE
        lda HOST_NATIVE
.endm

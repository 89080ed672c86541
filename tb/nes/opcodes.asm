; Runs the official opcodes on many operands, and reports a checksum of all that they did. The
; same bytes run under cc65's sim65, which must give the same checksum.

.include "cartridge.inc"

ROUNDS = 16
SIM65_WRITE = $FFF7
SIM65_EXIT = $FFF9
BREAK_VECTOR = $FFFE

; The instructions may change any byte of pages 0, 3 and 4.
target = $03C0
sum = $0600                                     ; four bytes
round = $0604
mask = $0605                                    ; thins the operands, so that extremes are common
line = $0610

.macro TRY instruction
                jsr before
                instruction
                jsr after
.endmacro

.macro TRY_MEMORY name
                TRY {name $C0}
                TRY {name $C0,x}
                TRY {name target}
.endmacro

.macro TRY_ALL_MODES name
                TRY_MEMORY name
                TRY {name target,x}
                TRY {name target,y}
                TRY {name ($C0,x)}
                TRY {name ($80),y}
.endmacro

.macro TRY_BRANCH name
                jsr before
                name *+3
                inx
                jsr after
.endmacro

; Applies a macro to each name in a list.
.macro EACH apply, first, n2, n3, n4, n5, n6, n7, n8
.ifnblank first
                apply first
                EACH apply, n2, n3, n4, n5, n6, n7, n8
.endif
.endmacro

.macro TRY_READ name
                TRY {name #$81}
                TRY_ALL_MODES name
.endmacro

.macro TRY_MODIFY name
                TRY_MEMORY name
.if .not .xmatch(name, rol)                     ; sim65 2.18 loses its place after ROL abs,X
                TRY {name target,x}
.endif
.endmacro

.macro TRY_COMPARE name
                TRY {name #$80}
                TRY {name $C0}
                TRY {name target}
.endmacro

start:          ldx #$FF
                txs
                lda #<interrupt                 ; sim65 loads no vectors
                sta BREAK_VECTOR
                lda #>interrupt
                sta BREAK_VECTOR + 1
                ldx #3
:               txa
                sta sum,x
                dex
                bpl :-
                lda #ROUNDS
                sta round
next_round:     jsr fill_memory
                EACH TRY_READ, lda, and, ora, eor, adc, sbc, cmp
                EACH TRY_MODIFY, asl, lsr, rol, ror, inc, dec
                EACH TRY, asl, lsr, rol, ror, nop, clv
                EACH TRY, tax, tay, txa, tya, inx, iny, dex, dey
                EACH TRY, clc, sec, cli, sei, cld, sed, tsx
                EACH TRY_BRANCH, bpl, bmi, bvc, bvs, bcc, bcs, bne, beq
                EACH TRY_COMPARE, cpx, cpy
                EACH TRY_MEMORY, ldy, sty
                TRY_ALL_MODES sta
                TRY {lda ($FF),y}               ; sim65 2.18 does not wrap this pointer for CMP
                TRY {ldy #0}
                TRY {ldy target,x}
                TRY {ldx #$FF}
                TRY {ldx $C0}
                TRY {ldx $C0,y}
                TRY {ldx target}
                TRY {ldx target,y}
                TRY {stx $C0}
                TRY {stx $C0,y}
                TRY {stx target}
                TRY {bit $C0}
                TRY {bit target}
                TRY {jsr jumps}
                jsr fold_memory
                dec round
                beq report
                jmp next_round

report:         ldx #0
:               lda passed,x
                sta line,x
                inx
                cpx #passed_end - passed
                bne :-
.repeat 4, i
                lda sum + i
                jsr append_byte
.endrepeat
                lda #NEW_LINE
                sta line,x
                ldy #0
:               lda line,y
                sta VERDICT
                iny
                cmp #NEW_LINE
                bne :-
                lda #<write_arguments           ; only sim65 gets this far
                sta $00
                lda #>write_arguments
                sta $01
                tya
                ldx #0
                jsr SIM65_WRITE
                lda #0
                jmp SIM65_EXIT

write_arguments:
                .word line, 1
passed:         .byte "cartcore PASS "
passed_end:

append_byte:    pha
.repeat 4
                lsr a
.endrepeat
                jsr :+
                pla
                and #$0F
:               tay
                lda digits,y
                sta line,x
                inx
                rts
digits:         .byte "0123456789ABCDEF"

jumps:          jmp (:+)
:               .word :+
:               brk
                inx                             ; BRK skips this byte
                pha
                iny
                pla
                rts

interrupt:      dey
                rti

; Random registers and flags, but for decimal mode, and pointers for both indirect modes.
before:         jsr random
                tax
                jsr random
                tay
                sta $C0,x
                lda #>target
                sta $C1,x
                sta $81
                sta $00
                jsr next
                and #%11000111
                pha
                jsr random
                plp
                rts

after:          php
                cld
                jsr fold
                txa
                jsr fold
                tya
                jsr fold
                pla
                and #%11001111
fold:           clc
.repeat 4, i
                adc sum + i
                sta sum + i
.endrepeat
                rts

next:           lda sum + 3
                eor #$5B
                jmp fold

random:         jsr next
                and mask
                rts

fill_memory:    lda round
                lsr a
                lda #$FF
                bcc :+
                lda #$81
:               sta mask
                ldx #0
:               jsr random
                sta $00,x
                jsr random
                sta $0300,x
                jsr random
                sta $0400,x
                inx
                bne :-
                rts

fold_memory:    ldx #0
:               lda $00,x
                jsr fold
                lda $0300,x
                jsr fold
                lda $0400,x
                jsr fold
                inx
                bne :-
                rts

; Tells the host the verdict. Jump to `pass`, or call `begin_pass` or `begin_fail`, print some
; words and jump to `end_report`.

VERDICT_PORT    equ 2Fh
NEW_LINE        equ 10

; Changes A and HL.
PRINT           macro words
                call print_inline
                db words, 0
                endm

begin_fail:     PRINT "cartcore FAIL "
                ret

begin_pass:     PRINT "cartcore PASS "
                ret

pass:           call begin_pass
end_report:     ld a,NEW_LINE
                out (VERDICT_PORT),a
                di
                halt

; Prints the text that follows the call, up to a zero.
print_inline:   pop hl
print_next:     ld a,(hl)
                inc hl
                or a
                jr z,print_done
                out (VERDICT_PORT),a
                jr print_next
print_done:     jp (hl)

; Prints A as two hexadecimal digits. Changes A.
print_hex:      push af
                rrca
                rrca
                rrca
                rrca
                call print_digit
                pop af
print_digit:    and 0Fh
                cp 10
                jr c,print_decimal
                add a,'A' - '0' - 10
print_decimal:  add a,'0'
                out (VERDICT_PORT),a
                ret

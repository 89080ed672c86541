; Game Master 2 and the RC755's FRAM build: counts its boots in save RAM. The first byte holds the
; count and the last its complement. At the first boot the whole RAM must read FF.

RAM_SELECT      equ 0A000h
FIRST_HALF      equ 10h
SECOND_HALF     equ 30h
RAM             equ 0B000h
RAM_END         equ 0C000h

                include "start.inc"
                include "report.inc"

SHOW            macro half
                ld a,half
                ld (RAM_SELECT),a
                endm

main:           call read_count
                call nz,expect_fresh
                inc c
                SHOW FIRST_HALF
                ld a,c
                ld (RAM),a
                SHOW SECOND_HALF
                ld a,c
                cpl
                ld (RAM_END - 1),a
                call read_count
                jr nz,not_kept
                call begin_pass
                PRINT "boot "
                ld a,c
                call print_hex
                jp end_report

; Gives the count in C, and Z if its complement is in place.
read_count:     SHOW FIRST_HALF
                ld a,(RAM)
                ld c,a
                SHOW SECOND_HALF
                ld a,(RAM_END - 1)
                cpl
                cp c
                ret

; Gives a count of 0 in C.
expect_fresh:   SHOW FIRST_HALF
                call expect_blank
                SHOW SECOND_HALF
                ld c,0
expect_blank:   ld hl,RAM
next_byte:      ld a,(hl)
                inc a
                jr nz,damaged
                inc hl
                ld a,h
                cp high RAM_END
                jr nz,next_byte
                ret

damaged:        call begin_fail
                PRINT "the save is neither fresh nor a count"
                jp end_report

not_kept:       call begin_fail
                PRINT "the save RAM does not keep a write"
                jp end_report

program_end:    ds IN_RAM + 2000h - $, 0FFh

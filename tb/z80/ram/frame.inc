; The first lines of each memory mapper program. It runs from ROM at 4000 with interrupts off and
; RAM in the other three pages. Every byte of RAM is under test, so there is no stack until the
; verdict. The program defines `main`, and ends with FILL_ROM.

SLOT_PORT       equ 0A8h
SUBSLOTS        equ 0FFFFh              ; reads back inverted; plain RAM if the slot is not expanded
PAGE_0_PORT     equ 0FCh
PAGE_1_PORT     equ 0FDh
WINDOW_PORT     equ 0FEh
PAGE_3_PORT     equ 0FFh
WINDOW          equ 8000h
WINDOW_END      equ 0C000h
STACK           equ 0F000h

FILL_ROM        macro
                ds 8000h - $, 0FFh
                endm

; In a slot selection in A, gives pages 0 and 2 the choice of page 3. Changes B and C.
SPREAD_PAGE_3   macro
                and 0CCh
                ld b,a
                and 0C0h
                ld c,a
                rrca
                rrca
                or b
                rlc c
                rlc c
                or c
                endm

; Puts the number of the last segment in IXL, and segment 0 in pages 0, 1 and 3. Each segment ends
; up with the lowest number that selects it, so this does not rest on reading the ports.
MEASURE         macro
                local next
                xor a
                out (PAGE_0_PORT),a
                out (PAGE_1_PORT),a
                out (PAGE_3_PORT),a
next:           dec a
                out (WINDOW_PORT),a
                ld (WINDOW),a
                jr nz,next
                dec a
                out (WINDOW_PORT),a
                ld a,(WINDOW)
                ld ixl,a
                endm

; Steps the segment in C upwards, and jumps unless it was the last.
NEXT_SEGMENT    macro again
                ld a,c
                inc c
                cp ixl
                jp nz,again
                endm

; Starts a failure's line.
FAIL_WITH       macro words
                ld sp,STACK
                call begin_fail
                PRINT words
                endm

                org 4000h
                db "AB"
                dw start
                ds 12, 0

                include "report.inc"

start:          di
                in a,(SLOT_PORT)
                SPREAD_PAGE_3
                out (SLOT_PORT),a
                ld a,(SUBSLOTS)
                cpl
                SPREAD_PAGE_3
                ld (SUBSLOTS),a
                jp main

all_passed:     ld sp,STACK
                call begin_pass
                PRINT "segments 00-"
                ld a,ixl
                call print_hex
                jp end_report

; The address is in HL, and its segment in C.
wrong_data:     ex de,hl
                FAIL_WITH "wrong data in segment "
                ld a,c
                call print_hex
                PRINT " at "
                ld a,d
                call print_hex
                ld a,e
                call print_hex
                jp end_report

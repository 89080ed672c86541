; Checks a memory mapper of any size: its ports, one segment in several pages, and every byte with
; the march test MATS+: write d; upwards, read d and write not d; downwards, read not d and write d.
; The byte d is the sum of the address's two halves and 65 times the segment, modulo 256.

UNROLLED        equ 32
SHARED_SEGMENT  equ 5

                include "frame.inc"

; Shows segment C, and puts its part of d in D.
SHOW_SEGMENT    macro
                ld a,c
                out (WINDOW_PORT),a
                rrca
                rrca
                and 0C0h
                add a,c
                ld d,a
                endm

; Puts d for the address HL in A.
FIRST_OF_LINE   macro
                ld a,d
                add a,h
                add a,l
                ld b,256 / UNROLLED
                endm

main:           MEASURE

; Each port takes every value while the other three hold different ones.
                ld a,ixl
                cpl
                ld e,a                  ; the bits that the mapper lacks read as 1
                ld d,0
next_values:    ld c,PAGE_0_PORT
write_port:     ld a,d
                add a,c
                out (c),a
                inc c
                jr nz,write_port
                ld c,PAGE_0_PORT
read_port:      ld a,d
                add a,c
                or e
                in l,(c)
                cp l
                jp nz,wrong_port
                inc c
                jr nz,read_port
                inc d
                jr nz,next_values

; What goes in through one page must come out of two others.
                ld a,SHARED_SEGMENT
                out (PAGE_0_PORT),a
                out (WINDOW_PORT),a
                out (PAGE_3_PORT),a
                ld hl,WINDOW
next_shared:    ld a,l
                cpl
                ld (hl),a
                ld d,h
                ld e,l
                set 6,h
                cp (hl)
                jp nz,not_shared
                res 7,h
                res 6,h
                cp (hl)
                jp nz,not_shared
                ld hl,41h               ; every row and column, and never the subslot register
                add hl,de
                bit 6,h
                jr z,next_shared

                ld c,0
fill_segment:   SHOW_SEGMENT
                ld hl,WINDOW
fill_line:      FIRST_OF_LINE
fill_bytes:     rept UNROLLED
                ld (hl),a
                inc a
                inc l
                endm
                djnz fill_bytes
                inc h
                bit 6,h
                jr z,fill_line
                NEXT_SEGMENT fill_segment

; A is the byte to expect, and E the one to write. RET is the quickest jump not taken.
                ld sp,on_return
                ld c,0
up_segment:     SHOW_SEGMENT
                ld hl,WINDOW
up_line:        FIRST_OF_LINE
                cpl
                ld e,a
                cpl
up_bytes:       rept UNROLLED
                cp (hl)
                ret nz
                ld (hl),e
                inc a
                dec e
                inc l
                endm
                dec b
                jp nz,up_bytes
                inc h
                bit 6,h
                jp z,up_line
                NEXT_SEGMENT up_segment

down_segment:   dec c
                SHOW_SEGMENT
                ld hl,WINDOW_END - 1
down_line:      FIRST_OF_LINE
                ld e,a
                cpl
down_bytes:     rept UNROLLED
                cp (hl)
                ret nz
                ld (hl),e
                inc a
                dec e
                dec l
                endm
                dec b
                jp nz,down_bytes
                dec h
                bit 7,h
                jp nz,down_line
                ld a,c
                or a
                jp nz,down_segment
                jp all_passed

on_return:      dw wrong_data

wrong_port:     FAIL_WITH "wrong value from port "
                ld a,c
                call print_hex
                jp end_report

not_shared:     FAIL_WITH "one segment differs between pages"
                jp end_report

                FILL_ROM

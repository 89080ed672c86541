; What software for an MSX1 expects: four different pages of RAM, without a write to the ports.

MARKS           equ 2000h               ; in each page
IN_RAM          equ 0C000h
ALL_RAM         equ 0FFh

                include "frame.inc"

main:           ld hl,compare
                ld de,IN_RAM
                ld bc,compared - compare
                ldir
                jp IN_RAM

; Runs from RAM, so that page 1 can be RAM too. Leaves Z if each page kept its own mark.
compare:        in a,(SLOT_PORT)
                ld c,a
                ld a,ALL_RAM
                out (SLOT_PORT),a
                ld de,4000h
                ld hl,MARKS
mark:           ld (hl),h
                add hl,de
                jr nc,mark
check:          ld a,(hl)
                cp h
                jr nz,leave
                add hl,de
                jr nc,check
leave:          ld a,c
                out (SLOT_PORT),a
                jp compared

compared:       ld sp,STACK
                jp z,pass
                FAIL_WITH "two pages show the same RAM"
                jp end_report

                FILL_ROM

; The lower half of a 32K MSX1 BIOS whose upper half is one of these programs. It starts the program
; at once, where C-BIOS takes seconds, and never writes the mapper's ports.

SLOT_PORT       equ 0A8h
RAM_AT_THE_TOP  equ 0C0h
ENTRY           equ 4002h

                org 0
                di
                ld a,RAM_AT_THE_TOP
                out (SLOT_PORT),a
                ld hl,(ENTRY)
                jp (hl)
                ds 4000h - $, 0         ; zeros at 002B and 002D mean 60 Hz and MSX1

; The first lines of every program: a cartridge header, and start-up code that puts the cartridge
; at 4000-BFFF, copies the program to RAM and runs `main` there with interrupts off.
; The program defines `main`, and `program_end` after its last byte.

ENASLT          equ 0024h
EXPTBL          equ 0FCC1h
SLOT_PORT       equ 0A8h

IN_ROM          equ 4000h
IN_RAM          equ 0C000h
TO_ROM          equ IN_ROM - IN_RAM     ; add to a label for its address in the cartridge

                org IN_RAM
                db "AB"
                dw start + TO_ROM
                ds 12, 0
bank_mark:      db 0                    ; make_banked_rom.py puts each bank's number here

; Runs from ROM, so it jumps to no label before the copy.
start:          in a,(SLOT_PORT)
                rrca
                rrca
                and 3
                ld c,a                  ; the primary slot at 4000
                ld b,0
                ld hl,EXPTBL
                add hl,bc
                ld a,(hl)
                and 80h
                or c
                ld c,a
                ld de,4
                add hl,de               ; the BIOS's copy of that slot's subslot register
                ld a,(hl)
                and 0Ch
                or c
                ld h,80h
                call ENASLT
                di
                ld hl,IN_ROM
                ld de,IN_RAM
                ld bc,program_end - IN_RAM
                ldir
                jp main

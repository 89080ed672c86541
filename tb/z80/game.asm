; A load like a game's, for the benchmark. It runs from the cartridge for ever with interrupts on:
; it picks a bank, copies a tile from it to the video chip, and moves some objects about in RAM.

BANK_SIZE       equ 2000h
BANK_COUNT      equ 16
START_MARK      equ 10h
EARLY_END_MARK  equ 17FFh
END_MARK        equ 1FFFh

VIDEO_DATA      equ 98h
SEED            equ 0C000h
TILE            equ 0C010h
OBJECTS         equ 0C100h

                org 4000h
                db "AB"
                dw frame
                ds 13, 0

frame:          ei
                call random
                and BANK_COUNT - 1
                ld (6000h),a
                call random
                and 1Eh
                or 60h
                ld h,a
                ld de,TILE
                ld bc,32
                ldir
                ld hl,TILE
                ld bc,32 * 256 + VIDEO_DATA
                otir

                ld ix,OBJECTS
                ld b,32
move:           call random
                add a,(ix + 0)
                ld (ix + 0),a
                jr nc,moved
                inc (ix + 1)
moved:          inc ix
                inc ix
                djnz move
                jr frame

; Steps a 16-bit shift register, and returns a byte of it in A. Changes HL.
random:         ld hl,(SEED)
                add hl,hl
                sbc a,a
                cpl
                and 2Dh
                xor l
                ld l,a
                ld (SEED),hl
                ret

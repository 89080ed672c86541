; Runs from slot 2. Identifies, erases, programs and reads back the flash in slot 1.
; A board's file gives `identify` (maker in D, device in E), `erase` and `program_record`, whose
; registers are those of `check_record`.

TARGET_SLOT     equ 1
MAKER_SST       equ 0BFh
SST39SF010A     equ 0B5h
SST39SF040      equ 0B7h

POKE            macro address, value
                ld a,value
                ld (address),a
                endm

; `at_5555` and `at_2aaa` are where the CPU finds those addresses of the chip.
COMMAND         macro at_5555, at_2aaa, code
                POKE at_5555, 0AAh
                POKE at_2aaa, 55h
                POKE at_5555, code
                endm

                include "board.inc"
                include "start.inc"
                include "report.inc"
                include "records.inc"
                if defined RC755
                include "rc755.inc"
                else
                include "unimapper.inc"
                endif

main:           ld a,TARGET_SLOT
                ld h,40h
                call ENASLT
                ld a,TARGET_SLOT
                ld h,80h
                call ENASLT
                call identify
                call size_chip
                call erase
                ld ix,program_record
                call whole_image
                ld ix,check_record
                call whole_image
                call begin_pass
                PRINT "flashed"
                jp end_report

; Reads the ID into D and E.
read_id:        ld a,(4000h)
                ld d,a
                ld a,(4001h)
                ld e,a
                ret

; Sets `last_bank` from the ID. Each device number below the SST39SF040's halves the chip.
size_chip:      ld a,d
                cp MAKER_SST
                jr nz,unknown_chip
                ld a,SST39SF040
                sub e
                cp SST39SF040 - SMALLEST_CHIP + 1
                jr nc,unknown_chip
                ld b,a
                inc b
                ld a,2 * 64 / (BANK_SIZE / 2000h)
halve:          rrca
                djnz halve
                dec a
                ld (last_bank),a
                ret

unknown_chip:   call begin_fail
                PRINT "unknown flash ID "
                jp end_with_de

; As `each_record`, with the program's records first.
whole_image:    ld hl,flashed
                ld de,WINDOW
                ld bc,256 * ((program_end - flashed) / RECORD_SIZE)    ; and bank 0
next_of_program:
                push bc
                call call_ix
                pop bc
                djnz next_of_program
                jp each_record

flashed:        incbin "flashed.bin"
last_bank       equ flashed + (bank_mark - IN_RAM)
program_end:    ds IN_RAM + 2000h - $, 0FFh

; UniMapper. For v3.5 in write mode, these are the cartridge cycles of the board's own flasher.
;
; v3.0 has no write mode and no published flasher. Its windows stay switchable, and 5555 lies in a
; select range in each of them, so every byte sent there also becomes that window's bank. AA does no
; harm, since bank 2A has 5555 where bank 2 has. A command byte does, and selecting again would
; break off the erase command, so its two halves go through two windows.

SMALLEST_CHIP   equ SST39SF040
AT_2AAA         equ 6AAAh

                if defined UNIMAPPER_V35_ASCII16
AT_5555         equ 5555h
                else
AT_5555         equ 0B555h
                endif

                if defined UNIMAPPER_V3_KONAMI_SCC
SPARE_5555      equ 5555h
                else
SPARE_5555      equ AT_5555
                endif

; Does what v3.5's write mode does by itself.
V3_SELECT       macro address, bank
                if defined UNIMAPPER_V3_KONAMI_SCC
                POKE address, bank
                endif
                endm

identify:       V3_SELECT 7000h, 1
                V3_SELECT 0B000h, 2
                COMMAND AT_5555, AT_2AAA, 90h
                call read_id
                POKE 4000h, 0F0h
                ret

erase:          V3_SELECT 5000h, 2
                V3_SELECT 0B000h, 2
                COMMAND SPARE_5555, AT_2AAA, 80h
                COMMAND AT_5555, AT_2AAA, 10h
                ld bc,13000             ; 30 T-states each: 109 ms, and the chip may take 100
wait_erase:     dec bc
                ld a,b
                or c
                jr nz,wait_erase
                ret

program_record: ld b,RECORD_SIZE
program_byte:   POKE BANK_SELECT, c
                V3_SELECT 0B000h, 2
                COMMAND AT_5555, AT_2AAA, 0A0h
                ld a,(hl)
                ld (de),a
                ex (sp),hl              ; no polling: these stretch the gap past the chip's 20 us
                ex (sp),hl
                inc hl
                inc de
                djnz program_byte
                ret

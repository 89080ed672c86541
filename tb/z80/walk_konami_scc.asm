; Konami SCC, 512K: every bank through all four windows.

BANK_SIZE       equ 2000h
BANK_COUNT      equ 64

                include "start.inc"
                include "report.inc"
                include "walk.inc"

SOUND_BANK      equ 3Fh

; The last bank brings the sound registers to 9800-9FFF, where they hide its end mark.
WALK_8000       macro register
                WALK_BANKS 8000h, register, SOUND_BANK
                SELECT register, SOUND_BANK
                CHECK_START 8000h, SOUND_BANK
                CHECK_END 8000h, SOUND_BANK, EARLY_END_MARK
                CHECK_OTHERS 8000h
                endm

main:           EXPECT 4000h, 0
                EXPECT 6000h, 1
                EXPECT 8000h, 2
                EXPECT 0A000h, 3
                WALK 4000h, 5000h, 57FFh
                WALK 6000h, 7000h, 77FFh
                WALK_8000 9000h
                WALK_8000 97FFh
                PARK 8000h, 9000h
                WALK 0A000h, 0B000h, 0B7FFh
                jp pass
program_end:

; ASCII16, 4M: every bank through both windows.

BANK_SIZE       equ 4000h
BANK_COUNT      equ 256

                include "start.inc"
                include "report.inc"
                include "walk.inc"

main:           EXPECT 4000h, 0
                EXPECT 8000h, 0
                WALK 4000h, 6000h, 67FFh
                WALK 8000h, 7000h, 77FFh
                jp pass
program_end:

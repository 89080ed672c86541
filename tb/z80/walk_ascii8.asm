; ASCII8, 2M: every bank through all four windows.

BANK_SIZE       equ 2000h
BANK_COUNT      equ 256

                include "start.inc"
                include "report.inc"
                include "walk.inc"

main:           EXPECT 4000h, 0
                EXPECT 6000h, 0
                EXPECT 8000h, 0
                EXPECT 0A000h, 0
                WALK 4000h, 6000h, 67FFh
                WALK 6000h, 6800h, 6FFFh
                WALK 8000h, 7000h, 77FFh
                WALK 0A000h, 7800h, 7FFFh
                jp pass
program_end:

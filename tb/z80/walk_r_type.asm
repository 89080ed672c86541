; R-Type, 384K: every bank through the window that switches.

BANK_SIZE       equ 4000h
BANK_COUNT      equ 24

                include "start.inc"
                include "report.inc"
                include "walk.inc"

main:           EXPECT 4000h, 17h
                EXPECT 8000h, 0
                WALK 8000h, 4000h, 7FFFh
                SELECT 7000h, 18h       ; the second chip ignores bit 3
                EXPECT 8000h, 10h
                SELECT 7000h, 1Fh
                EXPECT 8000h, 17h
                jp pass
program_end:

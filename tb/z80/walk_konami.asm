; Konami, 512K: every bank through the three windows that switch.

BANK_SIZE       equ 2000h
BANK_COUNT      equ 64

                include "start.inc"
                include "report.inc"
                include "walk.inc"

main:           EXPECT 4000h, 0
                EXPECT 6000h, 1
                EXPECT 8000h, 2
                PARK 0A000h, 0A000h     ; the BIOS's search for RAM has written over its reset bank
                SELECT 4000h, 5         ; the first window is fixed
                SELECT 5FFFh, 6
                WALK 6000h, 6000h, 7FFFh
                WALK 8000h, 8000h, 9FFFh
                WALK 0A000h, 0A000h, 0BFFFh
                jp pass
program_end:

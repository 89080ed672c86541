; Retention through 103 ms of EX (SP),HL, which has only one refresh in 20 T-states.

EXCHANGES       equ 1024                ; even, which leaves the word as it was
PASSES          equ 18

                include "retention.inc"

activity:       ld sp,WINDOW
                ld b,PASSES
again:          rept EXCHANGES
                ex (sp),hl
                endm
                dec b
                jp nz,again
                jp activity_done

                FILL_ROM

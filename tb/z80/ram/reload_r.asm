; Retention through 104 ms of a loop that reloads R, so that the Z80 refreshes only rows 0 to 6.

PASSES          equ 8500                ; of 44 T-states
LOOP            equ 5040h               ; fixed, since a main board's /RAS follows these fetches too

                include "retention.inc"

activity:       ld de,PASSES
                jp again

                ds LOOP - $, 0FFh
again:          xor a
                ld r,a
                dec de
                ld a,d
                or e
                jp nz,again
                jp activity_done

                FILL_ROM

; Retention through one LDIR of 105 ms, which copies segment 0 onto itself through two pages.

                include "retention.inc"

activity:       ld hl,0
                ld de,WINDOW
                ld bc,WINDOW_END - WINDOW
                ldir
                jp activity_done

                FILL_ROM

; Retention through HALT. Only the video interrupt can end one, so this halts for frame after frame.
; The vector, the handler and the stack are all in ROM: an access to RAM would refresh its row.

VDP_CONTROL     equ 99h
INTERRUPT_ON    equ 0A0h
WRITE_R1        equ 81h
FRAMES          equ 8                   ; the first is only part of one

                include "retention.inc"

activity:       ld a,high vector
                ld i,a
                im 2
                ld sp,WINDOW
                ld a,INTERRUPT_ON
                out (VDP_CONTROL),a
                ld a,WRITE_R1
                out (VDP_CONTROL),a
                in a,(VDP_CONTROL)
                ld b,FRAMES
sleep:          ei
                halt
woken:          in a,(VDP_CONTROL)
                djnz sleep
                jp activity_done

                org $ or 0FFh           ; the undriven bus makes the low byte FF
vector:         dw woken

                FILL_ROM

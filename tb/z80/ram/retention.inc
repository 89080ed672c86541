; Fills the whole mapper, runs the program's `activity` and checks every byte. The activity starts
; with segment 0 in every page, keeps IX and the RAM's contents, and ends at `activity_done`.

UNROLLED        equ 32                  ; words; 256 passes make a segment
MARK_PORT       equ 2Eh                 ; shows in a trace where the activity starts and ends

                include "frame.inc"

; Shows segment C, and puts its first word in DE. The words count up from there.
SHOW_SEGMENT    macro
                ld a,c
                out (WINDOW_PORT),a
                ld e,a
                rrca
                rrca
                rrca
                ld d,a
                ld b,0
                endm

main:           MEASURE
                ld c,0
fill_segment:   SHOW_SEGMENT
                ld hl,256 * UNROLLED
                add hl,de
                ld sp,WINDOW_END
fill_words:     rept UNROLLED
                dec hl
                push hl
                endm
                djnz fill_words
                NEXT_SEGMENT fill_segment

                xor a
                out (WINDOW_PORT),a
                out (MARK_PORT),a
                jp activity
activity_done:  xor a
                out (MARK_PORT),a

                ld c,0
check_segment:  SHOW_SEGMENT
                ld sp,WINDOW
                or a                    ; carry stays clear for as long as the words agree
check_words:    rept UNROLLED
                pop hl
                sbc hl,de
                jp nz,wrong_word
                inc de
                endm
                dec b
                jp nz,check_words
                NEXT_SEGMENT check_segment
                jp all_passed

wrong_word:     ld hl,-2
                add hl,sp
                jp wrong_data

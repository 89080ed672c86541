; The image's data: pseudo-random records that the flasher writes and the flashed program checks.
; Both make them afresh, so neither has to hold them.

RECORD_SIZE     equ 128
RECORD          equ 0E000h              ; a buffer
SEED            equ 0755h
INCREMENT       equ 3619h

; ANDed with the chip's last bank. Between them they set and clear every bank bit.
bank_patterns:  db 01h, 15h, 2Ah, 3Fh, 0

; Both ends of a bank and of each select range in it, and the unlock addresses' offsets.
record_places:  dw WINDOW, WINDOW + 0A80h, WINDOW + 0F80h, WINDOW + 1000h, WINDOW + 1500h
                dw WINDOW + 1780h, WINDOW + 1800h, WINDOW + BANK_SIZE - RECORD_SIZE
PLACE_COUNT     equ ($ - record_places) / 2

random_state:   dw 0

; Calls IX for each record, with its bytes at HL, its place at DE and its bank in C.
; The program defines the byte `last_bank`.
each_record:    ld hl,SEED
                ld (random_state),hl
                ld iy,bank_patterns
next_bank:      ld a,(last_bank)
                and (iy)
                ret z
                ld c,a
                ld hl,record_places
                ld b,PLACE_COUNT
next_place:     push bc
                push hl
                call make_record
                pop hl
                ld e,(hl)
                inc hl
                ld d,(hl)
                inc hl
                push hl
                ld hl,RECORD
                call call_ix
                pop hl
                pop bc
                djnz next_place
                inc iy
                jr next_bank

call_ix:        jp (ix)

; Each byte is the top of x = 5x + INCREMENT. The last two are then made FF, which programs
; nothing, and F0, which is also a command. Keeps C.
make_record:    ld hl,(random_state)
                ld de,RECORD
next_random:    push de
                ld d,h
                ld e,l
                add hl,hl
                add hl,hl
                add hl,de
                ld de,INCREMENT
                add hl,de
                pop de
                ld a,h
                ld (de),a
                inc e
                jp p,next_random
                ld (random_state),hl
                ld hl,0F0FFh
                ld (RECORD + RECORD_SIZE - 2),hl
                ret

; Fails unless bank C has the record at HL in place DE. Leaves HL and DE after the record.
check_record:   ld a,c
                ld (BANK_SELECT),a
                ld b,RECORD_SIZE
check_byte:     ld a,(de)
                cp (hl)
                jr nz,wrong_byte
                inc hl
                inc de
                djnz check_byte
                ret

wrong_byte:     call begin_fail
                PRINT "wrong byte in bank "
                ld a,c
                call print_hex
                PRINT " at "
end_with_de:    ld a,d
                call print_hex
                ld a,e
                call print_hex
                jp end_report

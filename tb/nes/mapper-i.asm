; Checks Mapper I from the inside, and reports the name of the first check that fails.

.include "cartridge.inc"

PPUCTRL = $2000
PPUADDR = $2006
PPUDATA = $2007

LOAD = $1000                                    ; added to a zero-page address, loads its latch
EXRAM = $5800                                   ; + 1 for the upper 64K
EXROM = $5804

low = $10                                       ; with `bit16`, the interpreter's pointer
high = $20
bit16 = $0E
base_low = $11
base_high = $21
index_low = $12
index_high = $22
word_low = $13
word_high = $23

half = $00
wanted = $01
check_name = $02                                ; two bytes
action = $04                                    ; two bytes
count = $06

; Along any one latch, no two bytes of the ExROM agree.
.define PATTERN(address) <((address) + ((address) >> 8) * 3 + ((address) >> 16) * $55)

.segment "EXROM"
.repeat $20000, address
                .byte PATTERN {address}
.endrepeat

.segment "CHR"
.repeat $2000, address
                .byte PATTERN {address} ^ $A5
.endrepeat

.code

.macro SET place, value
                lda #value
                sta place
.endmacro

.macro SET_WORD place, value
                SET place, <(value)
                SET place + 1, >(value)
.endmacro

.macro CHECK name
.local text, after
                SET_WORD check_name, text
                jmp after
text:           .byte name, NEW_LINE
after:
.endmacro

.macro EXPECT place, value
                SET wanted, value
                lda place
                jsr compare
.endmacro

.macro POINT_AT address
                SET LOAD + low, <(address)
                SET LOAD + high, >(address)
.endmacro

.macro EXPECT_LATCHES address
                EXPECT EXROM, PATTERN {address}
.endmacro

.macro WALK routine
                SET_WORD action, routine
                jsr walk
.endmacro

; Stores a word in a table, with the interpreter's pointer at 7733.
.macro CHECK_STORE base, index, value
                POINT_AT $7733
                SET base_low, <base
                SET base_high, >base
                SET index_low, <index
                SET index_high, >index
                SET word_low, <value
                SET word_high, >value
                jsr store
                jsr check_next_fetch
                POINT_AT base + 2 * index
                EXPECT EXRAM + 1, >value
                POINT_AT base + 2 * index + 1
                EXPECT EXRAM + 1, <value
.endmacro

start:          ldx #$FF
                txs
                CHECK "ExROM"
                WALK check_exrom
                CHECK "ExRAM"
                WALK fill_exram
                WALK check_exram
                jsr check_latches
                jsr check_fetch
                CHECK "store"
                CHECK_STORE $1234, $0191, $BEEF
                CHECK_STORE $20F1, $0087, $CAFE ; its second byte is in the next page
                jsr check_chr
                SET_WORD check_name, passed
                bne report

; Ends the run unless A is `wanted`. Changes no register.
compare:        cmp wanted
                bne fail
                rts

interrupt:      CHECK "interrupt"
fail:           ldy #0
:               lda failed,y
                sta VERDICT
                iny
                cpy #passed - failed
                bne :-
report:         ldy #0
:               lda (check_name),y
                sta VERDICT
                iny
                cmp #NEW_LINE
                bne :-
:               jmp :-

failed:         .byte "cartcore FAIL "
passed:         .byte "cartcore PASS", NEW_LINE

; The next byte of a 128K story, whose first half has been copied to the upper ExRAM.
fetch:          inc LOAD + low
                bne :+
                inc LOAD + high
                bne :+
                inc bit16
:               ldx bit16
                lda EXROM - 1,x
fetch_end:      rts

; Puts a word, high byte first, at base + 2 * index in the story's first half.
store:          lda index_low
                asl a
                rol index_high
                clc
                adc base_low
                sta LOAD + base_low
                lda index_high
                adc base_high
                sta LOAD + base_high
                lda word_high
                sta EXRAM + 1
                inc LOAD + base_low
                bne :+
                inc LOAD + base_high
:               lda word_low
                sta EXRAM + 1
                bit LOAD + high                 ; the next fetch restores LOW by itself
                jmp store_end
store_end:      rts

; PATTERN of `half`, `high` and `low`, in A and `wanted`.
pattern:        lda half
                beq :+
                lda #$55
:
.repeat 3
                clc
                adc high
.endrepeat
                clc
                adc low
                sta wanted
                rts

; Calls `action` for every value of each latch, in both halves. X is the half.
walk:           ldx #1
@half:          stx half
                POINT_AT $A500
:               jsr @act
                inc LOAD + low
                bne :-
                POINT_AT $003C
:               jsr @act
                inc LOAD + high
                bne :-
                dex
                bpl @half
                rts
@act:           jsr pattern
                jmp (action)

check_exrom:    lda EXROM,x
                jmp compare

fill_exram:     eor #$FF
                sta EXRAM,x
                rts

check_exram:    lda EXRAM,x
                eor #$FF
                jmp compare

check_latches:  CHECK "both latches at once"
                SET LOAD + $30, $47
                EXPECT_LATCHES $4747

                CHECK "accesses that load nothing"
                SET low, $12
                SET high, $9B
                lda low
                lda high
                lda $9030
                sta $F030
                EXPECT_LATCHES $4747

                CHECK "loads by reads"
                bit LOAD + low
                EXPECT_LATCHES $4712
                bit LOAD + high
                EXPECT_LATCHES $9B12

                CHECK "load by a dummy read"
                SET $0710, $6D
                ldx #$20
                lda $1FF0,x                     ; reads 1F10 on the way to 2010
                EXPECT_LATCHES $9B6D

                CHECK "load from the ExROM's own byte"
                EXPECT EXROM + $10, PATTERN $9B6D
                EXPECT_LATCHES $9B00 + PATTERN $9B6D

                CHECK "increment through an open latch"
                POINT_AT $6000
                SET EXRAM, $80
                inc EXRAM + $10                 ; reads 6000, then writes 80 and 81 to 6080
                EXPECT_LATCHES $6081
                POINT_AT $6080
                EXPECT EXRAM, $81

                CHECK "write to the ExROM"
                SET EXROM, $00
                EXPECT_LATCHES $6080
                EXPECT EXRAM, $81

                CHECK "write to a low alias"
                SET $1808, $3E
                EXPECT EXRAM, $3E
                rts

; Copies the last two pages of the story's first half, then runs through them into the second.
check_fetch:    CHECK "fetch"
                POINT_AT $FE00
                jsr copy_page
                inc LOAD + high
                jsr copy_page
                POINT_AT $FEF8
                SET bit16, 0
                sta count
:               jsr check_next_fetch
                dec count
                bne :-
                SET count, 16
:               jsr check_next_fetch
                dec count
                bne :-
                EXPECT bit16, 1
                EXPECT high, $00
                EXPECT low, $08
                rts

copy_page:      lda EXROM + 1
                sta EXRAM + 1
                inc LOAD + low
                bne copy_page
                rts

; The story starts in the ExROM's upper half and goes on in its lower.
check_next_fetch:
                jsr fetch
                tay
                txa
                eor #1
                sta half
                jsr pattern
                tya
                jmp compare

; Reads every 32nd byte, from 0005 on.
check_chr:      CHECK "CHR"
                SET PPUCTRL, $04
                SET half, 0
                sta high
                sta PPUADDR
                SET low, 5
                sta PPUADDR
                lda PPUDATA                     ; fills the PPU's buffer
:               jsr pattern
                lda PPUDATA
                eor #$A5
                jsr compare
                lda low
                clc
                adc #32
                sta low
                bcc :-
                inc high
                lda high
                cmp #$20
                bne :-
                rts

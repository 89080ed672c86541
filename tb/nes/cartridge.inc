; The header and the vectors. The program supplies `start` and `interrupt`.

VERDICT = $401F
NEW_LINE = 10

.segment "HEADER"
                .byte "NES", $1A
                .byte 10, 1                     ; 16K units of PRG, 8K units of CHR
                .byte 1                         ; vertical mirroring

.segment "VECTORS"
                .word interrupt, start, interrupt

.code

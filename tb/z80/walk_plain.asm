; Plain, 64K: all four pages are in place, and no mapper's bank write moves them.

BANK_SIZE       equ 4000h
BANK_COUNT      equ 4

                include "start.inc"
                include "report.inc"
                include "walk.inc"

main:           call check_pages
                ld hl,4000h
write_next:     ld (hl),3               ; every 2K, which reaches every mapper's registers
                ld a,h
                add a,8
                ld h,a
                cp 0C0h
                jr nz,write_next
                call check_pages
                jp pass

; The outer pages are switched by primary slot alone, so the cartridge must not be in an expander.
check_pages:    EXPECT 4000h, 1
                EXPECT 8000h, 2
                call read_outer + TO_ROM
                ld a,d
                FAIL_UNLESS_A 0000h, 0
                ld a,e
                cpl
                FAIL_UNLESS_A 0000h, 0
                ld a,h
                FAIL_UNLESS_A 0C000h, 3
                ld a,l
                cpl
                FAIL_UNLESS_A 0C000h, 3
                ret

; Reads the marks of page 0 into DE and of page 3 into HL. Runs from ROM, as it switches RAM out.
read_outer:     in a,(SLOT_PORT)
                ld b,a
                and 3Ch                 ; the cartridge's slot, twice
                ld c,a
                rrca
                rrca
                rrca
                rrca
                or c
                out (SLOT_PORT),a
                ld a,(START_MARK)
                ld d,a
                ld a,(END_MARK)
                ld e,a
                ld a,(0C000h + START_MARK)
                ld h,a
                ld a,(0C000h + END_MARK)
                ld l,a
                ld a,b
                out (SLOT_PORT),a
                ret
program_end:

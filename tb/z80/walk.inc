; Checks of what the cartridge's windows show, for images laid out by make_banked_rom.py.
; The program defines BANK_SIZE and BANK_COUNT first. A window is named by its address.
; The checks are unrolled, which keeps a run to about 60 bus cycles for each bank switch.

START_MARK      equ bank_mark - IN_RAM  ; holds the bank's number
END_MARK        equ BANK_SIZE - 1       ; holds its complement
EARLY_END_MARK  equ 17FFh               ; so does this, the last byte before the SCC's registers

; The bank that each window should show at this point in the program.
held_4000       defl 0
held_6000       defl 0
held_8000       defl 0
held_A000       defl 0

HOLD            macro window, bank
                if (window) = 4000h
held_4000       defl bank
                endif
                if (window) = 6000h
held_6000       defl bank
                endif
                if (window) = 8000h
held_8000       defl bank
                endif
                if (window) = 0A000h
held_A000       defl bank
                endif
                endm

; `bank` is a number or a register.
FAIL_UNLESS_A   macro window, bank
                local same
                cp bank
                jr z,same
                ld c,bank
                ld b,high (window)
                jp wrong_bank
same:
                endm

CHECK_START     macro window, bank
                ld a,(window + START_MARK)
                FAIL_UNLESS_A window, bank
                endm

CHECK_END       macro window, bank, mark
                ld a,(window + mark)
                cpl
                FAIL_UNLESS_A window, bank
                endm

; The window shows this bank, and goes on showing it while others are walked.
EXPECT          macro window, bank
                CHECK_START window, bank
                CHECK_END window, bank, END_MARK
                HOLD window, bank
                endm

CHECK_UNMOVED   macro window, bank, walked
                if (window) != (walked) && (window) mod BANK_SIZE = 0
                CHECK_START window, bank
                endif
                endm

CHECK_OTHERS    macro walked
                CHECK_UNMOVED 4000h, held_4000, walked
                CHECK_UNMOVED 6000h, held_6000, walked
                CHECK_UNMOVED 8000h, held_8000, walked
                CHECK_UNMOVED 0A000h, held_A000, walked
                endm

SELECT          macro register, value
                ld a,value
                ld (register),a
                endm

; Selects banks 0 to count - 1 in turn by writing to one address.
WALK_BANKS      macro window, register, count
                local next
                ld c,0
next:           SELECT register, c
                CHECK_START window, c
                CHECK_END window, c, END_MARK
                CHECK_OTHERS window
                inc c
                ld a,c
                cp low (count)
                jp nz,next
                endm

; Leaves a bank in the window that no other window holds.
PARK            macro window, register
                SELECT register, window / 2000h + 8
                EXPECT window, window / 2000h + 8
                endm

; Every bank, through the first and through the last address of the window's select range.
WALK            macro window, first, last
                WALK_BANKS window, first, BANK_COUNT
                WALK_BANKS window, last, BANK_COUNT
                PARK window, first
                endm

; B is the high byte of the window, and C the bank that it failed to show.
wrong_bank:     call begin_fail
                PRINT "window "
                ld a,b
                call print_hex
                PRINT "00 bank "
                ld a,c
                call print_hex
                jp end_report

; ESE RC755, both builds: the cartridge cycles of the board's own flasher.

SMALLEST_CHIP   equ SST39SF010A
FLAG_SELECT     equ 0A000h
ERASE_FRAMES    equ 6

; Selects bank C, and sets the flag that puts the unlock addresses at 5555 and 4AAA.
begin_operation:
                POKE BANK_SELECT, c
                POKE FLAG_SELECT, 80h
                ret

identify:       ld c,0
                call begin_operation
                COMMAND 5555h, 4AAAh, 90h
                call read_id
                COMMAND 5555h, 4AAAh, 0F0h
end_operation:  POKE FLAG_SELECT, 3
                ret

erase:          ld c,0
                call begin_operation
                COMMAND 5555h, 4AAAh, 80h
                COMMAND 5555h, 4AAAh, 10h
                call end_operation
                ei
                ld b,ERASE_FRAMES       ; an interrupt that was waiting comes here, uncounted
wait_frame:     halt
                djnz wait_frame
                di
                ret

program_record: call begin_operation
                ld b,RECORD_SIZE
program_byte:   COMMAND 5555h, 4AAAh, 0A0h
                ld a,(hl)
                ld (de),a
                POKE BANK_SELECT, c     ; data at 6000-6FFF has just changed the bank
                call await_byte
                inc hl
                inc de
                djnz program_byte
                jr end_operation

; The original waits for ever. This gives up after 256 reads, a hundred times the chip's limit.
await_byte:     push bc
                ld b,0
poll:           ld a,(de)
                cp (hl)
                jr z,byte_arrived
                djnz poll
                jp wrong_byte
byte_arrived:   pop bc
                ret

; The program that a flasher puts in bank 0. It checks the data in the other banks.

                include "board.inc"
                include "start.inc"
last_bank       equ bank_mark           ; the flasher fills it in
                include "report.inc"
                include "records.inc"

main:           ld ix,check_record
                call each_record
                call begin_pass
                PRINT "booted from flash"
                jp end_report

                ds (-$) & (RECORD_SIZE - 1), 0FFh
program_end:

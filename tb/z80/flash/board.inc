; Where each board takes a bank number, and the window that then shows the bank. The make rules
; define one of the names below.

                if defined RC755
BANK_SELECT     equ 6000h
WINDOW          equ 6000h
                else
WINDOW          equ 8000h
                endif

                if defined UNIMAPPER_V35_KONAMI
BANK_SELECT     equ 8000h
                endif
                if (defined UNIMAPPER_V35_KONAMI_SCC) | (defined UNIMAPPER_V3_KONAMI_SCC)
BANK_SELECT     equ 9000h
                endif
                if (defined UNIMAPPER_V35_ASCII8) | (defined UNIMAPPER_V35_ASCII16)
BANK_SELECT     equ 7000h
                endif

                if defined UNIMAPPER_V35_ASCII16
BANK_SIZE       equ 4000h
                else
BANK_SIZE       equ 2000h
                endif

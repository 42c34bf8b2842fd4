; A 6502 at 1 MHz with the display on its data bus: A0 drives RS, and $6000 enables it.

        .export lcd_command, lcd_data, wait_us
        .import main

LCD_COMMAND = $6000
LCD_DATA    = $6001

        .code

reset:  sei
        cld
        ldx #$FF
        txs
        jsr main
halt:   jmp halt

ignore: rti

; Each writes A.
lcd_command:
        sta LCD_COMMAND
        rts

lcd_data:
        sta LCD_DATA
        rts

; Waits for at least A + 256 X microseconds. A round takes 5 cycles or more, and counts as 5.
wait_us:
        sec
@round: sbc #5
        bcs @round
        dex
        cpx #$FF
        bne wait_us
        rts

        .segment "VECTORS"
        .word ignore, reset, ignore

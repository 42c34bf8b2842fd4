; Plays lcdc's streams on one controller with an 8-bit bus. Include it after the generated source.
; It calls lcd_command and lcd_data with a byte in A, and wait_us with a time in A (low) and X.

        .zeropage
next:   .res 2

        .bss
left:     .res 2                ; data bytes, or milliseconds
frame_ms: .res 2

        .code

; Plays the stream at A (low) and X to its end. Of a loop: one lap, and then ui_rest.
.proc   play
        sta next
        stx next+1
step:   jsr fetch
        bmi command             ; 80-FF set the address
        beq done
        cmp #$70
        bcc run
        cmp #$74
        bcc shift
        cmp #$76
        bcc operand             ; on eight lines a reset write is like any instruction
        beq wait
        cmp #$78
        bcc frame_time
        beq hold
        cmp #$7A
        bne step                ; 79 starts the loop
        lda #<ui_rest
        ldx #>ui_rest
        jmp play
done:   rts

run:    jsr send_run
        jmp step

shift:  and #3
        asl
        asl
        ora #$10
        bne command

operand:
        jsr fetch
command:
        jsr send_command
        jmp step

wait:   jsr fetch_word
        jsr wait_us
        jmp step

frame_time:
        jsr fetch_word
        sta frame_ms
        stx frame_ms+1
        jmp step

hold:   lda frame_ms
        sta left
        lda frame_ms+1
        sta left+1
tick:   lda left
        bne borrowed
        lda left+1
        beq step
        dec left+1
borrowed:
        dec left
        lda #<1000
        ldx #>1000
        jsr wait_us
        jmp tick
.endproc

; Sends the instruction in A, and waits until it is done.
.proc   send_command
        pha
        jsr lcd_command
        pla
        cmp #$04
        bcc slow                ; Clear and Home
        lda #<UI_COMMAND_US
        ldx #>UI_COMMAND_US
        jmp wait_us
slow:   lda #<UI_CLEAR_US
        ldx #>UI_CLEAR_US
        jmp wait_us
.endproc

; Fills a field of one row with the character codes at an address.
.macro  put_field field, codes
        .local width, split
width = .ident(.concat(.string(field), "_width"))
split = .ident(.concat(.string(field), "_split"))
        lda #$80 + .ident(.concat(.string(field), "_address"))
        jsr send_command
    .if split                   ; on a 16x1 the rest of the field is elsewhere in memory
        lda #<(codes)
        ldx #>(codes)
        ldy #split
        jsr put_codes
        lda #$80 + UI_SPLIT_ADDRESS
        jsr send_command
    .endif
        lda #<(codes + split)
        ldx #>(codes + split)
        ldy #width - split
        jsr put_codes
    .ifdef .ident(.concat(.string(field), "_cursor"))
        lda #$80 + .ident(.concat(.string(field), "_cursor"))
        jsr send_command
    .endif
.endmacro

; Sends Y character codes from A (low) and X.
put_codes:
        sta next
        stx next+1
        tya
send_run:
        sta left
@byte:  jsr fetch
        jsr lcd_data
        lda #<UI_DATA_US
        ldx #>UI_DATA_US
        jsr wait_us
        dec left
        bne @byte
        rts

; Gives the next byte in A, with the flags set by it.
fetch:  ldy #0
        lda (next),y
        inc next
        bne @read
        inc next+1
@read:  ora #0
        rts

fetch_word:
        jsr fetch
        pha
        jsr fetch
        tax
        pla
        rts

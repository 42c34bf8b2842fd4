; Starts the display, plays an animation, draws a screen and fills its field.

        .export main
        .import lcd_command, lcd_data, wait_us

        .rodata
        .include "ui.s"
        .include "player.s"

.macro  point_at bytes
        lda #<(bytes)
        ldx #>(bytes)
.endmacro

        .code

main:   point_at ui_reset
        jsr play
        point_at ui_setup
        jsr play
        point_at ui_animation_boot
        jsr play
        point_at ui_screen_main
        jsr play

        ; A field's table has its choices one after another, each as wide as the field.
        put_field ui_field_main_state, ui_field_main_state_table
        rts

"""A kitchen timer for MicroPython on a Raspberry Pi Pico.

The backpack is on GP4 (SDA) and GP5 (SCL), and four keys join GP10 to GP13 to ground.
A 5 V backpack needs a level shifter, since the Pico's pins take 3.3 V only.

    lcdc compile ui.yaml -o ui.py
    mpy-cross ui.py
    mpremote cp ui.mpy main.py :
"""

import time

from machine import I2C, Pin

import ui

KEYS = {
    name: Pin(number, Pin.IN, Pin.PULL_UP)
    for name, number in (("up", 10), ("down", 11), ("ok", 12), ("back", 13))
}

panel = ui.Panel(ui.I2c(I2C(0, sda=Pin(4), scl=Pin(5), freq=100_000), 0x27))
total_ms = left_ms = 0
last_key = None
last_ms = time.ticks_ms()

while True:
    key = next((name for name, pin in KEYS.items() if not pin.value()), None)
    event = panel.key(key) if key != last_key else None
    last_key = key
    if event == ("action", "start"):
        if not left_ms:
            minutes, seconds = divmod(panel.length, 100)  # 5:00 is 500
            total_ms = left_ms = (minutes * 60 + seconds) * 1000
        panel.running = True
    elif event == ("action", "pause"):
        panel.running = False
    elif event == ("changed", "length"):
        panel.running = False
        total_ms = left_ms = 0

    now_ms = time.ticks_ms()
    if panel.running:
        left_ms = max(0, left_ms - time.ticks_diff(now_ms, last_ms))
        if not left_ms:
            panel.running = False
            panel.open("ready")
    last_ms = now_ms

    minutes, seconds = divmod((left_ms + 999) // 1000, 60)
    panel.left = minutes * 100 + seconds if left_ms else panel.length
    panel.done = 100 * (total_ms - left_ms) / total_ms if total_ms else 0
    try:
        panel.update(now_ms)
    except OSError:
        pass  # The display is unplugged. Each update tries to start it again.
    time.sleep_ms(20)  # This also lets the keys stop bouncing.

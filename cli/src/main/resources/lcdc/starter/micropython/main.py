"""A counter with a menu, for a Raspberry Pi Pico. After a change to ui.yaml, run:

    lcdc compile ui.yaml -o ui.py

@TERMS@
"""

import time

import machine

import ui

# Four keys join these pins to ground.
KEYS = {
    name: machine.Pin(number, machine.Pin.IN, machine.Pin.PULL_UP)
    for name, number in (("up", 10), ("down", 11), ("ok", 12), ("back", 13))
}

#if HAS_I2C
# A Pico's pins take 3.3 V only, so a 5 V display needs a level shifter on SDA and SCL.
i2c = machine.I2C(0, sda=machine.Pin(4), scl=machine.Pin(5), freq=100_000)
#if HAS_PCF8574
panel = ui.Panel(ui.I2c(i2c, 0x27))  # or 0x3F, if the backpack's chip is a PCF8574A
#else
panel = ui.Panel(ui.I2c(i2c))
#endif
#else
# The display's pins. Its RW goes to ground, so that it never drives 5 V into the Pico.
RS_PIN = 16
#if HAS_TWO_CONTROLLERS
ENABLE_PINS = (17, 22)  # E1, E2
#else
ENABLE_PINS = (17,)
#endif
#if HAS_EIGHT_LINES
DATA_PINS = (6, 7, 8, 9, 18, 19, 20, 21)  # D0 to D7
#else
DATA_PINS = (18, 19, 20, 21)  # D4 to D7
#endif


def outputs(*numbers):
    return [machine.Pin(number, machine.Pin.OUT, value=0) for number in numbers]


def set_pins(pins, bits):
    for i, pin in enumerate(pins):
        pin.value(bits >> i & 1)
    time.sleep_us(1)


class ParallelBus:
    def __init__(self):
        self.rs = outputs(RS_PIN)
        self.enables = outputs(*ENABLE_PINS)
        self.data = outputs(*DATA_PINS)
        self.selected = 1  # a bit for each enable pin

    def pulse(self, bits):
        set_pins(self.data, bits)
        set_pins(self.enables, self.selected)
        set_pins(self.enables, 0)

    def write(self, kind, value):
        #if HAS_TWO_CONTROLLERS
        if kind == ui.SELECT:
            self.selected = value
            return
        #endif
        set_pins(self.rs, int(kind == ui.DATA))
        #if HAS_EIGHT_LINES
        self.pulse(value)
        #else
        self.pulse(value >> 4)
        if kind != ui.RESET:
            self.pulse(value & 0x0F)
        #endif

    def wait_us(self, us):
        time.sleep_us(us)


panel = ui.Panel(ParallelBus())
#endif
held = None
last_tick = time.ticks_ms()

while True:
    key = next((name for name, pin in KEYS.items() if not pin.value()), None)
    if key != held and panel.key(key) == ("action", "reset"):
        panel.count = 0
    held = key

    if time.ticks_diff(time.ticks_ms(), last_tick) >= 1000:
        last_tick = time.ticks_add(last_tick, 1000)
        if panel.run == "On":
            panel.count = (panel.count + panel.step) % 1000

    panel.update()
    time.sleep_ms(20)  # This also lets the keys stop bouncing.

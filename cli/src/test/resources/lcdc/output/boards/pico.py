"""Runs main.py on a stand-in for a Pico, and prints what reaches the display.

pico.py KEYS ADDRESS, where Boards.java says what KEYS are.
"""

import sys

KEYS, ADDRESS = sys.argv[1], int(sys.argv[2])
MS_PER_KEY = 200
KEY_PINS = {"u": 10, "d": 11, "o": 12, "b": 13}
ENABLE_PINS = {17: 1, 22: 2}
DATA_PINS = (6, 7, 8, 9, 18, 19, 20, 21)
levels = {}


class Time:
    now_us = 0
    slot = 0

    def ticks_ms(self):
        return self.now_us // 1000

    def ticks_add(self, ticks, more):
        return ticks + more

    def ticks_diff(self, later, earlier):
        return later - earlier

    def sleep_us(self, us):
        print("wait", us)
        self.now_us += us

    def sleep_ms(self, ms):
        self.sleep_us(ms * 1000)
        if self.ticks_ms() // MS_PER_KEY > self.slot:
            if KEYS[self.slot] == "?":
                print("mark 0")
            self.slot += 1
        if self.slot == len(KEYS):
            sys.exit()


class Machine:
    class Pin:
        IN, OUT, PULL_UP = range(3)

        def __init__(self, number, mode=None, pull=None, value=None):
            self.number, self.mode = number, mode

        def value(self, level=None):
            if self.mode == self.IN:
                is_held = time.ticks_ms() % MS_PER_KEY < MS_PER_KEY // 2
                return not (is_held and KEY_PINS.get(KEYS[time.slot]) == self.number)
            if self.number in ENABLE_PINS and levels.get(self.number) and not level:
                data = sum(levels.get(pin, 0) << i for i, pin in enumerate(DATA_PINS))
                print("pulse", ENABLE_PINS[self.number], levels[16], data)
            levels[self.number] = level

    class I2C:
        def __init__(self, number, sda, scl, freq):
            assert freq == 100_000

        def writeto(self, address, data):
            assert address == ADDRESS
            print("port", *data)


time = Time()
sys.modules.update({"machine": Machine(), "time": time})
with open("main.py") as source:
    exec(source.read(), {})

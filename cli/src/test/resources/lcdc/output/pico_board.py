"""Runs main.py on a stand-in for a Pico: pico_board.py KEYS.

Each character of KEYS lasts a second: a dot, or the first letter of a key that is pressed for a
moment. The display is looked at after each second.
"""

import builtins
import sys

import ui
from tracing import Machine, mark

PINS = {"u": 10, "d": 11, "o": 12, "b": 13}
keys = sys.argv[1]


class Clock:
    now = 0

    def ticks_ms(self):
        return self.now

    def ticks_diff(self, later, earlier):
        return later - earlier

    def sleep_ms(self, ms):
        self.now += ms
        if self.now % 1000 == 0:
            mark(0)
        if self.now == 1000 * len(keys):
            sys.exit()


class Board:
    class Pin:
        IN = PULL_UP = 0

        def __init__(self, number, mode=None, pull=None):
            self.number = number

        def value(self):
            return PINS.get(keys[clock.now // 1000]) != self.number or clock.now % 1000 > 100

    def I2C(self, number, sda, scl, freq):
        assert freq == 100_000
        return Machine()


clock = Clock()
with open("main.py") as source:
    program = source.read()
modules = {"machine": Board(), "time": clock, "ui": ui}
builtins.__import__ = lambda name, *rest: modules[name]
exec(program, {})

"""Buses that print what they are given, in the lines that Trace.java reads."""

import ui


class Bus:
    def write(self, kind, value):
        print("write", kind, value)

    def wait_us(self, us):
        print("wait", us)


class Machine:
    """Like machine.I2C. The module's sleeps are printed too."""

    def __init__(self):
        ui._sleep_us = lambda us: print("wait", us)

    def writeto(self, address, data):
        print("port", end="")
        for byte in data:  # one by one, so as to leave a small heap to the module
            print("", byte, end="")
        print()


def mark(value):
    print("mark", int(value))


def update(panel, now, max_writes, to_end):
    """Marks the result of each call."""
    for _ in range(20000):
        more = panel.update(now, max_writes)
        mark(more)
        if not (more and to_end):
            return
    raise AssertionError("the update never ends")

"""Stand-ins for what the module's buses wrap, with only the methods that the real ones have."""

import sys

import ui
from tracing import Bus, Machine


class Busio(Machine):
    is_locked = False

    def try_lock(self):
        self.is_locked = True
        return True

    def unlock(self):
        self.is_locked = False

    def writeto(self, address, data):
        assert self.is_locked
        super().writeto(address, data)


class Smbus:
    def __init__(self):
        self.send = Machine().writeto

    def write_byte(self, address, value):
        self.send(address, [value])

    def write_i2c_block_data(self, address, first, rest):
        assert len(rest) <= 32
        self.send(address, [first] + rest)


class SmbusWithMessages:
    class i2c_msg:
        @staticmethod
        def write(address, data):
            return address, data

    def __init__(self):
        self.send = Machine().writeto
        sys.modules["smbus2"] = self

    def i2c_rdwr(self, message):
        self.send(*message)


class _Library:
    """Each waits for an ordinary write, and none here for Clear and Home."""

    def __init__(self):
        ui._sleep_us = Bus().wait_us

    def _send(self, kind, value):
        Bus().write(kind, value)
        Bus().wait_us(100)


class Rplcd(_Library):
    def command(self, value):
        self._send(0, value)

    def _send_data(self, value):
        self._send(1, value)


class PythonLcd(_Library):
    def hal_write_command(self, value):
        self._send(0, value)

    def hal_write_data(self, value):
        self._send(1, value)


class Adafruit(_Library):
    def _write8(self, value, char_mode=False):
        self._send(int(char_mode), value)

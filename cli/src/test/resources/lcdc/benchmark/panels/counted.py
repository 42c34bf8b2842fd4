"""Plays the file "ticks" on ui.mpy. Prints the transfers on I2C, and the runs of data in them.

A line has a key, a time, and pairs of a field's name and its value, with tabs between them.
"""

import ui


class Counter(ui.I2c):
    transfers = runs = 0
    in_run = False

    def write(self, kind, value):
        self.runs += kind == ui.DATA and not self.in_run
        self.in_run = kind == ui.DATA
        super().write(kind, value)


class Wire:
    def writeto(self, address, data):
        bus.transfers += 1


bus = Counter(Wire())
panel = ui.Panel(bus)
panel.update(0)
bus.transfers = bus.runs = 0
with open("ticks") as ticks:
    for line in ticks:
        key, now, *pairs = line.rstrip("\n").split("\t")
        for i in range(0, len(pairs), 2):
            value = pairs[i + 1]
            setattr(panel, pairs[i], int(value) if value.isdigit() else value)
        panel.key(int(key))
        bus.in_run = False
        panel.update(int(now))
print(bus.transfers, bus.runs)

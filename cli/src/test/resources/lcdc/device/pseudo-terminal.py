"""Makes a pseudo-terminal, links LINK to it, and copies what it is sent to FILE until killed.

FILE.speed gets the baud rate at which the first bytes came.

Usage: pseudo-terminal.py LINK FILE
"""

import os
import sys
import termios

link, name = sys.argv[1:]
near, far = os.openpty()
rates = {termios.B9600: "9600", termios.B19200: "19200"}
with open(name, "wb", buffering=0) as received:
    os.symlink(os.ttyname(far), link)
    first = os.read(near, 4096)
    with open(name + ".speed", "w") as speed:
        speed.write(rates.get(termios.tcgetattr(far)[5], "another"))
    received.write(first)
    while True:
        received.write(os.read(near, 4096))

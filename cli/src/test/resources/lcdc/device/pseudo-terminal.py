"""Makes a pseudo-terminal, links LINK to it, and copies what it is sent to FILE until killed.

Usage: pseudo-terminal.py LINK FILE
"""

import os
import sys

near, far = os.openpty()
with open(sys.argv[2], "wb", buffering=0) as received:
    os.symlink(os.ttyname(far), sys.argv[1])
    while True:
        received.write(os.read(near, 4096))

package lcdc.capture;

import lcdc.emulator.Pulse;

/** An enable pulse of a capture, at its falling edge. */
record TimedPulse(long nanos, long place, Pulse pulse) {}

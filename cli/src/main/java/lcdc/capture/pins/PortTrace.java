package lcdc.capture.pins;

import lcdc.display.Bus;
import lcdc.display.Bus.Backpack;

/** The pins behind a backpack, which takes a file's bytes one after another at the bus's pace. */
public final class PortTrace extends PinTrace {
  private final byte[] bytes;
  private final Bus.Expander bus;
  private int taken;

  public PortTrace(byte[] bytes, Bus.Expander bus) {
    this.bytes = bytes;
    this.bus = bus;
  }

  /**
   * Whether bytes look like the traffic of a backpack so wired: most of those that raise E are
   * followed by the same byte with E low.
   */
  public static boolean fits(byte[] bytes, Backpack backpack) {
    int pulses = 0;
    int clean = 0;
    for (int i = 1; i < bytes.length; i++) {
      if ((bytes[i - 1] & ~bytes[i] & backpack.enable()) != 0) {
        pulses++;
        clean += ((bytes[i - 1] ^ bytes[i]) & 0xFF) == backpack.enable() ? 1 : 0;
      }
    }
    return clean >= 2 && 4L * clean >= 3L * pulses;
  }

  @Override
  public boolean next() {
    if (taken == bytes.length) {
      return false;
    }
    place = taken;
    levels = Pin.levelsOf(bytes[taken++] & 0xFF, bus.backpack());
    nanos = (long) taken * bus.nanosPerPortByte();
    return true;
  }
}

package lcdc.capture.i2c;

import lcdc.capture.pins.Pin;
import lcdc.capture.pins.PinTrace;
import lcdc.display.Backpack;
import lcdc.display.Bus;

/** The pins behind a backpack, which takes a file's bytes one after another at the bus's pace. */
public final class PortTrace implements PinTrace {
  private final byte[] bytes;
  private final Bus.I2c bus;
  private int taken;

  public PortTrace(byte[] bytes, Bus.I2c bus) {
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
    boolean hasNext = taken < bytes.length;
    taken += hasNext ? 1 : 0;
    return hasNext;
  }

  @Override
  public long nanos() {
    return (long) taken * bus.nanosPerPortByte();
  }

  @Override
  public long place() {
    return taken - 1L;
  }

  @Override
  public int levels() {
    return Pin.levelsOf(bytes[taken - 1] & 0xFF, bus.backpack());
  }

  @Override
  public long uncertaintyOf(long intervalNanos) {
    return 1;
  }
}

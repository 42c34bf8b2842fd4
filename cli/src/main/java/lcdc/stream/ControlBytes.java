package lcdc.stream;

import lcdc.display.Bus;
import lcdc.display.Bus.NativeI2c;
import lcdc.display.ControllerProfile.Timing;
import lcdc.stream.Cost.BusClock;

/**
 * Encodes for a controller that speaks I2C itself. It has no way to hold the bus up while it is
 * busy, so the bytes are packed only as tightly as it can take them.
 */
public final class ControlBytes extends I2cEncoder {
  /** The ways to pack bytes, from the tightest. Each spaces them one byte's time further apart. */
  public enum Packing {
    /** {@code 80 instruction 40 data data ...}, and a new transfer for the next instruction. */
    BURSTS,
    /** {@code 80 instruction C0 data C0 data ...} */
    PAIRS,
    /** {@code 00 instruction} and {@code 40 data}, each in a transfer of its own. */
    SINGLES,
    /** The same, with a pause after each. */
    PAUSES;

    /** The tightest that does not outrun the controller. */
    public static Packing of(Bus.I2c bus, Timing timing) {
      int busyNanos = 1000 * Math.max(timing.commandMicros(), timing.dataMicros());
      return switch ((busyNanos - 1) / bus.nanosPerByte()) {
        case 0 -> BURSTS;
        case 1 -> PAIRS;
        case 2 -> SINGLES;
        default -> PAUSES;
      };
    }
  }

  private final Packing packing;
  private boolean inBurst;

  ControlBytes(Bus.I2c bus, Timing timing, int longestTransfer, Wire wire) {
    super(timing, longestTransfer, wire);
    packing = Packing.of(bus, timing);
  }

  @Override
  void send(Op op, boolean isData, int value) {
    if (inBurst && isData && hasRoomFor(1)) {
      write(value);
      return;
    }
    if (inBurst || !hasRoomFor(2)) {
      startTransfer();
    }
    boolean pauses = packing == Packing.PAUSES || op.isSlow();
    boolean isLast = pauses || packing == Packing.SINGLES;
    inBurst = isData && packing == Packing.BURSTS;
    write((isLast || inBurst ? 0 : NativeI2c.CONTINUES) | (isData ? NativeI2c.DATA : 0));
    write(value);
    if (pauses) {
      pause(BusClock.busyMicros(op, timing));
    } else if (isLast) {
      endTransfer();
    }
  }
}

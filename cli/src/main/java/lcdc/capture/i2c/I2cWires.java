package lcdc.capture.i2c;

import java.io.IOException;
import java.util.SortedSet;
import java.util.TreeSet;
import lcdc.capture.pins.Pin;
import lcdc.capture.pins.PinTrace;
import org.jspecify.annotations.Nullable;

/** The bytes that devices take and give, from a trace of SDA and SCL. */
public final class I2cWires {
  private static final int BITS_WITH_ACK = 9;

  /** What a byte is to its transfer. */
  enum ByteRole {
    FIRST_WRITTEN,
    WRITTEN,
    READ
  }

  /** A byte after the address, at its acknowledgement. */
  record I2cByte(int address, ByteRole role, int value, long nanos, long place) {}

  private final PinTrace wires;
  private final SortedSet<Integer> answered = new TreeSet<>();
  private final SortedSet<Integer> unanswered = new TreeSet<>();
  private boolean expectsAddress;
  private int address;

  /** That of the next byte; none between transfers. */
  private @Nullable ByteRole role;

  /** An idle bus, so that a capture which was triggered by a start condition has that too. */
  private int before = Pin.SDA.mask() | Pin.SCL.mask();

  private int bits;
  private int bitCount;
  private long clocks;
  private long clocksInBytes;

  I2cWires(PinTrace wires) {
    this.wires = wires;
  }

  /**
   * How well two signals do as SDA and SCL: the number of clocks that make up bytes of transfers,
   * or 0 if most do not, or no device answers.
   */
  public static long evidenceIn(PinTrace trace) throws IOException {
    I2cWires wires = new I2cWires(trace);
    I2cByte next;
    do {
      next = wires.next();
    } while (next != null);
    boolean isBus = !wires.answered.isEmpty() && 2 * wires.clocksInBytes > wires.clocks;
    return isBus ? wires.clocksInBytes : 0;
  }

  /** The addresses at which a device has answered so far. */
  SortedSet<Integer> answered() {
    return answered;
  }

  /** Those that were called in vain. */
  SortedSet<Integer> unanswered() {
    return unanswered;
  }

  /** The time up to which the wires have been read. */
  long nanos() {
    return wires.nanos();
  }

  /** The next byte, unless the trace ends first. */
  @Nullable I2cByte next() throws IOException {
    while (wires.next()) {
      int now = wires.levels();
      int changed = now ^ before;
      before = now;
      if (!Pin.SCL.isHigh(now)) {
        continue;
      }
      if (Pin.SCL.isHigh(changed)) {
        I2cByte completed = takeBit(Pin.SDA.isHigh(now));
        if (completed != null) {
          return completed;
        }
      } else if (Pin.SDA.isHigh(changed)) {
        expectsAddress = !Pin.SDA.isHigh(now);
        role = null;
        bitCount = 0;
      }
    }
    return null;
  }

  private @Nullable I2cByte takeBit(boolean high) {
    clocks++;
    bits = (bits << 1) | (high ? 1 : 0);
    if (++bitCount < BITS_WITH_ACK) {
      return null;
    }
    bitCount = 0;
    int value = (bits >> 1) & 0xFF;
    // Any signal that stays low reads as an endless transfer to address 0.
    boolean isOfTransfer = expectsAddress ? value != 0 : role != null && address != 0;
    clocksInBytes += isOfTransfer ? BITS_WITH_ACK : 0;
    boolean acknowledged = !high;
    if (expectsAddress) {
      expectsAddress = false;
      address = value >> 1;
      (acknowledged ? answered : unanswered).add(address);
      role = !acknowledged ? null : (value & 1) == 0 ? ByteRole.FIRST_WRITTEN : ByteRole.READ;
      return null;
    }
    // It is the reader that acknowledges a byte, and it does not for its last.
    if (role == null || (!acknowledged && role != ByteRole.READ)) {
      role = null;
      return null;
    }
    I2cByte completed = new I2cByte(address, role, value, wires.nanos(), wires.place());
    role = role == ByteRole.READ ? ByteRole.READ : ByteRole.WRITTEN;
    return completed;
  }
}

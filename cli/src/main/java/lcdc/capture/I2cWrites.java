package lcdc.capture;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The bytes that a backpack takes, from a trace of SDA and SCL. The backpack is the first device
 * that answers a write at one of the PCF8574's addresses.
 */
final class I2cWrites {
  /** A byte, at its acknowledgement. */
  record PortByte(int value, long nanos, long place) {}

  private static final int NONE = -1;
  private static final int BITS_WITH_ACK = 9;

  private enum Phase {
    IDLE,
    ADDRESS,
    PORT_BYTES
  }

  private final Trace wires;
  private Phase phase = Phase.IDLE;
  private int backpackAddress = NONE;
  private int before;
  private int bits;
  private int bitCount;

  I2cWrites(Trace wires) {
    this.wires = wires;
  }

  /** The next byte, unless the trace ends first. */
  @Nullable PortByte next() throws IOException {
    while (wires.next()) {
      int now = wires.levels();
      int changed = now ^ before;
      before = now;
      if (!Pin.SCL.isHigh(now)) {
        continue;
      }
      if (Pin.SCL.isHigh(changed)) {
        if (takeBit(Pin.SDA.isHigh(now))) {
          return new PortByte(lastByte(), wires.nanos(), wires.place());
        }
      } else if (Pin.SDA.isHigh(changed)) {
        phase = Pin.SDA.isHigh(now) ? Phase.IDLE : Phase.ADDRESS;
        bitCount = 0;
      }
    }
    return null;
  }

  /** Whether the bit completes a port byte. */
  private boolean takeBit(boolean high) {
    bits = (bits << 1) | (high ? 1 : 0);
    if (++bitCount < BITS_WITH_ACK) {
      return false;
    }
    bitCount = 0;
    boolean acknowledged = !high;
    if (phase == Phase.PORT_BYTES && acknowledged) {
      return true;
    }
    boolean opens = phase == Phase.ADDRESS && acknowledged && writesToBackpack(lastByte());
    phase = opens ? Phase.PORT_BYTES : Phase.IDLE;
    return false;
  }

  private int lastByte() {
    return (bits >> 1) & 0xFF;
  }

  private boolean writesToBackpack(int addressByte) {
    int address = addressByte >> 1;
    boolean isWrite = (addressByte & 1) == 0;
    if (backpackAddress == NONE && isWrite && ((address & ~7) == 0x20 || (address & ~7) == 0x38)) {
      backpackAddress = address;
    }
    return isWrite && address == backpackAddress;
  }
}

package lcdc.capture;

import java.io.IOException;
import lcdc.display.Backpack;

/**
 * The pins behind a backpack, from a trace of SDA and SCL. The backpack is the first device that
 * answers a write at one of the PCF8574's addresses.
 */
final class I2cTrace implements Trace {
  private static final int NONE = -1;
  private static final int BITS_WITH_ACK = 9;

  private enum Phase {
    IDLE,
    ADDRESS,
    PORT_BYTES
  }

  private final Trace wires;
  private final Backpack backpack;
  private Phase phase = Phase.IDLE;
  private int backpackAddress = NONE;
  private int before;
  private int bits;
  private int bitCount;
  private int port;

  I2cTrace(Trace wires, Backpack backpack) {
    this.wires = wires;
    this.backpack = backpack;
  }

  @Override
  public boolean next() throws IOException {
    while (wires.next()) {
      int now = wires.levels();
      int changed = now ^ before;
      before = now;
      if (!Pin.SCL.isHigh(now)) {
        continue;
      }
      if (Pin.SCL.isHigh(changed)) {
        if (takeBit(Pin.SDA.isHigh(now))) {
          return true;
        }
      } else if (Pin.SDA.isHigh(changed)) {
        phase = Pin.SDA.isHigh(now) ? Phase.IDLE : Phase.ADDRESS;
        bitCount = 0;
      }
    }
    return false;
  }

  @Override
  public long nanos() {
    return wires.nanos();
  }

  @Override
  public long place() {
    return wires.place();
  }

  @Override
  public int levels() {
    return Pin.levelsOf(port, backpack);
  }

  @Override
  public long uncertaintyOf(long intervalNanos) {
    return 1;
  }

  /** Whether the bit completes a port byte. */
  private boolean takeBit(boolean high) {
    bits = (bits << 1) | (high ? 1 : 0);
    if (++bitCount < BITS_WITH_ACK) {
      return false;
    }
    bitCount = 0;
    int value = (bits >> 1) & 0xFF;
    boolean acknowledged = !high;
    if (phase == Phase.PORT_BYTES && acknowledged) {
      port = value;
      return true;
    }
    boolean opens = phase == Phase.ADDRESS && acknowledged && writesToBackpack(value);
    phase = opens ? Phase.PORT_BYTES : Phase.IDLE;
    return false;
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

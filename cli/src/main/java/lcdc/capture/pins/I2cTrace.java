package lcdc.capture.pins;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Function;
import lcdc.diagnostic.BadInputException;
import lcdc.display.Bus;
import org.jspecify.annotations.Nullable;

/** The pins behind a backpack, from a trace of SDA and SCL. */
public final class I2cTrace extends PinTrace {
  /** Enough to get past the idle bytes with which a sender may wait after power-on. */
  private static final int BYTES_AHEAD = 4096;

  /** A byte, at its acknowledgement. */
  private record PortByte(int value, long nanos, long place) {}

  private final PinTrace wires;
  private final I2cWrites writes;
  private final Queue<PortByte> ahead = new ArrayDeque<>();
  private final Bus.Expander bus;
  private @Nullable BadInputException damageAhead;

  /** Reads the first port bytes, which tell how the backpack is wired. */
  public I2cTrace(PinTrace wires, Function<byte[], Bus.Expander> busOfBytes) throws IOException {
    this.wires = wires;
    writes = new I2cWrites(wires);
    ByteArrayOutputStream values = new ByteArrayOutputStream();
    try {
      PortByte next;
      while (ahead.size() < BYTES_AHEAD && (next = writes.next()) != null) {
        ahead.add(next);
        values.write(next.value());
      }
    } catch (BadInputException e) {
      damageAhead = e;
    }
    bus = busOfBytes.apply(values.toByteArray());
  }

  public Bus.Expander bus() {
    return bus;
  }

  @Override
  public boolean next() throws IOException {
    if (ahead.isEmpty() && damageAhead != null) {
      throw damageAhead;
    }
    PortByte next = ahead.isEmpty() ? writes.next() : ahead.remove();
    if (next == null) {
      nanos = wires.nanos;
      return false;
    }
    nanos = next.nanos();
    place = next.place();
    levels = Pin.levelsOf(next.value(), bus.backpack());
    return true;
  }

  /**
   * The bytes that a backpack takes, from a trace of SDA and SCL. The backpack is the first device
   * that answers a write at one of the PCF8574's addresses.
   */
  private static final class I2cWrites {
    private static final int NONE = -1;
    private static final int BITS_WITH_ACK = 9;

    private enum Phase {
      IDLE,
      ADDRESS,
      PORT_BYTES
    }

    private final PinTrace wires;
    private Phase phase = Phase.IDLE;
    private int backpackAddress = NONE;
    private int before;
    private int bits;
    private int bitCount;

    I2cWrites(PinTrace wires) {
      this.wires = wires;
    }

    /** The next byte, unless the trace ends first. */
    @Nullable PortByte next() throws IOException {
      while (wires.next()) {
        int now = wires.levels;
        int changed = now ^ before;
        before = now;
        if (!Pin.SCL.isHigh(now)) {
          continue;
        }
        if (Pin.SCL.isHigh(changed)) {
          if (takeBit(Pin.SDA.isHigh(now))) {
            return new PortByte(lastByte(), wires.nanos, wires.place);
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
      if (backpackAddress == NONE
          && isWrite
          && ((address & ~7) == 0x20 || (address & ~7) == 0x38)) {
        backpackAddress = address;
      }
      return isWrite && address == backpackAddress;
    }
  }
}

package lcdc.capture;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Queue;
import lcdc.capture.I2cWrites.PortByte;
import lcdc.diagnostic.BadInputException;
import lcdc.display.Bus;
import org.jspecify.annotations.Nullable;

/** The pins behind a backpack, from a trace of SDA and SCL. */
final class I2cTrace implements Trace {
  /** Enough to get past the idle bytes with which a sender may wait after power-on. */
  private static final int BYTES_AHEAD = 4096;

  private final Trace wires;
  private final I2cWrites writes;
  private final Queue<PortByte> ahead = new ArrayDeque<>();
  private final Bus.I2c bus;
  private @Nullable BadInputException damageAhead;
  private PortByte port = new PortByte(0, 0, 0);

  /** Reads the first port bytes, which tell how the backpack is wired. */
  I2cTrace(Trace wires, SourceOptions options) throws IOException {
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
    bus = options.i2cThatFits(values.toByteArray()).orElse(options.i2c());
  }

  Bus.I2c bus() {
    return bus;
  }

  @Override
  public boolean next() throws IOException {
    if (ahead.isEmpty() && damageAhead != null) {
      throw damageAhead;
    }
    PortByte next = ahead.isEmpty() ? writes.next() : ahead.remove();
    port = next != null ? next : new PortByte(port.value(), wires.nanos(), port.place());
    return next != null;
  }

  @Override
  public long nanos() {
    return port.nanos();
  }

  @Override
  public long place() {
    return port.place();
  }

  @Override
  public int levels() {
    return Pin.levelsOf(port.value(), bus.backpack());
  }

  @Override
  public long uncertaintyOf(long intervalNanos) {
    return 1;
  }
}

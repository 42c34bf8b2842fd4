package lcdc.stream;

import lcdc.display.Bus;
import lcdc.display.ControllerProfile.Timing;
import lcdc.display.Display;
import org.jspecify.annotations.Nullable;

/**
 * What a stream costs, a loop counted once.
 *
 * @param instructions the writes to the controller, data included
 * @param nanos the time on the bus, without holds
 * @param bytes the size in the binary format
 */
public record Cost(int instructions, long nanos, int bytes) {
  public static Cost of(InstructionStream stream, Display display) {
    BusClock clock = new BusClock(display.bus(), display.timing());
    int instructions = 0;
    long nanos = 0;
    for (Op op : stream.ops()) {
      instructions += BusClock.busyMicros(op, display.timing()) > 0 ? 1 : 0;
      nanos += clock.tick(op);
    }
    return new Cost(instructions, nanos, BinaryFormat.encode(stream).length);
  }

  /** The time in whole microseconds, rounded up. */
  public long micros() {
    return micros(nanos);
  }

  public static long micros(long nanos) {
    return (nanos + 999) / 1000;
  }

  public Cost plus(Cost other) {
    return new Cost(instructions + other.instructions, nanos + other.nanos, bytes + other.bytes);
  }

  public Cost times(int count) {
    return new Cost(instructions * count, nanos * count, bytes * count);
  }

  /** Adds up the time that the steps of a stream keep a bus busy. Holds are not counted. */
  public static final class BusClock {
    private static final int PORT_BYTES_PER_PULSE = 2;

    private final Bus bus;
    private final Timing timing;
    private @Nullable Boolean lastWasData;

    public BusClock(Bus bus, Timing timing) {
      this.bus = bus;
      this.timing = timing;
    }

    /** How long the controller is busy after a step; 0 for one that does not reach it. */
    public static int busyMicros(Op op, Timing timing) {
      if (op instanceof Op.Command command) {
        return command.isSlow() ? timing.clearMicros() : timing.commandMicros();
      } else if (op instanceof Op.Data) {
        return timing.dataMicros();
      }
      return op instanceof Op.ResetWrite ? timing.commandMicros() : 0;
    }

    /** The nanoseconds that the next step takes. */
    public long tick(Op op) {
      if (op instanceof Op.Wait wait) {
        return wait.micros() * 1000L;
      }
      int busy = busyMicros(op, timing);
      if (busy == 0 || !(bus instanceof Bus.I2c i2c)) {
        return busy * 1000L;
      }
      long portBytes = (op instanceof Op.ResetWrite ? 1L : 2L) * PORT_BYTES_PER_PULSE;
      // RS needs a port byte of its own when it changes, and at the start, where it is not known.
      boolean isData = op instanceof Op.Data;
      if (lastWasData == null || lastWasData != isData) {
        portBytes++;
      }
      lastWasData = isData;
      return op instanceof Op.Command command && command.isSlow()
          ? portBytes * i2c.nanosPerPortByte() + busy * 1000L
          : (portBytes + i2c.paddingFor(busy)) * i2c.nanosPerPortByte();
    }
  }
}

package lcdc.stream;

import lcdc.display.Bus;
import lcdc.display.ControllerProfile.Timing;
import lcdc.display.Display;
import lcdc.display.Driver;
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
    BusClock clock = new BusClock(display);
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

  /**
   * Adds up the time that the steps of a stream keep a bus, or its driver, busy. Holds are not
   * counted.
   */
  public static final class BusClock {
    private final Timing timing;
    private final @Nullable Driver driver;
    private final @Nullable I2cEncoder i2c;
    private int selected = 1;
    private long nanos;

    public BusClock(Display display) {
      this.timing = display.timing();
      this.driver = display.driver();
      this.i2c =
          driver == null && display.bus() instanceof Bus.I2c wires
              ? I2cEncoder.of(wires, timing, true, I2cEncoder.ANY_LENGTH, new TimedWire(wires))
              : null;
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
      if (i2c != null) {
        nanos = 0;
        i2c.add(op);
        return nanos;
      } else if (op instanceof Op.Wait wait) {
        return 1000L * wait.micros();
      }
      return 1000L * (driver == null ? busyMicros(op, timing) : microsThrough(driver, op));
    }

    /**
     * The driver's own time for a step, and the wait that the player adds. Clear and Home keep
     * their whole wait, since most libraries make none for an instruction that they only pass on.
     */
    private int microsThrough(Driver driver, Op op) {
      if (op instanceof Op.Select select) {
        selected = Integer.bitCount(select.mask());
      }
      int busy = busyMicros(op, timing);
      if (busy == 0) {
        return 0;
      }
      int write = driver.writeMicros() * (driver.writesToBoth() ? 1 : selected);
      boolean keepsWait = op instanceof Op.ResetWrite || op.isSlow();
      return write + (keepsWait ? busy : Math.max(0, busy - driver.coveredMicros()));
    }

    private final class TimedWire implements I2cEncoder.Wire {
      private final int nanosPerAddress;
      private final int nanosPerByte;

      TimedWire(Bus.I2c bus) {
        nanosPerAddress = bus.nanosPerAddress();
        nanosPerByte = bus.nanosPerByte();
      }

      @Override
      public void start() {
        nanos += nanosPerAddress;
      }

      @Override
      public void write(int value) {
        nanos += nanosPerByte;
      }

      @Override
      public void pause(int micros) {
        nanos += micros * 1000L;
      }
    }
  }
}

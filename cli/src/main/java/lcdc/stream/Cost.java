package lcdc.stream;

import lcdc.display.Display;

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
}

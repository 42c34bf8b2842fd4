package lcdc.plan.write;

import lcdc.display.Display;
import lcdc.plan.Goal;
import lcdc.stream.BinaryFormat;
import lcdc.stream.Cost.BusClock;
import lcdc.stream.Instruction;
import lcdc.stream.Op;

/**
 * What each kind of write costs. A price holds the measure to be made least in its upper half and
 * the other in its lower half, so that one comparison also settles ties.
 *
 * @param address setting a DDRAM address, or any shift
 * @param instruction any other instruction but Clear and Home
 * @param toData the surcharge on data after an instruction
 * @param toCommand the surcharge on an instruction after data
 * @param resumeData the surcharge on data after data, with a hold between them
 * @param select choosing other controllers
 */
public record Prices(
    long data,
    long address,
    long instruction,
    long clear,
    long toData,
    long toCommand,
    long resumeData,
    long select) {

  public static Prices of(Display display, Goal.Measure measure) {
    return of(display, measure, 1);
  }

  /** Of writing to so many controllers at once. */
  static Prices of(Display display, Goal.Measure measure, int controllers) {
    Meter meter = new Meter(display, measure, controllers);
    Op data = new Op.Data(0);
    Op address = new Instruction.SetDdramAddress(0).op();
    long switchNanos = meter.nanos(address, data) - meter.nanos(data, data);
    // A hold ends a burst on I2C. What it adds to any write alike can decide nothing.
    long resumeNanos = meter.holdNanos(data) - meter.holdNanos(address);
    return new Prices(
        meter.priceOf(data),
        meter.priceOf(address),
        meter.priceOf(Instruction.EntryMode.AT_REST.op()),
        meter.priceOf(new Instruction.Clear().op()),
        meter.price(switchNanos, 1),
        meter.price(switchNanos, 0),
        meter.price(resumeNanos, 1),
        meter.priceOf(new Op.Select(1)));
  }

  /** Of a data byte or an instruction, without surcharges. */
  long of(Op op) {
    if (op instanceof Op.Command command) {
      return command.isSlow()
          ? clear
          : BinaryFormat.bytesOf(op).length == 1 ? address : instruction;
    }
    return data;
  }

  Prices withClear(long price) {
    return new Prices(data, address, instruction, price, toData, toCommand, resumeData, select);
  }

  static long halfOf(long price) {
    return ((measure(price) / 2) << Integer.SIZE) | ((int) price / 2);
  }

  /** The part of a price that is to be made least. Unlike prices, many can be added up. */
  public static long measure(long price) {
    return price >> Integer.SIZE;
  }

  /** Breaking off one run of DDRAM data to start another. */
  public long jump() {
    return toCommand + address + toData;
  }

  /** Breaking off one run of data for an instruction, such as a CGRAM address. */
  public long interruption() {
    return toCommand + instruction + toData;
  }

  /** Takes prices from the cost of streams. */
  private record Meter(Display display, Goal.Measure measure, int controllers) {
    private static final int NANOS_PER_UNIT = 500;

    long priceOf(Op op) {
      return price(nanos(op, op), BinaryFormat.bytesOf(op).length);
    }

    /** How much longer a write takes after data if there is a hold between them. */
    long holdNanos(Op op) {
      Op data = new Op.Data(0);
      return nanos(data, Op.Mark.HOLD, op) - nanos(data, op);
    }

    /** The time of the last of some steps. */
    long nanos(Op... ops) {
      BusClock clock = new BusClock(display);
      long nanos = controllers == 1 ? 0 : clock.tick(new Op.Select((1 << controllers) - 1));
      for (Op op : ops) {
        nanos = clock.tick(op);
      }
      return nanos;
    }

    long price(long nanos, long bytes) {
      long time = nanos / NANOS_PER_UNIT;
      return measure == Goal.Measure.TIME ? time << 32 | bytes : bytes << 32 | time;
    }
  }
}

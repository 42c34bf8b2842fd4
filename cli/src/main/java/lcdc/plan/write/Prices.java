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
 */
public record Prices(
    long data,
    long address,
    long instruction,
    long clear,
    long toData,
    long toCommand,
    long resumeData) {
  private static final int NANOS_PER_UNIT = 500;

  public static Prices of(Display display, Goal.Measure measure) {
    Op data = new Op.Data(0);
    Op address = new Instruction.SetDdramAddress(0).op();
    Op instruction = Instruction.EntryMode.AT_REST.op();
    Op clear = new Instruction.Clear().op();
    long switchNanos = nanos(display, address, data) - nanos(display, data, data);
    return new Prices(
        priceOf(data, display, measure),
        priceOf(address, display, measure),
        priceOf(instruction, display, measure),
        priceOf(clear, display, measure),
        price(switchNanos, 1, measure),
        price(switchNanos, 0, measure),
        price(0, 1, measure));
  }

  /** Breaking off one run of DDRAM data to start another. */
  public long jump() {
    return toCommand + address + toData;
  }

  /** Breaking off one run of data for an instruction, such as a CGRAM address. */
  public long interruption() {
    return toCommand + instruction + toData;
  }

  private static long priceOf(Op op, Display display, Goal.Measure measure) {
    return price(nanos(display, op, op), BinaryFormat.bytesOf(op).length, measure);
  }

  private static long nanos(Display display, Op previous, Op op) {
    BusClock clock = new BusClock(display.bus(), display.timing());
    clock.tick(previous);
    return clock.tick(op);
  }

  private static long price(long nanos, long bytes, Goal.Measure measure) {
    long time = nanos / NANOS_PER_UNIT;
    return measure == Goal.Measure.TIME ? time << 32 | bytes : bytes << 32 | time;
  }
}

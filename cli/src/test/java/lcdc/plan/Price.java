package lcdc.plan;

import java.util.Comparator;
import lcdc.display.Display;
import lcdc.stream.Cost;
import lcdc.stream.InstructionStream;
import lcdc.stream.Op;

/** The time and the size of some writes. */
record Price(long nanos, int bytes) {
  /** Of a stream's writes, and the holds between its frames. */
  static Price of(InstructionStream stream, Display display) {
    Cost cost =
        Cost.of(
            new InstructionStream(
                stream.ops().stream().filter(op -> !(op instanceof Op.FrameTime)).toList()),
            display);
    return new Price(cost.nanos(), cost.bytes() - (stream.ops().contains(Op.Mark.HOLD) ? 2 : 1));
  }

  static Comparator<Price> order(Goal.Measure measure) {
    return measure == Goal.Measure.TIME
        ? Comparator.comparingLong(Price::nanos).thenComparingInt(Price::bytes)
        : Comparator.comparingInt(Price::bytes).thenComparingLong(Price::nanos);
  }

  Price plus(Price other) {
    return new Price(nanos + other.nanos, bytes + other.bytes);
  }

  long in(Goal.Measure measure) {
    return measure == Goal.Measure.TIME ? nanos : bytes;
  }
}

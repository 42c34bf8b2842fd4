package lcdc.plan;

import lcdc.display.Display;
import lcdc.stream.Cost;
import lcdc.stream.InstructionStream;
import lcdc.stream.Op;

/**
 * What a finished stream costs, in the order in which that counts. A loop runs for hours, so the
 * time of its lap comes before that of the whole.
 */
public record Score(long first, long second, long third) {
  public static Score of(InstructionStream stream, Display display, Goal.Measure measure) {
    Cost cost = Cost.of(stream, display);
    long lap = stream.loops() ? lapNanos(stream, display) : 0;
    return measure == Goal.Measure.TIME
        ? new Score(lap, cost.nanos(), cost.bytes())
        : new Score(cost.bytes(), lap, cost.nanos());
  }

  /** Of a lap that follows another, since the first write of a stream can cost more. */
  public static long lapNanos(InstructionStream stream, Display display) {
    Cost.BusClock clock = new Cost.BusClock(display);
    long nanos = 0;
    for (int lap = 0; lap < 2; lap++) {
      nanos = 0;
      for (Op op : stream.lap().ops()) {
        nanos += clock.tick(op);
      }
    }
    return nanos;
  }

  public boolean beats(Score rival) {
    return first != rival.first
        ? first < rival.first
        : second != rival.second ? second < rival.second : third < rival.third;
  }
}

package lcdc.compiler;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import lcdc.diagnostic.Diagnostics;
import lcdc.display.Display;
import lcdc.plan.FixedStreams;
import lcdc.stream.Cost;
import lcdc.stream.Cost.BusClock;
import lcdc.stream.InstructionStream;
import lcdc.stream.Op;

/** Checks that no screen, transition or frame keeps the bus for longer than the firmware allows. */
public final class Budget {
  private Budget() {}

  /** Reports each stream that is over the budget. The reset does not count. */
  public static void check(
      List<CompiledStream> streams, Display display, long micros, Diagnostics diagnostics) {
    for (CompiledStream compiled : streams) {
      if (compiled.role() instanceof CompiledStream.Fixed) {
        continue;
      }
      List<Long> frames = microsByFrame(compiled.stream(), display);
      long longest = Collections.max(frames);
      if (longest > micros) {
        String what = "\"" + compiled.role().label() + "\"";
        if (compiled.role() instanceof CompiledStream.Plays plays) {
          int frame = frames.indexOf(longest) % plays.animation().frames().size();
          what = "frame " + frame + " of " + what;
        }
        diagnostics.error(
            compiled.role().location(),
            what
                + " takes "
                + longest
                + " µs, which is "
                + (longest - micros)
                + " µs over the budget of "
                + micros
                + " µs; change less at a time, use a faster bus, or raise --budget");
      }
    }
  }

  /** The time before each hold, and after the last. */
  private static List<Long> microsByFrame(InstructionStream stream, Display display) {
    List<Op> ops = stream.ops();
    List<Op> reset = FixedStreams.reset(display).ops();
    boolean resets = ops.size() >= reset.size() && ops.subList(0, reset.size()).equals(reset);
    BusClock clock = new BusClock(display.bus(), display.timing());
    List<Long> frames = new ArrayList<>();
    long nanos = 0;
    for (Op op : ops.subList(resets ? reset.size() : 0, ops.size())) {
      nanos += clock.tick(op);
      if (op == Op.Mark.HOLD) {
        frames.add(Cost.micros(nanos));
        nanos = 0;
      }
    }
    frames.add(Cost.micros(nanos));
    return frames;
  }
}
